package org.queuecheck.analytic.internal.network;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.queuecheck.analytic.internal.Figures;

/**
 * The law of a number of customers.
 *
 * @param probabilities gives p(0) to p(k) for a k
 */
record Count(double mean, double variance, IntFunction<double[]> probabilities) {
  /** The law with these probabilities of 0, 1, 2 and so on. */
  static Count of(double[] p) {
    double mean = Figures.expectation(p, k -> k);
    return new Count(
        mean,
        Figures.expectation(p, k -> (k - mean) * (k - mean)),
        most -> Arrays.copyOf(p, most + 1));
  }

  /** The sum with an independent count. */
  Count plus(Count other) {
    return new Count(
        mean + other.mean,
        variance + other.variance,
        most -> {
          double[] first = probabilities.apply(most);
          double[] second = other.probabilities.apply(most);
          double[] sum = new double[most + 1];
          for (int i = 0; i <= most; i++) {
            for (int j = 0; first[i] > 0 && i + j <= most; j++) {
              sum[i + j] += first[i] * second[j];
            }
          }
          return sum;
        });
  }
}
