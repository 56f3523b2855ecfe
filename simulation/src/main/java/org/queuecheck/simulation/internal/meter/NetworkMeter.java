package org.queuecheck.simulation.internal.meter;

import java.util.Arrays;
import java.util.List;

/** Records a network from end to end. */
public final class NetworkMeter {
  private final Occupancy present = new Occupancy();
  private final FlowMeter[] flows;

  NetworkMeter(FlowMeter[] flows) {
    this.flows = flows;
  }

  /** Notes that a customer enters the network. */
  public void admitted(int flow, double now, double volume) {
    present.set(now, present.number() + 1);
    flows[flow].admitted(now, volume);
  }

  public FlowMeter flow(int flow) {
    return flows[flow];
  }

  /** Notes a new customer from outside. */
  public void offered(int flow, double volume) {
    flows[flow].offered(present.number(), volume);
  }

  /** Notes that an admitted customer leaves the network. */
  public void ended(int flow, Outcome outcome, double now, double volume) {
    present.set(now, present.number() - 1);
    flows[flow].left(now, volume);
    if (outcome == Outcome.ABANDONED) {
      flows[flow].abandoned();
    } else if (outcome == Outcome.REFUSED) {
      flows[flow].lost(volume);
    }
  }

  /** Notes the total wait and response time of a customer who has left. */
  public void timed(int flow, double wait, double response) {
    flows[flow].timed(wait, response);
  }

  void sync(Snapshot state) {
    present.sync(state);
    for (FlowMeter flow : flows) {
      flow.sync(state);
    }
  }

  void syncLevels(Snapshot state) {
    for (FlowMeter flow : flows) {
      flow.syncLevels(state);
    }
  }

  /** See {@link Levels}. Queues and volumes are those of the stations. */
  double level(Sum sum, int flow, List<StationMeter> stations) {
    if (sum == Sum.QUEUE_AREA || sum == Sum.VOLUME_AREA) {
      double total = 0;
      for (int i = 0; i < stations.size(); i++) {
        total += stations.get(i).level(sum, flow);
      }
      return total;
    }
    return sum == Sum.NUMBER_AREA && (flow == Levels.ALL || flows.length == 1)
        ? present.number()
        : FlowMeter.level(flows, sum, flow);
  }

  void rewind(double now) {
    present.rewind(now);
    for (FlowMeter flow : flows) {
      flow.rewind(now);
    }
  }

  /** Returns the totals of all flows and then of each, given the same for every station. */
  Totals[] take(double now, double duration, List<Totals[]> stations) {
    Totals all = present.take(now);
    all.set(Sum.TIME, duration).set(Sum.NUMBER_AREA, all.area(k -> k));
    Totals[] totals = new Totals[1 + flows.length];
    Arrays.setAll(totals, i -> i == 0 ? all : flows[i - 1].take(now, all));
    // The copies that a fork makes each have the volume, so it is taken from the stations.
    Arrays.stream(totals).forEach(scope -> scope.set(Sum.VOLUME_AREA, 0));
    for (Totals[] station : stations) {
      for (int i = 0; i < totals.length; i++) {
        totals[i].add(station[i], Sum.QUEUE_AREA, Sum.VOLUME_AREA);
      }
    }
    return totals;
  }
}
