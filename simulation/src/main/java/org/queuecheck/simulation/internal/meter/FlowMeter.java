package org.queuecheck.simulation.internal.meter;

/** Records one flow, at one station or end to end. It times each customer itself. */
public final class FlowMeter {
  private final int flow;

  /** Whether it records its own numbers over time. A single flow uses those of the station. */
  private final boolean detailed;

  private final Watch[] watches;
  private final Occupancy present = new Occupancy();
  private final TimeIntegral waiting = new TimeIntegral();
  private final TimeIntegral inService = new TimeIntegral();
  private final OverloadMeter overload = new OverloadMeter();
  private final TimeIntegral volume = new TimeIntegral();
  private final TimeIntegral orbit = new TimeIntegral();
  private long offered;
  private long refused;
  private long left;
  private long timed;
  private long abandoned;
  private long lostOnTheWay;
  private double waitSum;
  private double responseSum;
  private double sharedWork;
  private double offeredVolume;
  private double lostVolume;

  FlowMeter(int flow, boolean detailed, Watch[] watches) {
    this.flow = flow;
    this.detailed = detailed || watches.length > 0;
    this.watches = watches;
  }

  public boolean isDetailed() {
    return detailed;
  }

  /** Notes a new customer, who finds so many present. A retry is no new offer. */
  public void offered(int found, double size) {
    offered++;
    if (detailed) {
      offeredVolume += size;
      for (Watch watch : watches) {
        watch.offered(found);
      }
    }
  }

  public void admitted(double now, double size) {
    if (detailed) {
      changed(now, 1, size);
    }
  }

  /** Notes that an offered customer is refused for good. */
  public void refused(double size) {
    refused++;
    lostVolume += size;
  }

  /** Notes how many are now in orbit. */
  public void orbiting(double now, int number) {
    orbit.set(now, number);
  }

  /** Notes that the number waiting changes by a step. */
  public void queued(double now, int step) {
    if (detailed) {
      waiting.add(now, step);
    }
  }

  /** Notes that the number of servers that its customers have to themselves changes by a step. */
  public void serving(double now, int step) {
    if (detailed) {
      inService.add(now, step);
    }
  }

  /** Notes that the flow's own hysteresis has gone on or off. */
  public void switched(double now, boolean on) {
    overload.switched(now, on);
  }

  /** Notes the work that a customer brings to shared servers. It counts as their busy time. */
  public void shared(double work) {
    sharedWork += work;
  }

  /** Notes its present part of the shared servers, where work and busy time differ. */
  public void sharing(double now, double servers) {
    inService.set(now, servers);
  }

  /** Notes that an admitted customer leaves, served or not. */
  public void left(double now, double size) {
    left++;
    if (detailed) {
      changed(now, -1, size);
    }
  }

  /** Notes the wait and response time of a customer who has left. */
  public void timed(double wait, double response) {
    timed++;
    waitSum += wait;
    responseSum += response;
    if (detailed) {
      for (Watch watch : watches) {
        watch.timed(wait, response);
      }
    }
  }

  /** Notes that the customer who left had given up. */
  public void abandoned() {
    abandoned++;
  }

  /** Notes that the customer who left was lost in a breakdown, or refused by a later station. */
  public void lost(double size) {
    lostOnTheWay++;
    lostVolume += size;
  }

  private void changed(double now, int step, double size) {
    present.set(now, present.number() + step);
    if (size > 0) {
      volume.set(now, present.number() == 0 ? 0 : Math.max(0, volume.level() + step * size));
    }
    for (Watch watch : watches) {
      watch.changed(now, flow, step, size);
    }
  }

  public long offeredSoFar() {
    return offered;
  }

  public long lostSoFar() {
    return refused + lostOnTheWay;
  }

  void sync(Snapshot state) {
    present.sync(state);
    overload.sync(state);
  }

  void syncLevels(Snapshot state) {
    waiting.syncLevel(state);
    inService.syncLevel(state);
    volume.syncLevel(state);
    orbit.syncLevel(state);
    overload.syncLevels(state);
    left = state.sync(left);
    abandoned = state.sync(abandoned);
    lostOnTheWay = state.sync(lostOnTheWay);
  }

  /** See {@link Levels}. The numbers of customers are known only if it is detailed. */
  double level(Sum sum) {
    return switch (sum) {
      case NUMBER_AREA -> present.number();
      case QUEUE_AREA -> waiting.level();
      case BUSY_AREA -> inService.level();
      case VOLUME_AREA -> volume.level();
      case ORBIT_AREA -> orbit.level();
      case SERVED -> (double) (left - abandoned - lostOnTheWay);
      default -> overload.level(sum);
    };
  }

  /** The level of one of some flows, or their sum. */
  static double level(FlowMeter[] flows, Sum sum, int flow) {
    if (flow != Levels.ALL) {
      return flows[flow].level(sum);
    }
    double total = 0;
    for (FlowMeter each : flows) {
      total += each.level(sum);
    }
    return total;
  }

  void rewind(double now) {
    present.rewind(now);
    waiting.rewind(now);
    inService.rewind(now);
    overload.rewind(now);
    volume.rewind(now);
    orbit.rewind(now);
  }

  /** Returns the totals and starts afresh, and adds its counts to those of all flows. */
  Totals take(double now, Totals all) {
    Totals totals = detailed ? present.take(now) : all.sameOccupancy();
    totals
        .set(Sum.TIME, all.get(Sum.TIME))
        .set(Sum.NUMBER_AREA, totals.area(k -> k))
        .set(Sum.QUEUE_AREA, detailed ? waiting.take(now) : all.get(Sum.QUEUE_AREA))
        .set(Sum.BUSY_AREA, detailed ? inService.take(now) + sharedWork : all.get(Sum.BUSY_AREA))
        .set(Sum.VOLUME_AREA, volume.take(now))
        .set(Sum.ORBIT_AREA, orbit.take(now))
        .set(Sum.STAFF_AREA, all.get(Sum.STAFF_AREA))
        .set(Sum.OFFERED_VOLUME, offeredVolume)
        .set(Sum.LOST_VOLUME, lostVolume)
        .set(Sum.OFFERED, (double) offered)
        .set(Sum.REFUSED, (double) (refused + lostOnTheWay))
        .set(Sum.SERVED, (double) (left - abandoned - lostOnTheWay))
        .set(Sum.ABANDONED, (double) abandoned)
        .set(Sum.TIMED, (double) timed)
        .set(Sum.WAIT, waitSum)
        .set(Sum.RESPONSE, responseSum);
    overload.takeInto(totals, now);
    all.add(
        totals,
        Sum.OFFERED,
        Sum.REFUSED,
        Sum.SERVED,
        Sum.ABANDONED,
        Sum.TIMED,
        Sum.WAIT,
        Sum.RESPONSE,
        Sum.VOLUME_AREA,
        Sum.ORBIT_AREA,
        Sum.OFFERED_VOLUME,
        Sum.LOST_VOLUME);
    offered = refused = left = timed = abandoned = lostOnTheWay = 0;
    waitSum = responseSum = sharedWork = offeredVolume = lostVolume = 0;
    return totals;
  }
}
