package org.queuecheck.analytic.internal.memory;

/** A non-negative number known to lie in a range, whose ends are held as logarithms. */
public record Bounds(double logLow, double logHigh) {
  static final Bounds ZERO = new Bounds(Logs.ZERO, Logs.ZERO);
  static final Bounds ONE = new Bounds(0, 0);

  static Bounds around(double log, double logError) {
    return log == Logs.ZERO ? ZERO : new Bounds(log - logError, log + logError);
  }

  /** The logarithm of the middle of the range. */
  public double log() {
    return Logs.plus(logLow, logHigh) - Math.log(2);
  }

  /** The middle of the range. */
  public double value() {
    return Math.exp(log());
  }

  /** Half the width of the range. */
  public double error() {
    return Math.exp(Logs.minus(logHigh, logLow)) / 2;
  }

  /** The error as a share of the value, at most 1. */
  public double relativeError() {
    return logHigh == Logs.ZERO ? 0 : Math.tanh((logHigh - logLow) / 2);
  }

  /** The part of the range that does not exceed 1. */
  Bounds asShare() {
    return new Bounds(Math.min(0, logLow), Math.min(0, logHigh));
  }

  Bounds plus(Bounds other) {
    return new Bounds(Logs.plus(logLow, other.logLow), Logs.plus(logHigh, other.logHigh));
  }

  Bounds minus(Bounds other) {
    return new Bounds(Logs.minus(logLow, other.logHigh), Logs.minus(logHigh, other.logLow));
  }

  Bounds times(double factor) {
    return shifted(Math.log(factor));
  }

  Bounds shifted(double logFactor) {
    return new Bounds(logLow + logFactor, logHigh + logFactor);
  }

  Bounds over(Bounds other) {
    return new Bounds(logLow - other.logHigh, logHigh - other.logLow);
  }
}
