package org.queuecheck.core.distribution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Text;

/** The law whose cdf joins sorted observations by lines. Equal observations make an atom. */
final class PiecewiseLinear extends BuiltIn {
  private final double[] points;
  private final int pieces;
  private final double mean;

  PiecewiseLinear(double[] points) {
    super("PiecewiseLinearEmpiricalDist(" + Text.count(points.length) + " observations)");
    this.points = points;
    pieces = points.length - 1;
    mean = moment(1);
  }

  @Override
  public double cdf(double x) {
    if (x < points[0] || x >= points[pieces]) {
      return x < points[0] ? 0 : 1;
    }
    int low = 0;
    int high = pieces;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (points[middle] <= x) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + (x - points[low]) / (points[high] - points[low])) / pieces;
  }

  @Override
  public double quantile(double p) {
    int piece = Math.min(pieces - 1, (int) (p * pieces));
    return points[piece] + (p * pieces - piece) * (points[piece + 1] - points[piece]);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double moment(int order) {
    return IntStream.range(0, pieces)
            .mapToDouble(i -> Uniform.moment(points[i], points[i + 1], order))
            .sum()
        / pieces;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PiecewiseLinear law && Arrays.equals(points, law.points);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(points);
  }
}
