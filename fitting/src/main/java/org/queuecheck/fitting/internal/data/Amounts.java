package org.queuecheck.fitting.internal.data;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.fitting.internal.Sample;

/** The durations of one column: plain numbers, numbers with units, or lengths on a clock. */
final class Amounts {
  private final Set<Request.Spelling> spellings;
  private final Decimals decimals;
  private final Doubles values = new Doubles();
  private @Nullable Units unit;
  private boolean converted;
  private boolean anyPlain;
  private int clocks;

  Amounts(Set<Request.Spelling> spellings) {
    this.spellings = spellings;
    decimals = new Decimals(spellings);
  }

  /** Adds a cell's value, and says whether it has one. */
  boolean add(Row row, String cell) {
    double value = decimals.read(row, cell, values.size());
    anyPlain |= value > 0;
    value = Double.isNaN(value) ? span(row, cell) : value;
    if (value < 0 || (Double.isNaN(value) && cell.matches("-\\d[\\d:.,]*( days? .*)?"))) {
      throw row.mistake(cell, "is negative, which no duration is. Correct or remove it.");
    }
    if (Double.isNaN(value)) {
      return false;
    }
    if (!Sample.inRange(value)) {
      throw row.mistake(cell, "is outside 1e-100 to 1e100. Correct it, or change the unit.");
    }
    if (anyPlain && unit != null) {
      throw row.mistake(
          cell, "mixes plain numbers with units or h:mm:ss. Write all durations one way.");
    }
    values.add(Math.abs(value));
    return true;
  }

  private double span(Row row, String cell) {
    Matcher clock = Cells.CLOCK.matcher(cell);
    if (clock.matches()) {
      clocks++;
      return in(
          Units.SECONDS,
          seconds(
              Objects.requireNonNullElse(clock.group(1), "0"),
              clock.group(2),
              clock.group(3),
              clock.group(4),
              clock.group(5)));
    }
    List<MatchResult> parts = Cells.amounts(cell);
    if (parts.size() == 1) {
      return in(
          Units.named(parts.get(0).group(2)),
          decimals.read(row, parts.get(0).group(1), values.size()));
    }
    if (!parts.isEmpty()) {
      return in(
          Units.SECONDS,
          parts.stream()
              .mapToDouble(
                  part ->
                      Units.named(part.group(2)).inSeconds(decimals.read(row, part.group(1), -1)))
              .sum());
    }
    Matcher brief = Cells.SHORT_CLOCK.matcher(cell);
    if (brief.matches()) {
      if (brief.group(3) == null && spellings.contains(Request.Spelling.HOURS_MINUTES)) {
        return in(Units.SECONDS, seconds("0", brief.group(1), brief.group(2), "0", null));
      }
      if (brief.group(3) == null && !spellings.contains(Request.Spelling.MINUTES_SECONDS)) {
        throw row.mistake(
            cell,
            "could be m:ss or h:mm. Give --clock m:ss or --clock h:mm, or --gaps if it is a time of"
                + " day.");
      }
      return in(Units.SECONDS, seconds("0", "0", brief.group(1), brief.group(2), brief.group(3)));
    }
    if (cell.length() < 30 && Cells.ISO_DURATION.matcher(cell).matches()) {
      return span(row, cell.replaceAll("[PT]", ""));
    }
    return Double.NaN;
  }

  private static double seconds(
      String days, String hours, String minutes, String seconds, @Nullable String fraction) {
    long whole =
        86_400 * Long.parseLong(days)
            + 3600 * Long.parseLong(hours)
            + 60 * Long.parseLong(minutes)
            + Long.parseLong(seconds);
    return fraction == null ? (double) whole : Double.parseDouble(whole + "." + fraction);
  }

  /** One unit is kept. With a second, all values become seconds. */
  private double in(Units own, double amount) {
    Units earlier = unit;
    if (earlier != null && earlier != own && !converted) {
      IntStream.range(0, values.size()).forEach(index -> values.change(index, earlier::inSeconds));
      converted = true;
    }
    unit = converted ? Units.SECONDS : own;
    return converted ? own.inSeconds(amount) : amount;
  }

  int size() {
    return values.size();
  }

  double step() {
    return decimals.step();
  }

  boolean areClocks() {
    return clocks == values.size();
  }

  /** The name of the values' unit, if they have one. */
  Optional<String> unit() {
    return Optional.ofNullable(unit).map(known -> known.name().toLowerCase(Locale.ROOT));
  }

  double[] finish(char separator, Consumer<String> notes) {
    decimals.finish(values, separator, converted).forEach(notes);
    if (converted || clocks > 0) {
      notes.accept(
          converted
              ? "The durations have several units, and are read as seconds."
              : "Durations written as h:mm:ss are read as seconds.");
    }
    return values.toArray();
  }
}
