package org.queuecheck.analytic.internal.birthdeath;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;

/**
 * The stationary law of a birth-death process with a single peak. It is worked outwards from the
 * peak, so nothing overflows, and it ends where the probabilities are too small for a double.
 */
final class BirthDeath {
  static final int MOST_STATES = 5_000_000;

  private static final double PEAK = 1e170;
  private static final double NEGLIGIBLE = 1e-170;

  private final int first;
  private final double[] shares;

  /** The law on 0 to {@code last} in which p(k) / p(k - 1) is {@code ratio} at k. */
  BirthDeath(IntToDoubleFunction ratio, int last) {
    int peak = peak(ratio, last);
    double[] below = slope(step -> 1 / ratio.applyAsDouble(peak - step + 1), peak);
    double[] above = slope(step -> ratio.applyAsDouble(peak + step), last - peak);
    first = peak - below.length + 1;
    shares = new double[below.length + above.length - 1];
    Arrays.setAll(
        shares, i -> first + i < peak ? below[peak - first - i] : above[first + i - peak]);
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(shares, i -> shares[i] / total);
  }

  /** The relative rounding error of a product of this many ratios. */
  static double error(double steps) {
    return 1e-12 + 1e-15 * steps;
  }

  /** The probabilities from state 0 to the last that matters. */
  double[] probabilities() {
    Decline.above(MOST_STATES, first + (shares.length - 1.0), "customers present");
    double[] p = new double[first + shares.length];
    System.arraycopy(shares, 0, p, first, shares.length);
    return p;
  }

  double expectation(IntToDoubleFunction function) {
    return Figures.expectation(shares, i -> function.applyAsDouble(first + i));
  }

  private static int peak(IntToDoubleFunction ratio, int last) {
    int low = 0;
    int high = last;
    while (low < high) {
      int middle = high - (high - low) / 2;
      if (ratio.applyAsDouble(middle) > 1) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private static double[] slope(IntToDoubleFunction factor, int steps) {
    var weights = DoubleStream.builder().add(PEAK);
    double weight = PEAK;
    for (int step = 1; step <= steps && weight > NEGLIGIBLE; step++) {
      Decline.above(MOST_STATES, step, "customers present");
      weight *= factor.applyAsDouble(step);
      weights.add(weight);
    }
    return weights.build().toArray();
  }
}
