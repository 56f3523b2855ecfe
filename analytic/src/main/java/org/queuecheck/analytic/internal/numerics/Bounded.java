package org.queuecheck.analytic.internal.numerics;

import java.util.Optional;
import org.queuecheck.analytic.Answer;

/** A number with a bound on its absolute error, which arithmetic carries along. */
public record Bounded(double value, double error) {
  private static final double ROUNDING = 1e-15;

  public static final Bounded ZERO = new Bounded(0, 0);

  public static Bounded of(Answer answer) {
    return new Bounded(answer.value(), answer.error());
  }

  /** A value with this relative error. */
  public static Bounded relative(double value, double error) {
    return new Bounded(value, error * Math.abs(value));
  }

  public Bounded plus(Bounded other) {
    return rounded(value + other.value, error + other.error);
  }

  public Bounded plus(double exact) {
    return plus(relative(exact, ROUNDING));
  }

  public Bounded minus(Bounded other) {
    return plus(other.times(-1));
  }

  public Bounded times(Bounded other) {
    return rounded(
        value * other.value,
        error * Math.abs(other.value) + other.error * (Math.abs(value) + error));
  }

  public Bounded times(double exact) {
    return times(new Bounded(exact, 0));
  }

  /** The quotient. Its error is infinite if the divisor may be 0. */
  public Bounded over(Bounded other) {
    double quotient = value / other.value;
    double least = Math.abs(other.value) - other.error;
    return rounded(
        quotient,
        least > 0 ? (error + Math.abs(quotient) * other.error) / least : Double.POSITIVE_INFINITY);
  }

  public Bounded sqrt() {
    double root = Math.sqrt(Math.max(0, value));
    return rounded(root, root > 0 ? Math.min(error / root, Math.sqrt(error)) : Math.sqrt(error));
  }

  /** The answer for a measure that cannot be negative, unless it overflows. */
  public Optional<Answer> answer(String method) {
    return Double.isFinite(value + error)
        ? Optional.of(Answer.exact(method, Math.max(0, value), error + 1e-300))
        : Optional.empty();
  }

  private static Bounded rounded(double value, double error) {
    return new Bounded(value, error + ROUNDING * Math.abs(value));
  }
}
