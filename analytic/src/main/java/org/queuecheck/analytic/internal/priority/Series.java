package org.queuecheck.analytic.internal.priority;

import java.util.Arrays;

/** Power series cut after a number of terms. With no negative coefficient, nothing cancels. */
final class Series {
  private Series() {}

  static double[] product(double[] left, double[] right) {
    double[] product = new double[left.length];
    Arrays.setAll(product, degree -> convolution(left, right, 0, degree));
    return product;
  }

  /** The series {@code factor * base^exponent}. */
  static double[] timesPower(double[] factor, double[] base, int exponent) {
    if (exponent == 0) {
      return factor;
    }
    double[] rest = exponent % 2 == 0 ? factor : product(factor, base);
    return exponent == 1 ? rest : timesPower(rest, product(base, base), exponent / 2);
  }

  /** The series {@code 1 / (1 - z * step(z))}. */
  static double[] renewal(double[] step) {
    double[] renewal = new double[step.length];
    Arrays.setAll(renewal, degree -> degree == 0 ? 1 : convolution(step, renewal, 0, degree - 1));
    return renewal;
  }

  static double[] scaled(double[] series, double factor) {
    return Arrays.stream(series).map(term -> term * factor).toArray();
  }

  /** The sum of {@code left[k] * right[degree - k]} over k from {@code from} to the degree. */
  static double convolution(double[] left, double[] right, int from, int degree) {
    double sum = 0;
    for (int k = from; k <= degree; k++) {
      sum += left[k] * right[degree - k];
    }
    return sum;
  }
}
