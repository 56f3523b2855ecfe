package org.queuecheck.analytic.internal.memory;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.queuecheck.analytic.internal.Decline;

/**
 * Counts a method's work, in additions of logarithms. It declines as soon as the levels still to
 * come are expected to pass the limit, and does not wait until they have.
 */
final class Effort {
  private static final String TOO_MUCH =
      "too many customers fit in the memory for it to add up their volumes";

  /** Work that was expected to fit may pass the limit by this factor, so that it is not wasted. */
  private static final double OVERRUN = 1.5;

  /** The share of the expected work that is counted, since later levels can be cheaper. */
  private static final double CAUTION = 0.8;

  /** Smaller systems are finished before a forecast would pay. */
  private static final int FORECAST_AT_LEVEL = 8;

  private static final double FORECAST_AT_STEPS = 1e5;

  private final double limit;
  private final Forecast forecast;
  private double spent;
  private double spentBeforeLevel;
  private double previousLevel;
  private int expectedLevels;

  Effort(double limit, Forecast forecast) {
    this.limit = limit;
    this.forecast = forecast;
  }

  void spend(double steps) {
    spent += steps;
    Decline.unless(spent <= OVERRUN * limit, TOO_MUCH);
  }

  /** Declines if the remaining levels pass the limit at the cost of the last ones. */
  void startLevel(int level, Supplier<IntToDoubleFunction> logFits) {
    if (expectedLevels == 0 && (level >= FORECAST_AT_LEVEL || spent > FORECAST_AT_STEPS)) {
      expectedLevels = forecast.levels(logFits.get());
    }
    double lastLevel = spent - spentBeforeLevel;
    // The cheaper of two levels leaves out work that is done only once.
    double toCome = (expectedLevels - level) * Math.min(lastLevel, previousLevel);
    Decline.unless(toCome <= 0 || CAUTION * (spent + toCome) <= limit, TOO_MUCH);
    previousLevel = lastLevel;
    spentBeforeLevel = spent;
  }
}
