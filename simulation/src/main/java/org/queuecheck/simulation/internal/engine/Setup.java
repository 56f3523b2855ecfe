package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/** A time that passes before the first service after each idle time. */
final class Setup implements Feature.StartGuard {
  private final GeneralNode node;
  private final Countdown length;
  private boolean done;

  private Setup(Features.Context context, Distribution law) {
    node = (GeneralNode) context.node();
    length =
        new Countdown(node.time, Sampler.of(law, context.streams().child("setup")), this::ended);
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().setup().map(law -> new Setup(context, law));
  }

  /** It is the last guard, so it is asked just when a service could otherwise start. */
  @Override
  public boolean allowsStart() {
    if (!done && !length.isRunning()) {
      length.start();
    }
    return done;
  }

  @Override
  public void idle() {
    done = false;
    length.run(false);
  }

  @Override
  public void sync(Snapshot state) {
    done = state.sync(done);
    length.sync(state);
  }

  private void ended(double leastWait) {
    done = true;
    node.dispatch(leastWait);
  }
}
