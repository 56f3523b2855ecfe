package org.queuecheck.fitting.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells values that can be read as durations, but are something else. */
final class Disguises {
  private static final Pattern METRIC =
      Pattern.compile(
          "(?iu)(.*["
              + " _.])?(metric|measure|measurement|variable|unit|counter|stat|statistic|series|field|metrik|einheit|метрика)s?(["
              + " _.]?(name|type))?|__name__");
  private static final Pattern VALUE = Pattern.compile("(?iu).*(value|wert|valeur|valor|значен).*");
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?iu)dur(ati|ée|aci|ata|\\b)|dauer|latenc|wait|talk|handl|length|длит|тривал");

  /** Only under these names are numbers as large as the time since 1970 taken for durations. */
  private static final Pattern TIMING = Pattern.compile("(?i)duration|latenc");

  private static final Pattern MOMENT =
      Pattern.compile(
          "(?iu)start|begin|end|stop|since|until|from|ed$|stamp|date|epoch|["
              + " _]at$|(?-i:At$)|начал|оконч");
  private static final Pattern INSTANT =
      Pattern.compile(
          "(?iu)(call["
              + " _]?)?(arriv(al|ed)|start(ed)?|end(ed)?|answered|created|beginn?|ende|ankunft|uhrzeit|date|datum|timestamp|начало)(["
              + " _]?(at|time|zeit))?");

  /** The numbers that a spreadsheet gives to the first days of these years. */
  private static final double EXCEL_2000 = 36_526;

  private static final double EXCEL_2065 = 60_268;
  private static final int ENOUGH = 8;
  private static final double EARLIEST_HOUR = 4;

  /** Groups whose medians differ by this factor are hardly the same thing. */
  private static final double APART = 20;

  private Disguises() {}

  /** Times since 1970, and times of day that run in order or are never short. */
  static boolean areInstants(String name, double[] values, boolean clocks) {
    // Exports write 0 for an instant that never came.
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(value -> clocks || value > 0).summaryStatistics();
    if (range.getCount() < 2
        || ((clocks ? LENGTH : TIMING).matcher(name).find() && !MOMENT.matcher(name).find())) {
      return false;
    }
    if (INSTANT.matcher(name).matches()
        && (clocks ? range.getMax() <= Instants.DAY : areSpreadsheetDays(range))) {
      return true;
    }
    return clocks
        ? range.getMax() <= Instants.DAY
            && ((values.length >= ENOUGH && areInOrder(values, 0.85))
                || range.getMin() >= EARLIEST_HOUR * 3600)
        : Instants.epochUnit(range.getMin(), range.getMax()).isPresent();
  }

  static boolean areSpreadsheetDays(DoubleSummaryStatistics range) {
    return range.getMin() >= EXCEL_2000 && range.getMax() < EXCEL_2065;
  }

  /** Whether this share of the changes, of which there are some, go the same way. */
  static boolean areInOrder(double[] values, double share) {
    int up = 0;
    int down = 0;
    for (int i = 1; i < values.length; i++) {
      up += values[i] > values[i - 1] ? 1 : 0;
      down += values[i] < values[i - 1] ? 1 : 0;
    }
    return up + down >= ENOUGH - 1
        && Math.max(up, down) >= (up + down < 3 * ENOUGH ? 1 : share) * (up + down);
  }

  /** The columns that say by their name what each row measures. */
  static int[] metricColumns(Layout layout) {
    return IntStream.range(0, layout.width())
        .filter(
            column ->
                METRIC.matcher(layout.nameOf(column)).matches()
                    && !layout.nameOf(column).matches("(?i)(business|org\\w*|care|hospital).unit.*")
                    && !Cells.isValue(layout.sample().get(0).cell(column)))
        .toArray();
  }

  /** A load test writes a row for each metric of a request, so its instants repeat. */
  static void requireOneMetric(Layout layout, Set<Integer> conditions) {
    for (int column : metricColumns(layout)) {
      List<String> kinds =
          layout.sample().stream()
              .map(row -> row.cell(column))
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .toList();
      if (kinds.size() > 1
          && !conditions.contains(column)
          && layout.nameOf(column).matches("(?iu).*(metri[ck]|метрик|measure|__name__).*")) {
        throw layout.top().mistake(pooled(layout, column, kinds));
      }
    }
  }

  static String pooled(Layout layout, int column, Collection<String> kinds) {
    String name =
        layout.nameOf(column).isEmpty() ? String.valueOf(column + 1) : layout.nameOf(column);
    return "the rows measure different things, by column "
        + layout.label(column)
        + ": "
        + kinds.stream().limit(12).map(Row::quoted).collect(Collectors.joining(", "))
        + ". Choose one with --where "
        + Row.quoted(name + "=" + kinds.iterator().next())
        + ", or pool them with --as-is.";
  }

  /** Looks for a column of labels by which the values fall into groups of very different size. */
  static void checkGroups(
      Layout layout, List<Row> rows, double[] amounts, int column, Consumer<String> notes) {
    for (int labels = 0; labels < Math.min(layout.width(), 100); labels++) {
      var groups = new LinkedHashMap<String, List<Double>>();
      for (int index = 0; index < rows.size(); index++) {
        Row row = rows.get(index);
        if (labels != column
            && !row.cell(labels).isEmpty()
            && !Character.isDigit(row.cell(labels).charAt(0))) {
          groups.computeIfAbsent(row.cell(labels), key -> new ArrayList<>()).add(amounts[index]);
        }
      }
      groups.values().removeIf(values -> values.size() < (rows.size() < 30 ? 5 : 10));
      DoubleSummaryStatistics medians =
          groups.values().stream()
              .mapToDouble(values -> values.stream().sorted().toList().get(values.size() / 2))
              .summaryStatistics();
      long constant =
          groups.values().stream()
              .filter(values -> values.stream().distinct().count() == 1)
              .count();
      if (groups.size() > 1
          && ((medians.getMin() > 0 && medians.getMax() > APART * medians.getMin())
              || (constant > 0 && constant < groups.size()))) {
        if (VALUE.matcher(layout.nameOf(column)).matches()) {
          throw layout.top().mistake(pooled(layout, labels, groups.keySet()));
        }
        notes.accept("It may be that " + pooled(layout, labels, groups.keySet()));
        return;
      }
    }
  }
}
