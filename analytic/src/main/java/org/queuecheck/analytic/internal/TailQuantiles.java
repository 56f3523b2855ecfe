package org.queuecheck.analytic.internal;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Text;

/**
 * Quantiles from a tail that is known within an error. The answer spans a time at which the tail is
 * surely too high and one at which it is surely low enough.
 *
 * @param tail the probability of exceeding a time, or empty where it cannot be computed
 * @param scale a time at which to start the search
 */
public record TailQuantiles(DoubleFunction<Optional<Answer>> tail, double scale) {
  private static final int MOST_STEPS = 100;

  /** The relative width at which bisection stops. */
  private static final double RESOLUTION = 1e-13;

  /** The relative distance from a jump within which a tail may be on either side of it. */
  private static final double JUMP_WIDTH = 1e-9;

  /** The quantiles of an exact method's tail, which has this relative error. */
  public static TailQuantiles ofExact(
      String method, DoubleUnaryOperator tail, double error, double scale) {
    return new TailQuantiles(
        time -> {
          double share = tail.applyAsDouble(time);
          return Optional.of(Answer.exact(method, share, error * share + 1e-300));
        },
        scale);
  }

  /** Adds the tail and the quantiles as those of the waiting time. */
  public Figures addAsWait(Figures figures) {
    return figures
        .onDemand(Measure.Kind.WAIT_TAIL, tail)
        .onDemand(Measure.Kind.WAIT_QUANTILE, this::at);
  }

  /** Adds the quantiles as those of the response time. */
  public Figures addAsResponse(Figures figures) {
    return figures.onDemand(Measure.Kind.RESPONSE_QUANTILE, this::at);
  }

  /** The least time that this share does not exceed, if the tail is known well enough. */
  public Optional<Answer> at(double share) {
    try {
      return Optional.of(search(1 - share));
    } catch (DeclinedException outOfReach) {
      return Optional.empty();
    }
  }

  private Answer search(double target) {
    Answer atZero = tailAt(0);
    if (atZero.high() <= target) {
      return Answer.exact(atZero.method(), 0, 0);
    }
    double low = 0;
    double high = scale;
    for (int step = 0; tailAt(high).value() > target; step++) {
      Decline.unless(step < MOST_STEPS, "the tail falls too slowly");
      low = high;
      high *= 4;
    }
    // Bisection stops where the tail's own error hides on which side the quantile lies.
    for (int step = 0; step < MOST_STEPS && high - low > RESOLUTION * high; step++) {
      double middle = (low + high) / 2;
      Answer found = tailAt(middle);
      if (found.value() > target) {
        low = middle;
      } else {
        high = middle;
      }
      if (Math.abs(found.value() - target) < found.error()) {
        return enclose(middle, Math.min(high - low, middle * found.error()), target);
      }
    }
    // A search that gets this far has usually met a jump, which lies at a sum of decimal times.
    double decimal = Double.parseDouble(Text.rounded(high, 7));
    double time = Math.abs(decimal - high) <= 2 * JUMP_WIDTH * high ? decimal : high;
    return enclose(time, Math.max(high - low, JUMP_WIDTH * time), target);
  }

  private Answer enclose(double time, double firstRadius, double target) {
    for (double radius = Math.max(firstRadius, RESOLUTION * time);
        radius > 0 && radius < 4 * Math.max(time, scale);
        radius *= 4) {
      Answer after = tailAt(time + radius);
      if (after.high() <= target && (radius >= time || tailAt(time - radius).low() > target)) {
        return Answer.exact(after.method(), time, radius);
      }
    }
    throw new DeclinedException("the tail is not known well enough");
  }

  private Answer tailAt(double time) {
    return Decline.ifEmpty(tail.apply(time), "the tail is out of reach");
  }
}
