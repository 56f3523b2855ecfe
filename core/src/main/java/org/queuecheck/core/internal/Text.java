package org.queuecheck.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers and names as text, the same in every locale. */
public final class Text {
  private Text() {}

  /** The shortest text that reads back as the same double, without a trailing ".0". */
  public static String number(double value) {
    return value == (int) value
        ? Integer.toString((int) value)
        : Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** The value to so many significant digits. */
  public static String rounded(double value, int digits) {
    return number(
        Double.isFinite(value)
            ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
            : value);
  }

  /** A count with thousands separators. */
  public static String count(double value) {
    return value < 1e12 ? String.format(Locale.ROOT, "%,.0f", value) : rounded(value, 2);
  }

  /** A call such as {@code Uniform.between(0, 2)}. */
  public static String call(String method, double... arguments) {
    return method + "(" + list(arguments) + ")";
  }

  /** A Java array expression. */
  public static String array(double[] values) {
    return "new double[] {" + list(values) + "}";
  }

  /** A Java string literal. */
  public static String quoted(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  public static String list(double[] values) {
    return Arrays.stream(values).mapToObj(Text::number).collect(Collectors.joining(", "));
  }
}
