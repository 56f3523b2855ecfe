package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.reports.internal.Mark;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Row;

/**
 * One case as the page shows it.
 *
 * @param id its anchor in the page
 */
public record CaseView(String id, CaseResult result, List<MeasureRow> lines) {
  private static final List<Column> COLUMNS =
      List.of(
          new Column(Row.Kind.SOLVER, "Analytic", ""),
          new Column(Row.Kind.SIMULATION, "Simulated", "95% interval"),
          new Column(Row.Kind.CLAIM, "Printed", "or claimed"));

  /** The column for one kind of figure. */
  public record Column(Row.Kind kind, String title, String remark) {}

  static CaseView of(String id, CaseResult result) {
    var lines = new ArrayList<MeasureRow>();
    result.rows().stream()
        .collect(Collectors.groupingBy(Row::measure, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (measure, rows) ->
                lines.add(new MeasureRow(id + "-" + (lines.size() + 1), measure, rows)));
    return new CaseView(id, result, List.copyOf(lines));
  }

  /** The columns that have something to show. */
  public List<Column> columns() {
    return COLUMNS.stream()
        .filter(column -> result.rows().stream().anyMatch(row -> row.kind() == column.kind()))
        .toList();
  }

  /** The keys under which the filter finds it. */
  public String verdicts() {
    return Badge.keys(result.rows()) + (result.failure() == null ? "" : " failed");
  }

  /** Why it has no figures, if it is an unstable or invalid point of a sweep. */
  public Optional<Mark> mark() {
    return Mark.of(result);
  }

  /** The size of its simulation, in words. */
  public String effort() {
    CaseResult.Run run = Objects.requireNonNull(result.run());
    return "Simulated in "
        + Overview.counted(run.replications(), "replication")
        + " of length "
        + Digits.significant(run.horizon(), 3)
        + (run.warmUp() == 0
            ? " from the start"
            : " after a warm-up of " + Digits.significant(run.warmUp(), 3))
        + ", with "
        + Overview.counted(run.events(), "event")
        + " in all.";
  }

  public List<Chart> charts() {
    return Stream.of(
            TimeCharts.of(lines, result.model() == null ? Map.of() : result.model().schedules()),
            StateCharts.of(lines),
            List.of(DifferenceChart.of(lines)),
            OrderCharts.of(lines))
        .flatMap(List::stream)
        .filter(chart -> !chart.series().isEmpty())
        .toList();
  }

  /** The diagram of a state model. */
  public Optional<DiagramView> diagram() {
    return Optional.ofNullable(result.model())
        .map(CaseResult.ModelText::diagram)
        .filter(states -> !states.isEmpty())
        .map(DiagramView::new);
  }
}
