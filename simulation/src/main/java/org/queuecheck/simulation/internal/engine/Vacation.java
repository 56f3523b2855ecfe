package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Vacations;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/** All servers leave when the station empties, for a time or until enough customers are present. */
final class Vacation implements Feature.PresenceListener, Feature.StartGuard, Feature.SpeedFactor {
  private final GeneralNode node;
  private final Vacations rules;
  private final @Nullable Countdown length;
  private boolean away;

  private Vacation(Features.Context context, Vacations rules) {
    this.rules = rules;
    node = (GeneralNode) context.node();
    length =
        rules
            .length()
            .map(law -> Sampler.of(law, context.streams().child("vacation")))
            .map(lengths -> new Countdown(context.node().time, lengths, this::ended))
            .orElse(null);
    setAway(true);
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().vacations().map(rules -> new Vacation(context, rules));
  }

  @Override
  public void admitted(Customer customer, CustomerClass type) {
    if (away && length == null && node.number() >= rules.threshold()) {
      setAway(false);
    }
  }

  @Override
  public void left(Customer customer, CustomerClass type) {
    if (!away && node.number() == 0) {
      setAway(true);
    }
  }

  @Override
  public boolean allowsStart() {
    return speed() > 0;
  }

  @Override
  public boolean awaitsArrivals() {
    return length == null && !allowsStart();
  }

  @Override
  public double speed() {
    return away ? rules.speed() : 1;
  }

  @Override
  public void sync(Snapshot state) {
    away = state.sync(away);
    if (length != null) {
      length.sync(state);
    }
  }

  private void ended(double leastWait) {
    setAway(rules.isMultiple() && node.number() == 0);
    node.dispatch(leastWait);
  }

  private void setAway(boolean leaves) {
    away = leaves;
    node.meter.onVacation(node.time.now, away);
    if (away && length != null) {
      length.start();
    }
  }
}
