package org.queuecheck.core.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import umontreal.ssj.probdist.ContinuousDistribution;
import umontreal.ssj.probdist.InverseGaussianDist;

/**
 * The distribution and survival functions of an SSJ law. The cdf is checked for being one, and is
 * never called far outside the law's mass, where SSJ may overflow. The survival function is barF
 * only if that agrees with the cdf.
 */
final class SsjCdf {
  private static final double ROUNDING = 1e-15;
  private static final double AGREEMENT = 1e-9;

  private final umontreal.ssj.probdist.Distribution law;
  private final DoubleUnaryOperator lower;
  private final DoubleUnaryOperator upper;
  private final double start;
  private final double median;
  private final double end;

  SsjCdf(umontreal.ssj.probdist.Distribution law) {
    this.law = law;
    DoubleUnaryOperator barF;
    if (law instanceof InverseGaussianDist inverse) {
      lower = x -> inverseGaussian(inverse, x, false);
      barF = x -> inverseGaussian(inverse, x, true);
    } else {
      lower = x -> guarded(law::cdf, x);
      barF = x -> guarded(law::barF, x);
    }
    median = Laws.least(x -> lower.applyAsDouble(x) >= 0.5);
    require(Double.isFinite(median), 1);
    start = Laws.least(x -> x >= median || lower.applyAsDouble(x) > 0);
    double last = Laws.least(x -> x >= median && !(lower.applyAsDouble(x) < 1 - 1e-12));
    require(Double.isFinite(last) && lower.applyAsDouble(last) >= 1 - AGREEMENT, last);
    // SSJ's barF is P(X >= x) for its discrete laws.
    boolean agrees = law instanceof ContinuousDistribution;
    double before = 0;
    for (int i = -40; i <= 40; i++) {
      double p = 1 / (1 + Math.exp(-i / 2.0));
      double x = Laws.least(y -> y >= last || lower.applyAsDouble(y) >= p);
      double value = lower.applyAsDouble(x);
      double halfway = lower.applyAsDouble(before / 2 + x / 2);
      require(value <= 1 + AGREEMENT && (i == -40 || halfway <= value + 1e-6), x);
      require(x == 0 || i < -36 || !Double.isNaN(lower.applyAsDouble(Math.nextDown(x))), x);
      agrees = agrees && (i < 0 || Math.abs(barF.applyAsDouble(x) + value - 1) <= AGREEMENT);
      before = x;
    }
    upper = agrees ? barF : x -> 1 - lower.applyAsDouble(x);
    end = endOfTail(last);
  }

  /** Where the tail becomes 0, or stops falling because only rounding is left of it. */
  private double endOfTail(double from) {
    double x = from;
    while (x < 1e300 && upper.applyAsDouble(x) > 0) {
      double next = upper.applyAsDouble(2 * x);
      if (!(next < upper.applyAsDouble(x))) {
        break;
      }
      x *= 2;
    }
    double bound = x;
    double floor = upper.applyAsDouble(x) > 1e-17 ? upper.applyAsDouble(x) + ROUNDING : 0;
    return Laws.least(y -> y >= bound || (y >= from && !(upper.applyAsDouble(y) > floor)));
  }

  double median() {
    return median;
  }

  double cdf(double x) {
    return x < start ? 0 : x < median ? clamp(lower.applyAsDouble(x)) : 1 - survival(x);
  }

  double survival(double x) {
    return x < median ? 1 - cdf(x) : x >= end ? 0 : clamp(upper.applyAsDouble(x));
  }

  private static double clamp(double probability) {
    return probability > 0 ? Math.min(1, probability) : 0;
  }

  /** A function's value, or NaN where SSJ has none. */
  static double guarded(DoubleUnaryOperator function, double x) {
    try {
      return function.applyAsDouble(x);
    } catch (IllegalArgumentException | UnsupportedOperationException | ArithmeticException none) {
      return Double.NaN;
    }
  }

  private void require(boolean sound, double x) {
    Require.that(
        sound,
        "Distribution.fromSsj: the cdf of law (%s) does not rise from 0 to 1; near %s it gives %s."
            + " Use a built-in law, or write it as a Distribution of your own.",
        law,
        Text.rounded(x, 6),
        Text.number(lower.applyAsDouble(x)));
  }

  /** SSJ's own formula overflows once lambda is some hundred times mu. */
  private static double inverseGaussian(InverseGaussianDist law, double x, boolean above) {
    if (x < Double.MIN_NORMAL) {
      return above ? 1 : 0;
    }
    double root = Math.sqrt(law.getLambda() / 2) / Math.sqrt(x);
    double near = root * (x / law.getMu() - 1);
    double mirrored = Math.exp(-near * near) * Erfcx.value(root * (x / law.getMu() + 1));
    return (above ? Erfc.value(near) - mirrored : Erfc.value(-near) + mirrored) / 2;
  }
}
