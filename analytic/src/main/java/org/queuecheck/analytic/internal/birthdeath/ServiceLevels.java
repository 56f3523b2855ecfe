package org.queuecheck.analytic.internal.birthdeath;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Measure;

/**
 * Adds the tails and quantiles that follow from a survival function.
 *
 * @param error the relative error of the survival function
 * @param scale a typical time, where the search for a quantile starts
 */
record ServiceLevels(String method, Figures figures, double error, double scale) {
  private static final double RESOLUTION = 1e-13;

  void addWait(DoubleUnaryOperator tail) {
    figures.onDemand(
        Measure.Kind.WAIT_TAIL,
        time -> {
          double share = tail.applyAsDouble(time);
          return Optional.of(Answer.exact(method, share, error * share + 1e-300));
        });
    figures.onDemand(Measure.Kind.WAIT_QUANTILE, share -> Optional.of(quantile(tail, share)));
  }

  void addResponse(DoubleUnaryOperator tail) {
    figures.onDemand(Measure.Kind.RESPONSE_QUANTILE, share -> Optional.of(quantile(tail, share)));
  }

  /** The error spans every time that the tail's own error leaves possible. */
  private Answer quantile(DoubleUnaryOperator tail, double share) {
    double earliest = timeOf(tail, (1 - share) * (1 + error));
    double latest = timeOf(tail, (1 - share) * (1 - error));
    return Answer.exact(
        method, (earliest + latest) / 2, (latest - earliest) / 2 + RESOLUTION * latest);
  }

  private double timeOf(DoubleUnaryOperator tail, double level) {
    if (tail.applyAsDouble(0) <= level) {
      return 0;
    }
    double low = 0;
    double high = scale;
    while (tail.applyAsDouble(high) > level) {
      low = high;
      high *= 2;
    }
    while (high - low > RESOLUTION * high + Double.MIN_NORMAL) {
      double middle = (low + high) / 2;
      if (tail.applyAsDouble(middle) > level) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
