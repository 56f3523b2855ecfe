package org.queuecheck.analytic.internal.numerics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A polynomial on [-1, 1], held as the coefficients of Chebyshev polynomials. */
final class Chebyshev {
  private static final int DEGREE = 16;
  private static final double[] COSINES =
      IntStream.range(0, 2 * DEGREE).mapToDouble(i -> Math.cos(Math.PI * i / DEGREE)).toArray();

  private final double[] coefficients;

  Chebyshev(double... coefficients) {
    this.coefficients = coefficients;
  }

  /** Interpolates a function at points that include both ends, so that no jump goes unseen. */
  static Chebyshev through(DoubleUnaryOperator function) {
    double[] coefficients = new double[DEGREE + 1];
    for (int node = 0; node <= DEGREE; node++) {
      double value = function.applyAsDouble(COSINES[node]) * (node % DEGREE == 0 ? 1 : 2) / DEGREE;
      for (int k = 0; k <= DEGREE; k++) {
        coefficients[k] += value * COSINES[node * k % (2 * DEGREE)] / (k % DEGREE == 0 ? 2 : 1);
      }
    }
    return new Chebyshev(coefficients);
  }

  /** An estimate of an interpolant's largest error: the size of its last coefficients. */
  double error() {
    return Arrays.stream(coefficients).skip(DEGREE - 2).map(Math::abs).sum();
  }

  boolean isConstant() {
    return coefficients.length == 1;
  }

  /** The value, by Clenshaw's recurrence. */
  double at(double x) {
    double next = 0;
    double afterNext = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double current = coefficients[k] + 2 * x * next - afterNext;
      afterNext = next;
      next = current;
    }
    return coefficients[0] + x * next - afterNext;
  }

  /** The integral from -1 to x, as a polynomial in x. */
  Chebyshev integral() {
    double[] padded = Arrays.copyOf(coefficients, coefficients.length + 2);
    padded[0] *= 2;
    double[] integral = new double[coefficients.length + 1];
    for (int k = 1; k < integral.length; k++) {
      integral[k] = (padded[k - 1] - padded[k + 1]) / (2 * k);
      integral[0] += k % 2 == 0 ? -integral[k] : integral[k];
    }
    return new Chebyshev(integral);
  }
}
