package org.queuecheck.analytic.internal.classical;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.internal.Text;

/**
 * Quantiles from a tail that is known within an error. The answer spans a time at which the tail is
 * surely too high and one at which it is surely low enough.
 *
 * @param tail the chance of exceeding a time, where it can be had
 * @param scale a time at which to start the search
 */
record TailQuantiles(DoubleFunction<Optional<Answer>> tail, double scale) {
  private static final int MOST_STEPS = 100;

  Optional<Answer> at(double share) {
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
    for (int step = 0; step < MOST_STEPS && high - low > 1e-9 * high; step++) {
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
    return enclose(Math.abs(decimal - high) <= 2e-9 * high ? decimal : high, high - low, target);
  }

  private Answer enclose(double time, double firstRadius, double target) {
    for (double radius = Math.max(firstRadius, 1e-9 * time);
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
