package org.queuecheck.analytic.internal.closed;

/** A positive number, mantissa times 2 to the exponent, that neither overflows nor underflows. */
record Weight(double mantissa, long exponent) {
  /** Stands for 0: it vanishes beside any other weight, yet can be divided by. */
  static final Weight NEGLIGIBLE = new Weight(1, -1_000_000_000_000L);

  static final Weight ONE = of(1);

  static Weight of(double value) {
    return value > 0 ? normalized(value, 0) : NEGLIGIBLE;
  }

  Weight plus(Weight other) {
    long larger = Math.max(exponent, other.exponent);
    return normalized(inUnitsOf(larger) + other.inUnitsOf(larger), larger);
  }

  Weight times(Weight other) {
    return normalized(mantissa * other.mantissa, exponent + other.exponent);
  }

  Weight times(double factor) {
    return times(of(factor));
  }

  Weight over(Weight other) {
    return normalized(mantissa / other.mantissa, exponent - other.exponent);
  }

  double value() {
    return inUnitsOf(0);
  }

  private double inUnitsOf(long powerOfTwo) {
    return Math.scalb(mantissa, (int) Math.max(-9999, Math.min(9999, exponent - powerOfTwo)));
  }

  private static Weight normalized(double mantissa, long exponent) {
    int shift = Math.getExponent(mantissa);
    return new Weight(Math.scalb(mantissa, -shift), exponent + shift);
  }
}
