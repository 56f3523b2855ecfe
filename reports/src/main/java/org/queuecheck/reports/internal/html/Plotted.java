package org.queuecheck.reports.internal.html;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.SweepPoint;
import org.queuecheck.validation.Verdict;

/** The figures of one plotted measure at one point of a sweep. */
record Plotted(CaseView view, List<Double> place, String measure) {
  static Plotted of(CaseView view, int measureIndex) {
    SweepPoint point = Objects.requireNonNull(view.result().point());
    return new Plotted(
        view, List.copyOf(point.parameters().values()), point.measures().get(measureIndex));
  }

  double at(int parameter) {
    return place.get(parameter);
  }

  /** The tightest answer, an exact one if there is any. */
  Optional<Row> analytic() {
    return rows()
        .filter(row -> row.kind() == Row.Kind.SOLVER)
        .min(
            Comparator.comparing(Row::approximate)
                .thenComparingDouble(row -> row.high() - row.low()));
  }

  Optional<Row> simulated() {
    return rows().filter(row -> row.kind() == Row.Kind.SIMULATION).findFirst();
  }

  /** An exact answer, or else the simulation's, or else an approximate one. */
  Optional<Row> best() {
    return analytic().filter(row -> !row.approximate()).or(this::simulated).or(this::analytic);
  }

  boolean disagrees() {
    return rows().anyMatch(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)));
  }

  private Stream<Row> rows() {
    return view.result().rows().stream().filter(row -> row.measure().equals(measure));
  }
}
