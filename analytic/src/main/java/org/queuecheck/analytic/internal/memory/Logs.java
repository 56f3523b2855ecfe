package org.queuecheck.analytic.internal.memory;

/** Arithmetic on non-negative numbers held as their logarithms, so that none underflows. */
final class Logs {
  static final double ZERO = Double.NEGATIVE_INFINITY;

  private Logs() {}

  static double plus(double first, double second) {
    double larger = Math.max(first, second);
    double gap = Math.min(first, second) - larger;
    return gap > -45 ? larger + Math.log1p(Math.exp(gap)) : larger;
  }

  /** The difference, or zero if it is not positive. */
  static double minus(double first, double second) {
    return first > second ? first + Math.log(-Math.expm1(second - first)) : ZERO;
  }
}
