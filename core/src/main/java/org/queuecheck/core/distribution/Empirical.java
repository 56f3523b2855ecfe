package org.queuecheck.core.distribution;

import java.util.Arrays;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** Measured values used as they are: each observation is drawn with the same chance. */
public final class Empirical extends Discrete {
  private Empirical(int count, double[] values, double[] probabilities) {
    super("Empirical.of(" + Text.count(count) + " observations)", values, probabilities);
  }

  /** The law of one or more non-negative observations. */
  public static Empirical of(double... observations) {
    int count = Require.atLeast("Empirical", "the number of observations", observations.length, 1);
    double[] values = new double[count];
    Arrays.setAll(
        values,
        i -> {
          double value = observations[i];
          return value > 0 && Double.isFinite(value)
              ? value
              : Require.nonNegative("Empirical", "observation " + (i + 1), value);
        });
    Arrays.sort(values);
    double[] probabilities = new double[count];
    int distinct = 0;
    int first = 0;
    for (int i = 1; i <= count; i++) {
      if (i == count || values[i] != values[first]) {
        values[distinct] = values[first];
        probabilities[distinct++] = (double) (i - first) / count;
        first = i;
      }
    }
    return distinct == count
        ? new Empirical(count, values, probabilities)
        : new Empirical(
            count, Arrays.copyOf(values, distinct), Arrays.copyOf(probabilities, distinct));
  }
}
