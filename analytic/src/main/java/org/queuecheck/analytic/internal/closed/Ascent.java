package org.queuecheck.analytic.internal.closed;

import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * Eliminates the states of one service mode from the bottom up, as Grassmann, Taksar and Heyman do.
 * The number at service starts falls by one at most, so a single row carries all that lies below:
 * where the chain lands when it first rises above the last state eliminated.
 */
final class Ascent {
  /**
   * What one state, with n present at the start of a service, adds to the balance equations.
   *
   * @param down the chance of a step to n - 1
   * @param up the chance of rising above n before the next visit to n
   * @param timeFull the mean time of its service during which all places are taken
   */
  record Step(Scaled down, Scaled up, Scaled timeFull) {}

  private final ClosedServer system;
  private final Arrivals arrivals;

  /** Entry k is the chance of landing at k or above, times {@link Arrivals#SCALE}. */
  private final double[] landing;

  private int present;

  /** Starts above a number, given the arrivals for the state above it and the landing row. */
  Ascent(ClosedServer system, Arrivals arrivals, int below, double[] landing) {
    this.system = system;
    this.arrivals = arrivals;
    this.landing = landing;
    present = below;
  }

  /** Starts at the state with one present. */
  Ascent(ClosedServer system, Arrivals arrivals) {
    this(system, arrivals, 0, new double[system.mostAtStart() + 2]);
  }

  /** Eliminates the next state. */
  Step next() {
    present++;
    int top = system.mostAtStart();
    double down = arrivals.none();
    for (int k = present + 1; k <= top; k++) {
      landing[k] = arrivals.scaledMoreThan(k - present) + down * landing[k];
    }
    double up = landing[present + 1];
    if (up > 0) {
      for (int k = present + 1; k <= top; k++) {
        landing[k] = landing[k] / up * Arrivals.SCALE;
      }
    }
    var step =
        new Step(
            Scaled.of(down),
            Scaled.of(up).times(1 / Arrivals.SCALE),
            arrivals.timeAfter(system.places() - present));
    arrivals.dropSource();
    return step;
  }

  /** Adds a share of the landing row to another row. */
  void addLanding(double share, double[] row) {
    for (int k = present + 1; k < row.length; k++) {
      row[k] += share * landing[k];
    }
  }
}
