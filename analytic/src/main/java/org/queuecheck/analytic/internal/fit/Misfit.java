package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.distribution.Distribution;

/** The ways in which a fit to the transform can be off without its next order showing it. */
final class Misfit {
  private static final int STEPS_PER_DOUBLING = 48;
  private static final int TAYLOR_TERMS = 8;

  private Misfit() {}

  /**
   * The squared gap between the survival functions of a law and of a fit that dies away, integrated
   * over time and divided by the mean. Times too short for the band's fastest rate count for less.
   *
   * <p>A fit smooths over atoms and corners. One service at a time does not notice, since all else
   * in the model is smooth. Two at a time do, and so the effect is of second order in the gap.
   */
  static double ofShape(Distribution law, Phases fit, Band band) {
    RealMatrix generator = fit.generator();
    double step = 0.01 / Math.max(generator.getNorm(), band.fastest());
    RealMatrix change = exponentialLessOne(generator.scalarMultiply(step));
    double[] weights = fit.starts();
    double time = 0;
    double sum = 0;
    while (time < 20 / band.slowest()) {
      for (int i = 0; i < STEPS_PER_DOUBLING; i++) {
        double[] moved = change.preMultiply(weights);
        Arrays.setAll(weights, phase -> weights[phase] + moved[phase]);
        time += step;
        double gap = Arrays.stream(weights).sum() - law.survival(time);
        sum += gap * gap * step * time / (time + 4 / band.fastest());
      }
      change = change.multiply(change).add(change.scalarMultiply(2));
      step *= 2;
    }
    return sum / law.mean();
  }

  /**
   * Whether a fit has less than half of a law's probability up to a time, where the law is dense.
   * No fit follows a density that is infinite at 0.
   */
  static boolean missesEarlyEnds(Distribution law, Phases fit, double time) {
    double ended = law.cdf(time);
    if (ended <= time / law.mean()) {
      return false;
    }
    RealMatrix generator = fit.generator();
    int doublings = Math.max(0, Math.getExponent(100 * time * generator.getNorm()) + 1);
    RealMatrix change = exponentialLessOne(generator.scalarMultiply(Math.scalb(time, -doublings)));
    for (int i = 0; i < doublings; i++) {
      change = change.multiply(change).add(change.scalarMultiply(2));
    }
    return -Arrays.stream(change.preMultiply(fit.starts())).sum() < ended / 2;
  }

  /** The gap between the moments of a law and of its fit, relative to the smaller. */
  static double ofMoment(Distribution law, Phases fit, int order) {
    RealMatrix times = MatrixUtils.inverse(fit.generator().scalarMultiply(-1));
    double[] weights = times.power(order).preMultiply(fit.starts());
    double fitted = CombinatoricsUtils.factorialDouble(order) * Arrays.stream(weights).sum();
    double moment = law.moment(order);
    return Math.abs(fitted - moment) / Math.min(Math.abs(fitted), moment);
  }

  /** Leaving out the identity keeps slow phases accurate through many doublings. */
  private static RealMatrix exponentialLessOne(RealMatrix small) {
    RealMatrix term = small;
    RealMatrix sum = small;
    for (int power = 2; power <= TAYLOR_TERMS; power++) {
      term = term.multiply(small).scalarMultiply(1.0 / power);
      sum = sum.add(term);
    }
    return sum;
  }
}
