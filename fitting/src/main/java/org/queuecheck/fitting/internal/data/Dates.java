package org.queuecheck.fitting.internal.data;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The days that the text of a date can mean. */
final class Dates {
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+,? )?";
  private static final String END = "(?:[t_:,]| at| -)? *";
  private static final Pattern NUMERIC =
      Pattern.compile(WEEKDAY + "(\\d{1,4})([-./]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{1,2})\\.?" + END);
  private static final Pattern NAMED =
      Pattern.compile(
          WEEKDAY
              + "(?:(\\d{1,2}|\\d{4})\\.?[-/ ]?)?("
              + MONTHS.replace(' ', '|')
              + ")[a-z]*+\\.?[-/ ]*(\\d{1,4})(?:st|nd|rd|th)?(?:[-/, ]+(\\d{4}))?"
              + END);

  /** A log that names no year is read as of a leap year. */
  private static final int SOME_YEAR = 2024;

  /**
   * The day since 1970 if the day is written first, and if the month is. It is NaN where there is
   * no such day.
   */
  record Days(double dayFirst, double monthFirst) {}

  /** Rows that follow each other mostly have the same date. */
  private static volatile Map.Entry<String, Optional<Days>> latest =
      Map.entry("", Optional.empty());

  private Dates() {}

  static boolean isDate(String text) {
    return of(text).isPresent();
  }

  static Optional<Days> of(String text) {
    Map.Entry<String, Optional<Days>> known = latest;
    if (!known.getKey().equals(text)) {
      known =
          Map.entry(
              text,
              parse(text.toLowerCase(Locale.ROOT).strip())
                  .filter(
                      days -> !Double.isNaN(days.dayFirst()) || !Double.isNaN(days.monthFirst())));
      latest = known;
    }
    return known.getValue();
  }

  private static Optional<Days> parse(String text) {
    Matcher numeric = NUMERIC.matcher(text);
    if (numeric.matches()) {
      int first = Integer.parseInt(numeric.group(1));
      int second = Integer.parseInt(numeric.group(3));
      int third = Integer.parseInt(numeric.group(4));
      if (numeric.group(1).length() == 4) {
        return only(day(first, second, third));
      }
      return numeric.group(4).length() == 1
          ? Optional.empty()
          : numeric.group(2).equals(".")
              ? only(day(third, second, first))
              : Optional.of(new Days(day(third, second, first), day(third, first, second)));
    }
    Matcher named = NAMED.matcher(text);
    if (!named.matches()) {
      return Optional.empty();
    }
    int month = 1 + MONTHS.indexOf(named.group(2)) / 4;
    int after = Integer.parseInt(named.group(3));
    if (named.group(1) == null) {
      return only(
          day(named.group(4) == null ? SOME_YEAR : Integer.parseInt(named.group(4)), month, after));
    }
    int before = Integer.parseInt(named.group(1));
    return only(before > 31 ? day(before, month, after) : day(after, month, before));
  }

  private static Optional<Days> only(double day) {
    return Optional.of(new Days(day, day));
  }

  private static double day(int year, int month, int day) {
    try {
      return (double) LocalDate.of(year < 100 ? 2000 + year : year, month, day).toEpochDay();
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }
}
