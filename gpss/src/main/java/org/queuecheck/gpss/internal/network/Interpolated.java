package org.queuecheck.gpss.internal.network;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Text;

/** The distribution of a continuous FUNCTION of RN: its quantiles are joined by straight lines. */
final class Interpolated implements Distribution {
  private final double[] shares;
  private final double[] times;

  private Interpolated(double[] shares, double[] times) {
    this.shares = shares;
    this.times = times;
  }

  /** Beyond its first and its last point the function keeps its value. */
  static Interpolated through(double[] shares, double[] times) {
    return new Interpolated(
        between(0, shares, 1), between(times[0], times, times[times.length - 1]));
  }

  private static double[] between(double first, double[] inner, double last) {
    return Stream.of(DoubleStream.of(first), Arrays.stream(inner), DoubleStream.of(last))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  @Override
  public double cdf(double x) {
    return x < times[0] ? 0 : x >= times[times.length - 1] ? 1 : interpolate(times, shares, x);
  }

  @Override
  public double quantile(double p) {
    return p >= 1 ? times[times.length - 1] : interpolate(shares, times, p);
  }

  private static double interpolate(double[] xs, double[] ys, double x) {
    int above = 1;
    while (xs[above] <= x) {
      above++;
    }
    return ys[above - 1]
        + (ys[above] - ys[above - 1]) * (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
  }

  @Override
  public double mean() {
    return moment(1);
  }

  @Override
  public double moment(int order) {
    double sum = 0;
    for (int i = 1; i < times.length; i++) {
      for (int power = 0; power <= order; power++) {
        sum +=
            (shares[i] - shares[i - 1])
                * Math.pow(times[i], power)
                * Math.pow(times[i - 1], order - power)
                / (order + 1);
      }
    }
    return sum;
  }

  /** The chance that a time is one of those that the function keeps for a while. */
  double flatShare() {
    return IntStream.range(1, times.length)
        .filter(i -> times[i] == times[i - 1])
        .mapToDouble(i -> shares[i] - shares[i - 1])
        .sum();
  }

  @Override
  public String toString() {
    return "a continuous FUNCTION with mean " + Text.rounded(mean(), 6);
  }
}
