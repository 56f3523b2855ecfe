package org.queuecheck.fitting.internal.data;

import java.time.DateTimeException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;

/** The instants of one or two columns: dates with times, times of day, or numbers. */
final class Instants {
  static final double DAY = 86_400;

  /** How the instants are written, which must be the same for all. */
  enum Kind {
    NUMBER,
    TIME_OF_DAY,
    LOCAL,
    ZONED
  }

  private final Set<Request.Spelling> spellings;
  private final Amounts numbers;

  /** Seconds from the midnight before the first instant, on its own clock. */
  private final Doubles dayFirst = new Doubles();

  private final Doubles monthFirst = new Doubles();
  private @Nullable Kind kind;
  private Dates.@Nullable Days origin;
  private int firstOffset;
  private String ambiguous = "";
  private boolean onClock;

  Instants(Set<Request.Spelling> spellings) {
    this.spellings = spellings;
    numbers = new Amounts(spellings);
  }

  /** The seconds in one unit of these numbers, if they count from 1970. */
  static OptionalDouble epochUnit(double least, double most) {
    return DoubleStream.of(1, 1e3, 1e6, 1e9)
        .filter(
            perSecond ->
                least >= 9e8 * perSecond && most <= 2.5e9 * perSecond && most - least < 0.1 * least)
        .findFirst();
  }

  void add(Row row, String cell) {
    Optional<Stamp> stamp = kind == Kind.NUMBER ? Optional.empty() : Stamp.of(cell);
    if (stamp.isEmpty() && !((kind == null || kind == Kind.NUMBER) && numbers.add(row, cell))) {
      throw row.mistake(
          cell,
          "is not an instant like those above it. Write it as 2026-03-02 08:15:37, or remove it.");
    }
    Kind own =
        stamp
            .map(
                known ->
                    known.date().isEmpty()
                        ? Kind.TIME_OF_DAY
                        : known.zone().isEmpty() ? Kind.LOCAL : Kind.ZONED)
            .orElse(Kind.NUMBER);
    if (kind != null && kind != own) {
      throw row.mistake(
          cell,
          "has a date or a zone where the instants before it have none, or the reverse. Write all"
              + " one way.");
    }
    kind = own;
    try {
      stamp.ifPresent(known -> add(known, Dates.of(known.date()).orElse(new Dates.Days(0, 0))));
    } catch (DateTimeException unknown) {
      throw row.mistake(cell, "has a zone that is not known. Write it as +01:00.");
    }
  }

  private void add(Stamp stamp, Dates.Days days) {
    int offset =
        stamp.zone().isEmpty()
            ? 0
            : stamp.offset(
                (long) (Double.isNaN(days.dayFirst()) ? days.monthFirst() : days.dayFirst()));
    if (origin == null) {
      origin = days;
      firstOffset = offset;
    }
    if (ambiguous.isEmpty() && days.dayFirst() != days.monthFirst()) {
      ambiguous = stamp.date().strip();
      Arrays.stream(dayFirst.toArray()).forEach(monthFirst::add);
    }
    dayFirst.add(
        (days.dayFirst() - origin.dayFirst()) * DAY + (firstOffset - offset) + stamp.seconds());
    if (!ambiguous.isEmpty()) {
      monthFirst.add(
          (days.monthFirst() - origin.monthFirst()) * DAY
              + (firstOffset - offset)
              + stamp.seconds());
    }
  }

  int size() {
    return numbers.size() + dayFirst.size();
  }

  boolean areTimesOfDay() {
    return kind == Kind.TIME_OF_DAY;
  }

  /** Whether the finished instants are seconds from a midnight. */
  boolean areOnClock() {
    return onClock;
  }

  Optional<String> unit() {
    return onClock ? Optional.of("seconds") : numbers.unit();
  }

  double[] finish(char separator, Consumer<String> notes) {
    onClock = kind != Kind.NUMBER;
    return onClock ? ofDates() : ofNumbers(numbers.finish(separator, notes), notes);
  }

  private double[] ofNumbers(double[] values, Consumer<String> notes) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(value -> value > 0).summaryStatistics();
    Require.that(
        range.getCount() == values.length
            || range.getCount() < 2
            || epochUnit(range.getMin(), range.getMax()).isEmpty(),
        "some instants are 0 among times since 1970. Empty those cells, or remove their rows.");
    if (numbers.unit().isEmpty()
        && range.getCount() == values.length
        && Disguises.areSpreadsheetDays(range)) {
      notes.accept(
          "The instants may be a spreadsheet's day numbers. If they are, the durations are in"
              + " days.");
    }
    (range.getCount() == values.length
            ? epochUnit(range.getMin(), range.getMax())
            : OptionalDouble.empty())
        .ifPresent(
            perSecond -> {
              double midnight = Math.floor(range.getMin() / perSecond / DAY) * DAY * perSecond;
              Arrays.setAll(
                  values, index -> Math.rint((values[index] - midnight) / perSecond * 1e6) / 1e6);
              notes.accept(
                  "The instants are read as "
                      + (perSecond == 1
                          ? ""
                          : perSecond == 1e3 ? "milli" : perSecond == 1e6 ? "micro" : "nano")
                      + "seconds since 1970, in UTC.");
              onClock = true;
            });
    return values;
  }

  private double[] ofDates() {
    if (ambiguous.isEmpty()) {
      return dayFirst.toArray();
    }
    List<double[]> readings =
        Stream.of(
                spellings.contains(Request.Spelling.MONTH_FIRST) ? null : dayFirst,
                spellings.contains(Request.Spelling.DAY_FIRST) ? null : monthFirst)
            .filter(Objects::nonNull)
            .map(Doubles::toArray)
            .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN))
            .toList();
    Require.that(
        !readings.isEmpty(),
        "dates such as %s do not all have the day first, or all the month. Correct them, or change"
            + " --dates.",
        Row.quoted(ambiguous));
    Require.that(
        readings.size() == 1 || Arrays.equals(readings.get(0), readings.get(1)),
        "%s could have the day or the month first. Give --dates dmy or --dates mdy.",
        Row.quoted(ambiguous));
    return readings.get(0);
  }
}
