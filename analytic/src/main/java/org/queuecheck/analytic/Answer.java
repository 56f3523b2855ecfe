package org.queuecheck.analytic;

import java.util.List;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** One figure from a solver. The truth lies within {@link #error} of {@link #value}. */
public final class Answer {
  private final String method;
  private final double value;
  private final double error;
  private final boolean approximate;
  private final List<Answer> steps;

  private Answer(
      String method, double value, double error, boolean approximate, List<Answer> steps) {
    Require.that(
        !Double.isNaN(value),
        "Answer: the value from %s is NaN. Give a number, or no answer.",
        method);
    Require.that(
        error >= 0, "Answer: error (%s) from %s is out of range. Give 0 or more.", error, method);
    this.method = Require.name("Answer", method);
    this.value = value;
    this.error = error;
    this.approximate = approximate;
    this.steps = List.copyOf(steps);
  }

  /** The answer of an exact method, whose absolute error is numerical only. */
  public static Answer exact(String method, double value, double error) {
    return new Answer(method, value, error, false, List.of());
  }

  /** The answer of an approximate method, with an estimate of its absolute error. */
  public static Answer approximate(String method, double value, double error) {
    return new Answer(method, value, error, true, List.of());
  }

  /** A copy that records the approximations that led to it, coarsest first. */
  public Answer withSteps(List<Answer> steps) {
    return new Answer(method, value, error, approximate, steps);
  }

  public String method() {
    return method;
  }

  public double value() {
    return value;
  }

  public double error() {
    return error;
  }

  /** The lower end of the error range, which is not negative unless the value is. */
  public double low() {
    return Math.max(value - error, value < 0 ? Double.NEGATIVE_INFINITY : 0);
  }

  /** The upper end of the error range. */
  public double high() {
    return value + error;
  }

  public boolean isApproximate() {
    return approximate;
  }

  /** The approximations that led here, coarsest first; empty for a direct method. */
  public List<Answer> steps() {
    return steps;
  }

  @Override
  public String toString() {
    return Text.number(value)
        + " +- "
        + Text.rounded(error, 2)
        + " ("
        + method
        + (approximate ? ", approximate)" : ")");
  }
}
