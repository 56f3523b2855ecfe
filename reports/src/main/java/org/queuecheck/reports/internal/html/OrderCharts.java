package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.validation.Row;

/** How a case's approximations settle as their order grows, for the first measure that has any. */
final class OrderCharts {

  private static final Pattern ORDER = Pattern.compile("H\\d+");

  private OrderCharts() {}

  static List<Chart> of(List<MeasureRow> lines) {
    return lines.stream()
        .map(OrderCharts::of)
        .filter(charts -> !charts.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Chart> of(MeasureRow line) {
    var ladders = new LinkedHashMap<String, List<Row.Step>>();
    List<Row> orders =
        line.of(Row.Kind.SOLVER).stream()
            .filter(row -> ORDER.matcher(row.source()).matches())
            .toList();
    for (Row row : line.of(Row.Kind.SOLVER)) {
      if (orders.size() < 2 || !orders.contains(row)) {
        ladders.put(row.source(), row.steps());
      }
    }
    ladders.put(
        "hyperexponential fits",
        orders.stream()
            .sorted(
                Comparator.comparing((Row row) -> row.source().length()).thenComparing(Row::source))
            .map(row -> new Row.Step(row.source(), row.value()))
            .toList());
    return ladders.entrySet().stream()
        .filter(ladder -> ladder.getValue().size() > 1)
        .map(ladder -> chart(line, ladder.getKey(), ladder.getValue()))
        .toList();
  }

  private static Chart chart(MeasureRow line, String name, List<Row.Step> steps) {
    var series = new ArrayList<Chart.Series>();
    series.add(
        new Chart.Series(
            name,
            Chart.Style.LINE,
            IntStream.range(0, steps.size())
                .mapToObj(
                    index ->
                        Chart.Point.of(
                            index,
                            steps.get(index).value(),
                            Digits.significant(steps.get(index).value(), 10)))
                .toList()));
    Optional<Row> target =
        line.of(Row.Kind.SOLVER).stream()
            .filter(row -> !row.approximate() && !ORDER.matcher(row.source()).matches())
            .findFirst()
            .or(line::simulated);
    target.ifPresent(
        row ->
            series.add(
                new Chart.Series(
                    row.source(),
                    Chart.Style.LEVEL,
                    List.of(new Chart.Point(0, row.value(), row.low(), row.high(), "")))));
    return new Chart(
        "Convergence of " + line.measure(),
        "The value at each order, coarsest first."
            + target
                .map(
                    row ->
                        " The dashed line is "
                            + MeasureRow.value(row)
                            + ", from "
                            + row.source()
                            + ".")
                .orElse(""),
        new Chart.Axis("", steps.stream().map(Row.Step::method).toList()),
        false,
        series);
  }
}
