package org.queuecheck.reports.internal.html;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.reports.internal.Mark;
import org.queuecheck.validation.Row;

/** One measure over two parameters, as a shaded table: the first runs down, the second across. */
public record HeatMap(
    String title, String down, String across, List<String> headings, List<Strip> strips) {
  /** The number of shades in results.css. */
  private static final int SHADES = 8;

  /** One row of the table. */
  public record Strip(String heading, List<Cell> cells) {}

  /**
   * One point.
   *
   * @param anchor its case's; empty if the run was interrupted before it
   * @param look its class in the style sheet
   */
  public record Cell(String text, String anchor, String look, boolean disagrees) {}

  static HeatMap of(String title, List<String> parameters, List<Plotted> points) {
    DoubleSummaryStatistics range =
        points.stream()
            .flatMap(point -> point.best().stream())
            .mapToDouble(Row::value)
            .filter(Double::isFinite)
            .summaryStatistics();
    var cells = new HashMap<List<Double>, Cell>();
    points.forEach(point -> cells.put(point.place(), cell(point, range)));
    var missing = new Cell("", "", "blank", false);
    List<Double> columns = values(points, 1);
    return new HeatMap(
        title,
        parameters.get(0),
        parameters.get(1),
        columns.stream().map(HeatMap::heading).toList(),
        values(points, 0).stream()
            .map(
                first ->
                    new Strip(
                        heading(first),
                        columns.stream()
                            .map(second -> cells.getOrDefault(List.of(first, second), missing))
                            .toList()))
            .toList());
  }

  private static List<Double> values(List<Plotted> points, int parameter) {
    return points.stream().map(point -> point.at(parameter)).distinct().sorted().toList();
  }

  private static String heading(double value) {
    return Digits.significant(value, 12);
  }

  private static Cell cell(Plotted point, DoubleSummaryStatistics range) {
    CaseView view = point.view();
    return point
        .best()
        .map(
            row ->
                new Cell(
                    text(row), view.id(), "shade-" + shade(row.value(), range), point.disagrees()))
        .orElseGet(
            () ->
                new Cell(
                    view.mark()
                        .map(Mark::word)
                        .orElse(view.result().failure() == null ? "no figure" : "failed"),
                    view.id(),
                    "blank",
                    false));
  }

  private static String text(Row row) {
    return row.kind() == Row.Kind.SIMULATION
        ? MeasureRow.value(row)
        : (row.approximate() ? "~" : "") + MeasureRow.typeset(Digits.significant(row.value(), 4));
  }

  private static int shade(double value, DoubleSummaryStatistics range) {
    double span = range.getMax() - range.getMin();
    return span > 0
        ? (int) Math.max(0, Math.min(SHADES - 1, SHADES * (value - range.getMin()) / span))
        : 0;
  }
}
