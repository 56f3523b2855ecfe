package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.validation.Row;

/** How far each figure lies from the simulated one, in units of the simulation's interval. */
final class DifferenceChart {
  /** One gross error would otherwise flatten all the rest. */
  private static final int FARTHEST = 5;

  private DifferenceChart() {}

  static Chart of(List<MeasureRow> lines) {
    var measures = new ArrayList<String>();
    var sources = new Sources();
    for (MeasureRow line : lines) {
      Optional<Row> run =
          line.simulated()
              .filter(row -> row.low() < row.high() && Double.isFinite(row.high() - row.low()));
      if (run.isPresent() && line.rows().size() > 1) {
        line.rows().stream()
            .filter(row -> row.kind() != Row.Kind.SIMULATION)
            .forEach(row -> sources.add(row, point(measures.size(), row, run.get())));
        measures.add(line.measure());
      }
    }
    var series = new ArrayList<>(sources.series(kind -> Chart.Style.MARKS));
    if (!measures.isEmpty()) {
      series.add(
          new Chart.Series(
              "simulation", Chart.Style.LEVEL, List.of(new Chart.Point(0, 0, -1, 1, ""))));
    }
    return new Chart(
        "Differences from the simulation",
        "In units of the 95% interval, which is the band. About one true value in 20 lies outside"
            + " it by chance. Points beyond ±"
            + FARTHEST
            + " are drawn there.",
        new Chart.Axis("", measures),
        false,
        series);
  }

  /** An interval can be lopsided, so the unit is its reach on the figure's side. */
  private static Chart.Point point(int x, Row row, Row run) {
    double gap = row.value() - run.value();
    double units =
        gap == 0 ? 0 : gap / (gap > 0 ? run.high() - run.value() : run.value() - run.low());
    return Chart.Point.of(
        x,
        Math.max(-FARTHEST, Math.min(FARTHEST, units)),
        MeasureRow.typeset(Digits.significant(units, 3)));
  }
}
