package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.queuecheck.validation.Row;

/** Gathers the points of a chart into one series for each source of figures. */
final class Sources {
  private record Source(Row.Kind kind, String name) {}

  private final Map<Source, List<Chart.Point>> points = new LinkedHashMap<>();

  void add(Row row, Chart.Point point) {
    points
        .computeIfAbsent(new Source(row.kind(), row.source()), source -> new ArrayList<>())
        .add(point);
  }

  List<Chart.Series> series(Function<Row.Kind, Chart.Style> style) {
    return points.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().kind()))
        .map(
            entry ->
                new Chart.Series(
                    entry.getKey().name(), style.apply(entry.getKey().kind()), entry.getValue()))
        .toList();
  }
}
