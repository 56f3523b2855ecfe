package org.queuecheck.simulation.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * The ratio of two sums over independent replications, with its standard error and skewness by the
 * delta method.
 *
 * @param count the replications
 * @param hits the replications that saw anything of both sums
 */
public record Ratio(double value, double standardError, double skewness, int count, int hits)
    implements Serializable {
  private static final int LEAST_FOR_SKEWNESS = 20;

  /** The expansion holds only while its terms are small. */
  private static final double MOST_WIDENING = 0.15;

  /** The ratio, unless its denominator is 0. */
  public static <T> Optional<Ratio> of(
      List<T> runs, ToDoubleFunction<T> numerator, ToDoubleFunction<T> denominator) {
    double[] above = runs.stream().mapToDouble(numerator).toArray();
    double[] below = runs.stream().mapToDouble(denominator).toArray();
    int count = above.length;
    double total = Arrays.stream(below).sum();
    if (total == 0) {
      return Optional.empty();
    }
    double value = Arrays.stream(above).sum() / total;
    double scale = value == 0 ? 1 : Math.abs(value); // keeps cubes of tiny probabilities in range
    double squares = 0;
    double cubes = 0;
    int hits = 0;
    for (int i = 0; i < count; i++) {
      double residual = (above[i] - value * below[i]) / total / scale;
      squares += residual * residual;
      cubes += residual * residual * residual;
      hits += above[i] != 0 && below[i] != 0 ? 1 : 0;
    }
    double error =
        count < 2 ? Double.POSITIVE_INFINITY : scale * Math.sqrt(squares * count / (count - 1));
    return Optional.of(
        new Ratio(
            value,
            error,
            count < LEAST_FOR_SKEWNESS || squares < 1e-100 ? 0 : cubes / Math.pow(squares, 1.5),
            count,
            hits));
  }

  /** Student's quantile for a two-sided interval that misses with this chance. */
  public double student(double miss) {
    return -new TDistribution(null, Math.max(1, count - 1), 1e-6)
        .inverseCumulativeProbability(miss / 2);
  }

  /**
   * How far the truth may lie from the value, above it for a positive t and below for a negative.
   * Skewness is allowed for as in Willink, Communications in Statistics 34 (2005), 753-766. That
   * moves the interval. The next term of the Edgeworth expansion widens it (Hall, The Bootstrap and
   * Edgeworth Expansion, 1992).
   */
  public double reach(double t) {
    double a = skewness / 6;
    double widened =
        t
            * (1
                + Math.min(
                    MOST_WIDENING, skewness * skewness * (Math.pow(t, 4) + 2 * t * t - 3) / 18));
    return standardError
        * (Math.abs(a) < 1e-9 ? t : -(Math.cbrt(1 + 6 * a * (-widened - a)) - 1) / (2 * a));
  }

  /** The half-width of the 95% interval, relative to the value; 0 for a value of 0. */
  public double relativeHalfWidth() {
    double t = student(0.05);
    return value == 0 ? 0 : (reach(t) - reach(-t)) / 2 / Math.abs(value);
  }

  /** The square root of this ratio. */
  public Ratio root() {
    double root = Math.sqrt(value);
    return new Ratio(
        root, root == 0 ? standardError : standardError / (2 * root), skewness, count, hits);
  }
}
