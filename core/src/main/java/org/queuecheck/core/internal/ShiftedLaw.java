package org.queuecheck.core.internal;

import org.apache.commons.math3.util.CombinatoricsUtils;
import org.queuecheck.core.distribution.Distribution;
import umontreal.ssj.rng.RandomStream;

/** The law of X + shift. */
public record ShiftedLaw(Distribution law, double shift) implements Distribution {
  public ShiftedLaw {
    check(law, shift);
  }

  /** Refuses a shift that could give a negative value. */
  public static void check(Distribution law, double shift) {
    Require.that(
        Double.isFinite(shift) && (shift >= 0 || law.cdf(Math.nextDown(-shift)) == 0),
        "Distribution.shifted: shift (%s) is out of range for %s. Give a finite number that leaves"
            + " no value below 0.",
        Text.number(shift),
        law);
  }

  @Override
  public double cdf(double x) {
    return x < Math.max(0, shift) ? 0 : law.cdf(x - shift);
  }

  @Override
  public double survival(double x) {
    return x < Math.max(0, shift) ? 1 : law.survival(x - shift);
  }

  @Override
  public double quantile(double p) {
    return Math.max(0, law.quantile(p) + shift);
  }

  @Override
  public double mean() {
    return law.mean() + shift;
  }

  @Override
  public double moment(int order) {
    if (Double.isInfinite(law.moment(order))) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = Math.pow(shift, order);
    for (int power = 1; power <= order; power++) {
      sum +=
          CombinatoricsUtils.binomialCoefficientDouble(order, power)
              * Math.pow(shift, order - power)
              * law.moment(power);
    }
    // A negative shift makes the terms alternate, and they may cancel.
    return shift < 0 && sum < 1e-3 * law.moment(order) ? Distribution.super.moment(order) : sum;
  }

  @Override
  public double sample(RandomStream stream) {
    return Math.max(0, law.sample(stream) + shift);
  }

  @Override
  public String toString() {
    return law + Text.call(".shifted", shift);
  }
}
