package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.stream.IntStream;

/** A figure's means over consecutive batches of one run, and what they say about its memory. */
public record Series(List<Double> means) {
  private static final double WEAK_CORRELATION = 0.25;

  /** The batches to drop from the start: those that leave the least standard error (MSER). */
  int transientLength() {
    int size = means.size();
    double origin = means.get(size - 1);
    double sum = 0;
    double squares = 0;
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int first = size - 1; first >= 0; first--) {
      double x = means.get(first) - origin;
      sum += x;
      squares += x * x;
      double count = size - first;
      double error = (squares - sum * sum / count) / (count * count);
      // Dropping noise gains a little too, so only a clear gain counts as a transient.
      if (first <= size / 2 && error <= 1.25 * least + roundingNoise(origin)) {
        best = first;
      }
      if (first <= size / 2) {
        least = Math.min(least, error);
      }
    }
    return best;
  }

  /**
   * Whether the start is forgotten early, and each batch after that is nearly independent of the
   * last.
   */
  public boolean isSettled() {
    int first = transientLength();
    List<Double> rest = means.subList(first, means.size());
    double mean = rest.stream().mapToDouble(x -> x).average().orElseThrow();
    double squares = 0;
    double products = 0;
    for (int i = 0; i < rest.size(); i++) {
      squares += (rest.get(i) - mean) * (rest.get(i) - mean);
      products += i == 0 ? 0 : (rest.get(i) - mean) * (rest.get(i - 1) - mean);
    }
    return first <= means.size() / 4
        && products <= WEAK_CORRELATION * squares + roundingNoise(mean);
  }

  /** Whether each quarter of the run lies well above the one before. */
  public boolean keepsRising() {
    int quarter = means.size() / 4;
    double[] sums =
        IntStream.range(0, 4)
            .mapToDouble(
                i ->
                    means.subList(i * quarter, (i + 1) * quarter).stream()
                        .mapToDouble(x -> x)
                        .sum())
            .toArray();
    return IntStream.range(1, 4).allMatch(i -> sums[i] > 1.2 * sums[i - 1]);
  }

  private static double roundingNoise(double level) {
    return 1e-16 * level * level;
  }
}
