package org.queuecheck.analytic.internal.numerics;

import java.util.Arrays;

/** A positive number, mantissa times 2 to the exponent, that neither overflows nor underflows. */
public record Scaled(double mantissa, long exponent) {
  /** Stands for 0: it vanishes beside any other number, yet can be divided by. */
  public static final Scaled ZERO = new Scaled(1, -1_000_000_000_000L);

  public static final Scaled ONE = of(1);

  private static final long LEAST_EXPONENT = Long.MIN_VALUE / 4;

  public static Scaled of(double value) {
    return value > 0 ? normalized(value, 0) : ZERO;
  }

  public static Scaled[] of(double[] values) {
    return Arrays.stream(values).mapToObj(Scaled::of).toArray(Scaled[]::new);
  }

  public static Scaled sum(Scaled[] values) {
    return Arrays.stream(values).reduce(ZERO, Scaled::plus);
  }

  /** Each value as a share of a total. */
  public static double[] shares(Scaled[] values, Scaled total) {
    return Arrays.stream(values).mapToDouble(value -> value.over(total).toDouble()).toArray();
  }

  public Scaled plus(Scaled other) {
    long larger = Math.max(exponent, other.exponent);
    return normalized(inUnitsOf(larger) + other.inUnitsOf(larger), larger);
  }

  public Scaled times(Scaled other) {
    return normalized(mantissa * other.mantissa, exponent + other.exponent);
  }

  public Scaled times(double factor) {
    return times(of(factor));
  }

  public Scaled over(Scaled other) {
    return normalized(mantissa / other.mantissa, exponent - other.exponent);
  }

  public Scaled over(double divisor) {
    return over(of(divisor));
  }

  public double toDouble() {
    return inUnitsOf(0);
  }

  private double inUnitsOf(long powerOfTwo) {
    return powerOfTwo == exponent
        ? mantissa
        : Math.scalb(mantissa, (int) Math.max(-9999, Math.min(9999, exponent - powerOfTwo)));
  }

  private static Scaled normalized(double mantissa, long exponent) {
    int shift = Math.getExponent(mantissa);
    return new Scaled(Math.scalb(mantissa, -shift), Math.max(LEAST_EXPONENT, exponent + shift));
  }
}
