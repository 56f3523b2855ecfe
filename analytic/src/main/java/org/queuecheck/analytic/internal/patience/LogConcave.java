package org.queuecheck.analytic.internal.patience;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.internal.Quadrature;

/**
 * Integrals against exp(f) for a concave f. They are taken relative to the single peak, so nothing
 * overflows, and end where the integrand underflows.
 */
final class LogConcave {
  private static final double UNDERFLOW = 760;
  private static final int MOST_KNOTS = 4000;

  private final DoubleUnaryOperator exponent;
  private final double height;
  private final double[] cuts;

  /**
   * Prepares the integrals over x from {@code from} to {@code to}, which may be infinite.
   *
   * @param step a distance over which f changes by about 1 at most
   * @param knots the points at which an integrand may jump or have a kink, in rising order
   */
  LogConcave(DoubleUnaryOperator exponent, double from, double to, double step, double[] knots) {
    this.exponent = exponent;
    double peak = peak(from, to, step);
    height = exponent.applyAsDouble(peak);
    var points = new TreeSet<>(List.of(peak));
    for (int side = -1; side <= 1; side += 2) {
      double x = peak;
      for (double distance = step;
          (side < 0 ? x > from : x < to) && exponent.applyAsDouble(x) > height - UNDERFLOW;
          distance *= 2) {
        x = Math.max(from, Math.min(to, peak + side * distance));
        points.add(x);
      }
    }
    double first = points.first();
    double last = points.last();
    double[] inside = Arrays.stream(knots).filter(x -> x > first && x < last).toArray();
    // Among very many knots each matters little, and the quadrature's error shows what is missed.
    for (int i = 0; i < inside.length; i += 1 + inside.length / MOST_KNOTS) {
      points.add(inside[i]);
    }
    cuts = points.stream().mapToDouble(x -> x).toArray();
  }

  /** The largest value of f. */
  double height() {
    return height;
  }

  /** The point beyond which the integrand is negligible. */
  double end() {
    return cuts[cuts.length - 1];
  }

  /** The integral of the factor times exp(f - height), with the error of the quadrature. */
  Bounded integral(DoubleUnaryOperator factor) {
    Quadrature result =
        Quadrature.of(
            1,
            (x, weight, sums) ->
                sums[0] +=
                    weight * Math.exp(exponent.applyAsDouble(x) - height) * factor.applyAsDouble(x),
            cuts);
    return new Bounded(result.value(0), 10 * result.error(0));
  }

  private double peak(double from, double to, double step) {
    double reach = step;
    while (from + reach < to
        && exponent.applyAsDouble(from + 2 * reach) > exponent.applyAsDouble(from + reach)) {
      reach *= 2;
    }
    double low = from;
    double high = Math.min(to, from + 2 * reach);
    while (high - low > 1e-6 * step + 1e-14 * high) {
      double third = (high - low) / 3;
      if (exponent.applyAsDouble(low + third) < exponent.applyAsDouble(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return high;
  }
}
