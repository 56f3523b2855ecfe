package org.queuecheck.simulation.internal.rare;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * What one run with splitting gathered: weighted sums, and plain counts that say how well founded
 * they are.
 */
final class WeightedTotals implements Serializable {
  final double horizon;
  final double[] offered;
  final double[] refused;
  final long[] refusals;
  long cost;

  /** Whether the run was cut short, which biases it. */
  boolean cut;

  private int first;
  private double[] timeAt = new double[1];
  private long[] visits = new long[1];

  WeightedTotals(int flows, double horizon, int startNumber) {
    this.horizon = horizon;
    offered = new double[flows];
    refused = new double[flows];
    refusals = new long[flows];
    first = startNumber;
  }

  void stay(int number, double weightedTime) {
    if (number < first || number > last()) {
      widen(Math.max(0, Math.min(first, number - 16)), Math.max(last(), number + 16));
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

  double timeAt(int number) {
    return number < first || number > last() ? 0 : timeAt[number - first];
  }

  long visits(int number) {
    return number < first || number > last() ? 0 : visits[number - first];
  }

  private void widen(int from, int to) {
    double[] times = IntStream.rangeClosed(from, to).mapToDouble(this::timeAt).toArray();
    visits = IntStream.rangeClosed(from, to).mapToLong(this::visits).toArray();
    timeAt = times;
    first = from;
  }
}
