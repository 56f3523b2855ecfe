package org.queuecheck.fitting.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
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
  private static final int ENOUGH = 8;
  private static final double EARLIEST_HOUR = 4;

  /** Groups whose medians differ by this factor are hardly the same thing. */
  private static final double APART = 20;

  private Disguises() {}

  /** Times since 1970, and times of day that run in order or are never short. */
  static boolean areInstants(double[] values, boolean clocks) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    if (values.length < 2) {
      return false;
    }
    return clocks
        ? range.getMax() <= Instants.DAY
            && ((values.length >= ENOUGH && areInOrder(values, 0.85))
                || range.getMin() >= EARLIEST_HOUR * 3600)
        : Instants.epochUnit(range.getMin(), range.getMax()).isPresent();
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
                    && !Cells.isValue(layout.sample().get(0).cell(column)))
        .toArray();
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
  static void checkGroups(Layout layout, List<Row> rows, int column, Consumer<String> notes) {
    for (int labels = 0; labels < Math.min(layout.width(), 100); labels++) {
      var groups = new LinkedHashMap<String, List<Double>>();
      for (Row row : rows) {
        if (Cells.PLAIN.matcher(row.cell(column)).matches()
            && !row.cell(labels).isEmpty()
            && !Character.isDigit(row.cell(labels).charAt(0))) {
          groups
              .computeIfAbsent(row.cell(labels), key -> new ArrayList<>())
              .add(Double.valueOf(row.cell(column).replace(',', '.')));
        }
      }
      groups.values().removeIf(values -> values.size() < 5);
      DoubleSummaryStatistics medians =
          groups.values().stream()
              .mapToDouble(values -> values.stream().sorted().toList().get(values.size() / 2))
              .summaryStatistics();
      long constant =
          groups.values().stream()
              .filter(values -> values.stream().distinct().count() == 1)
              .count();
      if (groups.size() > 1
          && (medians.getMax() > APART * medians.getMin()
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
