package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Schedule;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** Poisson arrivals on a schedule. Each is found exactly, by inverting the integral of the rate. */
final class ScheduledArrivals {
  private final Sampler unit;
  private final double[] starts;
  private final double[] rates;

  /** The integral of the rate up to each start, and last over the whole cycle. */
  private final double[] integrals;

  private final double cycle;

  ScheduledArrivals(Schedule schedule, Streams streams) {
    unit = Sampler.of(Exponential.withRate(1), streams.child("gaps"));
    starts = schedule.starts();
    rates = schedule.values();
    cycle = schedule.cycle().orElse(Double.POSITIVE_INFINITY);
    integrals = new double[starts.length + 1];
    for (int step = 0; step < starts.length; step++) {
      double end = step + 1 < starts.length ? starts[step + 1] : cycle;
      integrals[step + 1] =
          integrals[step] + (rates[step] == 0 ? 0 : rates[step] * (end - starts[step]));
    }
  }

  /** Draws the time to the next arrival, which is infinite if none is to come. */
  double gapAfter(double elapsed) {
    double position = elapsed < cycle ? elapsed : elapsed % cycle;
    int step = lastAtMost(starts, position);
    double draw = unit.next();
    double reached = integrals[step] + rates[step] * (position - starts[step]) + draw;
    if (reached < integrals[step + 1]) {
      return draw / rates[step];
    }
    double whole = integrals[starts.length];
    double cycles = 0;
    if (reached >= whole) {
      if (whole == 0 || Double.isInfinite(cycle)) {
        return Double.POSITIVE_INFINITY;
      }
      cycles = Math.rint((reached - reached % whole) / whole) * cycle;
      reached %= whole;
    }
    step = lastAtMost(integrals, reached);
    return Math.max(
        0, cycles + starts[step] + (reached - integrals[step]) / rates[step] - position);
  }

  /** Of equal numbers it takes the last, and so skips the steps without arrivals. */
  private static int lastAtMost(double[] rising, double value) {
    int low = 0;
    for (int count = rising.length; count > 1; count -= count / 2) {
      low += rising[low + count / 2] <= value ? count / 2 : 0;
    }
    return low;
  }
}
