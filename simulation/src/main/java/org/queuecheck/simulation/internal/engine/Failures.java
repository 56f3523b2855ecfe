package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/** Each server alternates between an uptime and a repair. */
final class Failures implements Feature.ServerListener {
  private final GeneralNode node;
  private final boolean whileBusy;
  private final Countdown[] uptimes;
  private final Countdown[] repairs;

  private Failures(Features.Context context, Breakdowns how) {
    node = (GeneralNode) context.node();
    whileBusy = how.isWhileBusy();
    SizeLimits.requireFewFailingServers(context.station());
    Sampler uptime = Sampler.of(how.uptime(), context.streams().child("uptime"));
    Sampler repair = Sampler.of(how.repair(), context.streams().child("repair"));
    uptimes = new Countdown[node.roster.most()];
    repairs = new Countdown[uptimes.length];
    for (int position = 0; position < uptimes.length; position++) {
      Server server = node.roster.at(position);
      uptimes[position] = new Countdown(node.time, uptime, wait -> fail(server));
      repairs[position] = new Countdown(node.time, repair, wait -> repaired(server, wait));
      uptimes[position].reset();
      uptimes[position].run(!whileBusy);
    }
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().breakdowns().map(how -> new Failures(context, how));
  }

  @Override
  public void changed(Server server) {
    Countdown uptime = uptimes[server.position];
    uptime.run(
        server.state == Server.State.SERVING
            || (server.state == Server.State.FREE && (!whileBusy || uptime.isDue())));
  }

  @Override
  public void redraw() {
    for (Countdown uptime : uptimes) {
      uptime.redrawIfPaused();
    }
  }

  @Override
  public void sync(Snapshot state) {
    for (int position = 0; position < uptimes.length; position++) {
      uptimes[position].sync(state);
      repairs[position].sync(state);
    }
  }

  private void fail(Server server) {
    node.meter.failed();
    repairs[server.position].start();
    node.fail(server);
  }

  private void repaired(Server server, double leastWait) {
    uptimes[server.position].reset();
    node.roster.set(server, Server.State.FREE);
    node.dispatch(leastWait);
  }
}
