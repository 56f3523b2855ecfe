package org.queuecheck.analytic.internal.numerics;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApfloatHelper;

/**
 * A number that keeps a fixed count of digits through every operation, for {@link
 * WorkingPrecision}.
 */
public final class Precise {
  private final FixedPrecisionApfloatHelper math;
  private final Apfloat value;

  private Precise(FixedPrecisionApfloatHelper math, Apfloat value) {
    this.math = math;
    this.value = value;
  }

  /** The number 1, from which all others of this precision are made. */
  public static Precise one(int digits) {
    return new Precise(new FixedPrecisionApfloatHelper(digits), Apfloat.ONE);
  }

  /** Another number of the same precision. */
  public Precise of(double number) {
    return with(
        number == (long) number
            ? new Apfloat((long) number)
            : WorkingPrecision.of(number, math.precision()));
  }

  public Precise plus(Precise other) {
    return other.isZero() ? this : with(math.add(value, other.value));
  }

  public Precise minus(Precise other) {
    return other.isZero() ? this : with(math.subtract(value, other.value));
  }

  public Precise times(Precise other) {
    if (isZero()) {
      return this;
    }
    return other.isZero() ? other : with(math.multiply(value, other.value));
  }

  public Precise times(double factor) {
    return times(of(factor));
  }

  public Precise over(Precise other) {
    return with(math.divide(value, other.value));
  }

  /** The sum of the terms from one index to another, both included, at this precision. */
  public Precise sum(int from, int to, IntFunction<Precise> term) {
    return IntStream.rangeClosed(from, to).mapToObj(term).reduce(of(0), Precise::plus);
  }

  public Apfloat value() {
    return value;
  }

  public boolean isZero() {
    return value.signum() == 0;
  }

  /** The position of the leading digit; lowest for 0. */
  public long magnitude() {
    return isZero() ? Long.MIN_VALUE : value.scale();
  }

  /** As a double, a number that must be positive; NaN if cancellation has left it otherwise. */
  public double positive() {
    return value.signum() > 0 ? value.doubleValue() : Double.NaN;
  }

  private Precise with(Apfloat result) {
    return new Precise(math, result);
  }
}
