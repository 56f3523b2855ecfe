package org.queuecheck.simulation.internal.meter;

import java.util.Arrays;

/**
 * Records the numbers present, waiting and busy at a station. The engine counts each of them and
 * reports it here; none is derived from another.
 */
public final class StationMeter {
  private final Occupancy present = new Occupancy();
  private final TimeIntegral waiting = new TimeIntegral();
  private final TimeIntegral busy = new TimeIntegral();
  private final TimeIntegral blocked = new TimeIntegral();
  private final TimeIntegral broken = new TimeIntegral();
  private final TimeIntegral vacation = new TimeIntegral();
  private final TimeIntegral staff = new TimeIntegral();
  private final OverloadMeter overload = new OverloadMeter();
  private final FlowMeter[] flows;
  private final Watch[] watches;
  private final boolean watched;
  private long busyPeriods;
  private long breakdowns;
  private long lowStarts;

  StationMeter(FlowMeter[] flows, Watch[] watches) {
    this.flows = flows;
    this.watches = watches;
    watched = watches.length > 0;
  }

  public FlowMeter flow(int flow) {
    return flows[flow];
  }

  /** Notes that a customer has entered, and how many are now present. */
  public void entered(double now, int number) {
    tellWatches(now, number);
    present.set(now, number);
  }

  /** Notes that a customer has left, and how many are still present. */
  public void left(double now, int number) {
    tellWatches(now, number);
    present.set(now, number);
    // Adds 1 when the station empties, without a branch that could not be predicted.
    busyPeriods += (number - 1) >>> 31;
  }

  private void tellWatches(double now, int number) {
    if (watched) {
      for (Watch watch : watches) {
        watch.stationChanged(now, present.number(), number);
      }
    }
  }

  /** Notes that the number of waiting customers changes by a step. */
  public void waiting(double now, int step) {
    waiting.add(now, step);
  }

  /** Notes that the number of busy servers changes by a step. */
  public void busy(double now, int step) {
    busy.add(now, step);
  }

  /** Notes that one server, numbered from 0, starts or stops serving. */
  public void serving(double now, int server, boolean starts) {
    for (Watch watch : watches) {
      watch.serving(now, server, starts);
    }
  }

  /** Notes that the number of servers that hold a blocked customer changes by a step. */
  public void blocked(double now, int step) {
    blocked.add(now, step);
  }

  /** Notes that the number of broken servers changes by a step. */
  public void broken(double now, int step) {
    broken.add(now, step);
  }

  /** Notes how many servers of a schedule are there. */
  public void staffed(double now, double count) {
    staff.set(now, count);
  }

  /** Counts a breakdown. */
  public void failed() {
    breakdowns++;
  }

  /** Counts a service that starts with so few present that overload service would go off. */
  public void startedLow() {
    lowStarts++;
  }

  public void onVacation(double now, boolean away) {
    vacation.set(now, away ? 1 : 0);
  }

  /** Notes that one of the station's hystereses has gone on or off. */
  public void switched(double now, boolean on) {
    overload.switched(now, on);
  }

  void sync(Snapshot state) {
    present.sync(state);
    overload.sync(state);
    for (FlowMeter flow : flows) {
      flow.sync(state);
    }
  }

  void syncLevels(Snapshot state) {
    waiting.syncLevel(state);
    busy.syncLevel(state);
    blocked.syncLevel(state);
    broken.syncLevel(state);
    vacation.syncLevel(state);
    staff.syncLevel(state);
    overload.syncLevels(state);
    for (FlowMeter flow : flows) {
      flow.syncLevels(state);
    }
  }

  /** See {@link Levels}. */
  double level(Sum sum, int flow) {
    boolean whole = flow == Levels.ALL || flows.length == 1;
    return switch (sum) {
      case NUMBER_AREA -> whole ? present.number() : flows[flow].level(sum);
      case QUEUE_AREA -> whole ? waiting.level() : flows[flow].level(sum);
      case BUSY_AREA -> whole ? busy.level() : flows[flow].level(sum);
      case OVERLOAD_TIME, ONSETS ->
          flow == Levels.ALL ? overload.level(sum) : flows[flow].level(sum);
      case BLOCKED_AREA -> blocked.level();
      case BROKEN_AREA -> broken.level();
      case VACATION_TIME -> vacation.level();
      case STAFF_AREA -> staff.level();
      default -> FlowMeter.level(flows, sum, flow);
    };
  }

  void rewind(double now) {
    present.rewind(now);
    waiting.rewind(now);
    busy.rewind(now);
    blocked.rewind(now);
    broken.rewind(now);
    vacation.rewind(now);
    staff.rewind(now);
    overload.rewind(now);
    for (FlowMeter flow : flows) {
      flow.rewind(now);
    }
  }

  /** Returns the totals of all flows and then of each, and starts afresh. */
  Totals[] take(double now, double duration) {
    Totals all = present.take(now);
    all.set(Sum.TIME, duration)
        .set(Sum.NUMBER_AREA, all.area(k -> k))
        .set(Sum.QUEUE_AREA, waiting.take(now))
        .set(Sum.BUSY_AREA, busy.take(now))
        .set(Sum.BLOCKED_AREA, blocked.take(now))
        .set(Sum.BROKEN_AREA, broken.take(now))
        .set(Sum.VACATION_TIME, vacation.take(now))
        .set(Sum.STAFF_AREA, staff.take(now))
        .set(Sum.BREAKDOWNS, (double) breakdowns)
        .set(Sum.LOW_STARTS, (double) lowStarts)
        .set(Sum.BUSY_TIME, all.area(k -> k > 0 ? 1 : 0))
        .set(Sum.BUSY_PERIODS, (double) busyPeriods);
    overload.takeInto(all, now);
    busyPeriods = breakdowns = lowStarts = 0;
    Totals[] totals = new Totals[1 + flows.length];
    Arrays.setAll(totals, i -> i == 0 ? all : flows[i - 1].take(now, all));
    return totals;
  }
}
