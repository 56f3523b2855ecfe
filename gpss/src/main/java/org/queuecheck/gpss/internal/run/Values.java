package org.queuecheck.gpss.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.text.Mistake;

/**
 * The values of a run are doubles. A string is a NaN that holds its number in this table, and the
 * plain NaN is a value that was never given.
 */
public final class Values {
  public static final double UNSPECIFIED = Double.NaN;
  private static final int MOST_CHARACTERS = 20_000_000;

  private final List<String> strings = new ArrayList<>();
  private final Map<String, Double> known = new HashMap<>();
  private long characters;

  double of(String text) {
    return known.computeIfAbsent(
        text,
        key -> {
          characters += text.length() + 50;
          if (characters > MOST_CHARACTERS) {
            throw Mistake.limit(
                "the run has built more than 20 MB of strings, which is the limit. Build fewer.");
          }
          strings.add(text);
          return Double.longBitsToDouble(Double.doubleToRawLongBits(UNSPECIFIED) + strings.size());
        });
  }

  static boolean isString(double value) {
    return Double.isNaN(value) && (int) Double.doubleToRawLongBits(value) != 0;
  }

  /** Any value as a message or a string shows it. */
  public String text(double value) {
    return isString(value)
        ? strings.get((int) Double.doubleToRawLongBits(value) - 1)
        : Double.isNaN(value) ? "UNSPECIFIED" : Text.rounded(value, 15);
  }

  /** Refuses what is no number. */
  static double number(double value) {
    if (Double.isNaN(value)) {
      throw Mistake.of(
          "a number is needed, but the value is %s. Give it a number first.",
          isString(value) ? "a string" : "UNSPECIFIED");
    }
    return value;
  }

  /** A number cut down to a whole one, which must not be below a least value. */
  static int whole(double value, int least, String what) {
    if (!(number(value) >= least && value <= Integer.MAX_VALUE)) {
      throw Mistake.of(
          "%s is %s. Give a number from %s to 2,147,483,647.",
          what, Text.rounded(value, 10), Text.count(least));
    }
    return (int) value;
  }
}
