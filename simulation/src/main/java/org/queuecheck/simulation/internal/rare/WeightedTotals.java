package org.queuecheck.simulation.internal.rare;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;

/**
 * What one run with splitting gathered: weighted sums, and plain counts that say how well founded
 * they are.
 */
public final class WeightedTotals implements Serializable {
  private static final int MOST_LEVELS = 4_000_000;

  private final double horizon;
  private final double[] sums;
  private final long[] gains;
  long cost;

  /** Whether the run was cut short, which biases it. */
  boolean cut;

  private int first;
  private double[] timeAt = new double[1];
  private long[] visits = new long[1];

  WeightedTotals(int count, double horizon, int startLevel) {
    this.horizon = horizon;
    sums = new double[count];
    gains = new long[count];
    first = startLevel;
  }

  public double horizon() {
    return horizon;
  }

  public double sum(int index) {
    return sums[index];
  }

  /** The number of steps that added to a sum. */
  public long gains(int index) {
    return gains[index];
  }

  void add(int index, double gain, double weight) {
    sums[index] += weight * gain;
    gains[index] += gain == 0 ? 0 : 1;
  }

  void stay(int number, double weightedTime) {
    if (number < first || number > last()) {
      widen(Math.min(first, number - 16), Math.max(last(), number + 16));
    }
    timeAt[number - first] += weightedTime;
    visits[number - first]++;
  }

  int first() {
    return first;
  }

  int last() {
    return first + timeAt.length - 1;
  }

  public double timeAt(int number) {
    return number < first || number > last() ? 0 : timeAt[number - first];
  }

  public long visits(int number) {
    return number < first || number > last() ? 0 : visits[number - first];
  }

  private void widen(int from, int to) {
    Require.that(
        (long) to - from <= MOST_LEVELS,
        "Simulation: the importance ranges from %d to %d, which is too wide for splitting. Make it"
            + " rise in steps of about 1.",
        from,
        to);
    double[] times = IntStream.rangeClosed(from, to).mapToDouble(this::timeAt).toArray();
    visits = IntStream.rangeClosed(from, to).mapToLong(this::visits).toArray();
    timeAt = times;
    first = from;
  }
}
