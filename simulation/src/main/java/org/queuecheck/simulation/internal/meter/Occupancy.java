package org.queuecheck.simulation.internal.meter;

import java.util.Arrays;

/** The time spent with each number of customers present. */
final class Occupancy {
  private double[] timeAt = new double[64];
  private int number;
  private double since;

  int number() {
    return number;
  }

  void set(double now, int next) {
    timeAt[number] += now - since;
    since = now;
    number = next;
    if (next == timeAt.length) {
      timeAt = Arrays.copyOf(timeAt, 2 * next);
    }
  }

  void sync(Snapshot state) {
    number = state.sync(number);
  }

  void rewind(double now) {
    since -= now;
  }

  /** Returns the times so far, from the fewest to the most that occurred, and starts afresh. */
  Totals take(double now) {
    set(now, number);
    int from = 0;
    int to = timeAt.length;
    while (to > 0 && timeAt[to - 1] == 0) {
      to--;
    }
    while (from < to && timeAt[from] == 0) {
      from++;
    }
    var totals = new Totals(from, Arrays.copyOfRange(timeAt, from, to));
    Arrays.fill(timeAt, from, to, 0);
    return totals;
  }
}
