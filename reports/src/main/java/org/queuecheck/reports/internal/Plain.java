package org.queuecheck.reports.internal;

import java.util.Locale;
import java.util.regex.Pattern;

/** Makes users' text safe to show. */
public final class Plain {
  private static final Pattern BREAKS = Pattern.compile("[\\t\\v]+");

  /** Controls, overrides of the writing direction, and what XML cannot hold. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]");

  private static final Pattern WIDE =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHangul}\\x{3000}-\\x{30FF}\\x{FF01}-\\x{FF60}\\x{1F300}-\\x{1FAFF}]");
  private static final Pattern WITHOUT_WIDTH = Pattern.compile("[\\p{Mn}\\p{Cf}]");

  private Plain() {}

  /** The text on one line, with each control character spelled out. */
  public static String line(String text) {
    return UNSAFE
        .matcher(BREAKS.matcher(text).replaceAll(" "))
        .replaceAll(match -> spelled(match.group().codePointAt(0)));
  }

  /** A character by its number, as in [U+001B]. */
  public static String spelled(int character) {
    return String.format(Locale.ROOT, "[U+%04X]", character);
  }

  /** The columns that the text takes in a terminal. */
  public static int width(String text) {
    return (int)
        (text.codePoints().count()
            + WIDE.matcher(text).results().count()
            - WITHOUT_WIDTH.matcher(text).results().count());
  }
}
