package org.queuecheck.analytic.internal.chain.methods;

import java.util.Optional;
import org.queuecheck.analytic.Answer;

/** A number, and the most that it can be off. */
public record Amount(double value, double error) {
  public static final Amount ZERO = new Amount(0, 0);

  public Amount plus(Amount other) {
    return new Amount(value + other.value, error + other.error);
  }

  public Amount times(double factor) {
    return new Amount(value * factor, error * Math.abs(factor));
  }

  public Amount times(Amount other) {
    return new Amount(
        value * other.value,
        error * Math.abs(other.value) + (Math.abs(value) + error) * other.error);
  }

  /** The quotient, which is not finite if the divisor may be 0. */
  public Amount over(Amount other) {
    double quotient = value / other.value;
    return new Amount(
        quotient,
        (error + Math.abs(quotient) * other.error)
            / Math.max(0, Math.abs(other.value) - other.error));
  }

  /**
   * As the answer of an exact method, if it is finite. Below 1e-300 only smallness is vouched for.
   */
  public Optional<Answer> answer(String method) {
    return Double.isFinite(value + error)
        ? Optional.of(Answer.exact(method, value, error + 1e-300))
        : Optional.empty();
  }
}
