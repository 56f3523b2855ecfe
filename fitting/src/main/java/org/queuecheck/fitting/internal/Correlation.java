package org.queuecheck.fitting.internal;

import java.util.Arrays;
import java.util.Optional;

/** The correlation of successive durations. */
public final class Correlation {
  /** Independent values pass so many standard errors about once in 1,000 samples. */
  private static final double CLEAR = 3.29;

  private Correlation() {}

  /**
   * Its value, if it is clearly not 0. It is taken of x / (x + mean), which is bounded, so that a
   * few huge values cannot decide it.
   */
  public static Optional<Double> of(double[] values) {
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      return Optional.empty();
    }
    double mean = Arrays.stream(values).average().orElseThrow();
    double centre =
        Arrays.stream(values).map(value -> value / (value + mean)).average().orElseThrow();
    double products = 0;
    double squares = 0;
    double previous = 0;
    for (double value : values) {
      double deviation = value / (value + mean) - centre;
      products += deviation * previous;
      squares += deviation * deviation;
      previous = deviation;
    }
    return Optional.of(products / squares)
        .filter(correlation -> Math.abs(correlation) > CLEAR / Math.sqrt(values.length));
  }
}
