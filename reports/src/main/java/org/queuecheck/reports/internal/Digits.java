package org.queuecheck.reports.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers with the digits that their precision supports, in ASCII and alike in every locale. */
public final class Digits {
  private static final int USUAL = 6;
  private static final int MOST = 17;

  /** An interval this narrow comes from rounding on the clock, and is not worth showing. */
  private static final double ROUNDING = 1e-7;

  private static final int SMALLEST_PLAIN_EXPONENT = -4;
  private static final int LARGEST_PLAIN_EXPONENT = 8;

  private Digits() {}

  /** A value to six significant digits, without trailing zeros. */
  public static String of(double value) {
    return significant(value, USUAL);
  }

  /** A value to at most this many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? text(rounded(value, digits).stripTrailingZeros())
        : nonFinite(value);
  }

  /** A value down to the second digit of its error, but to at most six significant digits. */
  public static String of(double value, double error) {
    return hasDigits(value, error) && needed(value, error) <= USUAL
        ? matched(value, error)
        : of(value);
  }

  /** A value with its interval: "2.654 +/- 0.012", or "0.5 [0.1, 2]" if that is lopsided. */
  public static String interval(double value, double low, double high) {
    if (low == high || (of(low).equals(of(high)) && high - low < ROUNDING * Math.abs(value))) {
      return of(value);
    }
    double half = (high - low) / 2;
    if (!hasDigits(value, half) || Math.abs(high - value - half) > half / 10) {
      return of(value, half) + " [" + of(low, half) + ", " + of(high, half) + "]";
    }
    return matched(value, half) + " +/- " + text(rounded(half, 2));
  }

  /** A value with enough digits, and six at least, to tell it from another. */
  public static String apart(double value, double other) {
    double gap = Math.abs(value - other);
    return hasDigits(value, gap)
        ? significant(value, Math.max(USUAL, needed(value, gap)))
        : of(value);
  }

  private static boolean hasDigits(double value, double error) {
    return Double.isFinite(value) && Double.isFinite(error) && value != 0 && error > 0;
  }

  private static int needed(double value, double error) {
    return Math.max(
        1, Math.min(MOST, exponent(BigDecimal.valueOf(value)) - exponent(rounded(error, 2)) + 2));
  }

  private static String matched(double value, double error) {
    int scale = needed(value, error) - 1 - exponent(BigDecimal.valueOf(value));
    return text(BigDecimal.valueOf(value).setScale(scale, RoundingMode.HALF_EVEN));
  }

  private static BigDecimal rounded(double value, int digits) {
    BigDecimal number =
        BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return number.setScale(number.scale() + digits - number.precision(), RoundingMode.UNNECESSARY);
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  private static String text(BigDecimal number) {
    int exponent = exponent(number);
    return exponent >= SMALLEST_PLAIN_EXPONENT && exponent <= LARGEST_PLAIN_EXPONENT
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static String nonFinite(double value) {
    if (Double.isNaN(value)) {
      return "n/a";
    }
    return value > 0 ? "inf" : "-inf";
  }
}
