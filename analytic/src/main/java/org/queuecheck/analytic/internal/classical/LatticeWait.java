package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.numerics.Bounded;

/**
 * The wait in G/G/1 when all times are whole steps. By Spitzer's identity its generating function
 * is exp(&Sigma; c(k) (z<sup>k</sup> - 1)) over k &gt; 0, where c holds the coefficients of -log(1
 * - &phi;) and &phi; is the generating function of a service minus an interarrival time.
 *
 * <p>The coefficients are read by FFT on a circle halfway between 1 and the next root of &phi; = 1.
 * There |&phi;| &lt; 1, and the terms that wrap around fall exponentially in both directions.
 */
final class LatticeWait {
  /** The terms that wrap around are damped by the exponential of minus this. */
  private static final double DAMPING = 32;

  private final double logRadius;
  private final double[] coefficients;
  private final double atZero;
  private final double rounding;
  private double @Nullable [] tail;

  /**
   * Solves the queue, unless that takes more than the given number of points.
   *
   * @param service the probabilities of a service of 0, 1, ... steps
   * @param gaps the same for interarrival times; those longer than {@code mostPoints} may be left
   *     out
   */
  static Optional<LatticeWait> of(double[] service, double[] gaps, int mostPoints) {
    // A cap on the radius keeps the powers in range where waiting is very rare or impossible.
    double low = 2 * DAMPING / mostPoints;
    double high = DAMPING / service.length;
    if (low > high || !(stepTransform(service, gaps, low) < 1)) {
      return Optional.empty();
    }
    while (high > 1.02 * low) {
      double middle = Math.sqrt(low * high);
      if (stepTransform(service, gaps, middle) < 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    int points = Math.min(mostPoints, 2 * Integer.highestOneBit((int) (2 * DAMPING / low)));
    return Optional.of(new LatticeWait(service, gaps, low / 2, points));
  }

  private LatticeWait(double[] service, double[] gaps, double logRadius, int points) {
    this.logRadius = logRadius;
    double[][] up = onCircle(service, logRadius, points);
    double[][] down = onCircle(gaps, -logRadius, points);
    for (int j = 0; j < points; j++) {
      double real = 1 - up[0][j] * down[0][j] - up[1][j] * down[1][j];
      double imaginary = up[0][j] * down[1][j] - up[1][j] * down[0][j];
      up[0][j] = -Math.log(real * real + imaginary * imaginary) / 2;
      up[1][j] = -Math.atan(imaginary / real);
    }
    coefficients = fromCircle(up);
    atZero = coefficients[0];
    coefficients[0] = 0;
    rounding = 1e-12 + 2e-14 / (1 - stepTransform(service, gaps, logRadius));
  }

  /** The number of points of the transforms. */
  int points() {
    return 2 * coefficients.length;
  }

  /** The mean wait in steps. */
  Bounded mean() {
    return new Bounded(
        Figures.expectation(coefficients, k -> k), rounding / logRadius + 1e-14 * points());
  }

  /** The probability of waiting more than this many steps. */
  Bounded tail(double steps) {
    double[] known = tail == null ? waitTail() : tail;
    tail = known;
    return new Bounded(steps < known.length ? known[(int) steps] : 0, rounding);
  }

  /**
   * The probability of waiting, if the lattice stands for continuous times. It is 1 - exp(-&Sigma;
   * c(k)), where half of c(0) counts as positive, as in the trapezoidal rule.
   */
  Bounded continuousWaitProbability() {
    return new Bounded(-Math.expm1(-Arrays.stream(coefficients).sum() - atZero / 2), rounding);
  }

  private double[] waitTail() {
    double[][] values = onCircle(coefficients, logRadius, points());
    double total = Arrays.stream(coefficients).sum();
    for (int j = 0; j < points(); j++) {
      double size = Math.exp(values[0][j] - total);
      values[0][j] = size * Math.cos(values[1][j]);
      values[1][j] = size * Math.sin(values[1][j]);
    }
    double[] result = fromCircle(values);
    double above = 0;
    for (int k = result.length - 1; k >= 0; k--) {
      double probability = result[k];
      result[k] = above;
      above += probability;
    }
    return result;
  }

  /** &phi; at the real point with this logarithm. */
  private static double stepTransform(double[] service, double[] gaps, double logPoint) {
    return series(service, logPoint) * series(gaps, -logPoint);
  }

  private static double series(double[] terms, double logPoint) {
    double point = Math.exp(logPoint);
    double sum = 0;
    for (int k = terms.length - 1; k >= 0; k--) {
      sum = sum * point + terms[k];
    }
    return sum;
  }

  private static double[][] onCircle(double[] terms, double logRadius, int points) {
    double[][] values = new double[2][points];
    for (int k = 0; k < Math.min(points, terms.length); k++) {
      values[0][k] = terms[k] * Math.exp(logRadius * k);
    }
    FastFourierTransformer.transformInPlace(
        values, DftNormalization.STANDARD, TransformType.FORWARD);
    return values;
  }

  /** The first half of the coefficients of a real series; the others are negligible. */
  private double[] fromCircle(double[][] values) {
    int points = values[0].length;
    FastFourierTransformer.transformInPlace(
        values, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] terms = new double[points / 2];
    Arrays.setAll(terms, k -> values[0][(points - k) % points] / points * Math.exp(-logRadius * k));
    return terms;
  }
}
