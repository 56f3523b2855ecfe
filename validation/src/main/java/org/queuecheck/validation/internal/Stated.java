package org.queuecheck.validation.internal;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import org.queuecheck.core.internal.Require;

/**
 * A claimed number and how exactly it was stated.
 *
 * @param text the number as printed; empty if it was computed
 * @param rounding the most that correct rounding can have moved it
 * @param slip the most that it may be off and still agree
 */
public record Stated(double value, String text, double rounding, double slip) {
  private static final double COMPUTED = 1e-9;

  /** A number that a program computed. */
  public static Stated computed(double value) {
    double error = Double.isFinite(value) ? COMPUTED * Math.abs(value) : 0;
    return new Stated(value, "", error, error);
  }

  /**
   * A number in print. A whole number gets no allowance for a slip, which would swallow its
   * neighbours.
   */
  public static Stated printed(String text) {
    String digits = text.strip().replace('\u2212', '-');
    if (Set.of("inf", "infinity", "\u221e").contains(digits.toLowerCase(Locale.ROOT))) {
      return new Stated(Double.POSITIVE_INFINITY, digits, 0, 0);
    }
    Require.that(
        digits.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")
            && Double.isFinite(Double.parseDouble(digits)),
        "Claim: text (\"%s\") is not a number. Write it with a decimal point, as in \"2.654\" or"
            + " \"3.5e-24\".",
        text);
    var number = new BigDecimal(digits);
    double unit = number.ulp().doubleValue();
    return new Stated(
        number.doubleValue(),
        digits,
        unit / 2,
        digits.matches("[-+]?\\d+") ? unit / 2 : 1.5 * unit);
  }
}
