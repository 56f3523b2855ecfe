package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;

/**
 * A non-negative number with a double's digits and an exponent that neither overflows nor
 * underflows.
 */
final class Scaled {
  static final Scaled ZERO = new Scaled(0, Long.MIN_VALUE / 4);
  static final Scaled ONE = of(1);

  private final double mantissa;
  private final long exponent;

  private Scaled(double mantissa, long exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  static Scaled of(double value) {
    return normalized(value, 0);
  }

  static Scaled[] of(double[] values) {
    return Arrays.stream(values).mapToObj(Scaled::of).toArray(Scaled[]::new);
  }

  /** The sum of the values. */
  static Scaled sum(Scaled[] values) {
    return Arrays.stream(values).reduce(ZERO, Scaled::plus);
  }

  /** Each value as a share of a total. */
  static double[] shares(Scaled[] values, Scaled total) {
    return Arrays.stream(values).mapToDouble(value -> value.over(total).toDouble()).toArray();
  }

  Scaled plus(Scaled other) {
    long larger = Math.max(exponent, other.exponent);
    return normalized(inUnitsOf(larger) + other.inUnitsOf(larger), larger);
  }

  Scaled times(Scaled other) {
    return normalized(mantissa * other.mantissa, exponent + other.exponent);
  }

  Scaled times(double factor) {
    return normalized(mantissa * factor, exponent);
  }

  Scaled over(Scaled other) {
    return normalized(mantissa / other.mantissa, exponent - other.exponent);
  }

  Scaled over(double divisor) {
    return normalized(mantissa / divisor, exponent);
  }

  double toDouble() {
    return inUnitsOf(0);
  }

  private double inUnitsOf(long unit) {
    return unit == exponent
        ? mantissa
        : Math.scalb(mantissa, (int) Math.max(-2000, Math.min(2000, exponent - unit)));
  }

  private static Scaled normalized(double mantissa, long exponent) {
    int shift = Math.getExponent(mantissa);
    return mantissa == 0 ? ZERO : new Scaled(Math.scalb(mantissa, -shift), exponent + shift);
  }
}
