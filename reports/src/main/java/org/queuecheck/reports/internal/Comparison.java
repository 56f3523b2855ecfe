package org.queuecheck.reports.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/**
 * The answers for one measure, side by side.
 *
 * @param judged the one of them whose verdict the line shows
 */
public record Comparison(
    Optional<Row> analytic, Optional<Row> simulated, Optional<Row> claim, Row judged) {
  /** A line for each claim, each solver that disagrees, and each measure with neither. */
  public static List<Comparison> of(CaseResult result) {
    return result.rows().stream()
        .collect(Collectors.groupingBy(Row::measure, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(rows -> ofMeasure(rows).stream())
        .toList();
  }

  private static List<Comparison> ofMeasure(List<Row> rows) {
    Optional<Row> simulated = ofKind(rows, Row.Kind.SIMULATION).findFirst();
    List<Row> solvers =
        ofKind(rows, Row.Kind.SOLVER).sorted(Comparator.comparing(Row::approximate)).toList();
    Optional<Row> best = solvers.stream().findFirst();
    List<Comparison> lines = new ArrayList<>();
    for (Row solver : solvers) {
      if (solver.verdict().equals(Optional.of(Verdict.DISAGREES))) {
        lines.add(new Comparison(Optional.of(solver), simulated, Optional.empty(), solver));
      }
    }
    for (Row claim : ofKind(rows, Row.Kind.CLAIM).toList()) {
      String against = claim.judgement() == null ? "" : claim.judgement().against();
      Optional<Row> reference =
          solvers.stream().filter(solver -> solver.source().equals(against)).findFirst();
      lines.add(new Comparison(reference.or(() -> best), simulated, Optional.of(claim), claim));
    }
    return lines.isEmpty()
        ? List.of(
            new Comparison(
                best, simulated, Optional.empty(), best.or(() -> simulated).orElseThrow()))
        : lines;
  }

  private static Stream<Row> ofKind(List<Row> rows, Row.Kind kind) {
    return rows.stream().filter(row -> row.kind() == kind);
  }

  public String measure() {
    return judged.measure();
  }

  /** The verdict's name; empty if there was nothing to compare. */
  public String verdict() {
    return judged.verdict().map(Verdict::name).orElse("");
  }

  public String note() {
    return judged.judgement() == null ? "" : judged.judgement().note();
  }

  /** Whether it is a state's probability that nobody claimed and nothing contradicts. */
  public boolean isRoutineState() {
    return measure().startsWith("p(") && Timed.of(measure()).isEmpty() && isRoutine();
  }

  /** Whether nobody claimed it and nothing contradicts it. */
  public boolean isRoutine() {
    return claim.isEmpty() && !judged.verdict().equals(Optional.of(Verdict.DISAGREES));
  }
}
