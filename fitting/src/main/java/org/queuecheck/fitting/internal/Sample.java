package org.queuecheck.fitting.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** The positive values of a sample in order, with a summary of bounded size to estimate from. */
public final class Sample {
  public static final int MOST_VALUES = 20_000_000;
  private static final int MOST_POINTS = 100_000;
  private final double[] sorted;
  private final int zeros;

  public Sample(double[] values) {
    sorted = values.clone();
    Arrays.parallelSort(sorted);
    zeros = (int) Arrays.stream(sorted).takeWhile(value -> value == 0).count();
  }

  /** Within this range, squares and ratios of durations neither overflow nor vanish. */
  public static boolean inRange(double value) {
    return value == 0 || (value >= 1e-100 && value <= 1e100);
  }

  public int size() {
    return sorted.length - zeros;
  }

  public double quantile(double probability) {
    return sorted[zeros + (int) Math.min(size() - 1, probability * size())];
  }

  /** The fraction of the values that are at most x. */
  public double cdf(double x) {
    int low = zeros;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return (double) (low - zeros) / size();
  }

  /** The values, or for a large sample their means over slices of equal probability. */
  double[] points() {
    int count = Math.min(size(), MOST_POINTS);
    double[] points = new double[count];
    // A value covers count units and a slice covers size(), so that overlaps are whole numbers.
    long at = 0;
    for (long end = (long) size() * count; at < end; ) {
      int value = (int) (at / count);
      int slice = (int) (at / size());
      long next = Math.min((value + 1L) * count, (slice + 1L) * size());
      points[slice] += sorted[zeros + value] * ((double) (next - at) / size());
      at = next;
    }
    return points;
  }

  /** The Kolmogorov-Smirnov distance, exact for up to 100,000 values and within 1e-5 beyond. */
  double distanceTo(DoubleUnaryOperator cdf) {
    int count = Math.min(size(), MOST_POINTS);
    double distance = 0;
    for (long step = 0; step < count; step++) {
      int index = (int) (step * (size() - 1) / (count - 1));
      double fitted = cdf.applyAsDouble(sorted[zeros + index]);
      distance =
          Math.max(
              distance,
              Math.max(fitted - (double) index / size(), (index + 1.0) / size() - fitted));
    }
    return distance;
  }
}
