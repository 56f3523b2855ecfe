package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.validation.Row;

/**
 * All figures for one measure, which make one line of a case's table.
 *
 * @param id its anchor in the page
 */
public record MeasureRow(String id, String measure, List<Row> rows) {
  public List<Row> of(Row.Kind kind) {
    return rows.stream().filter(row -> row.kind() == kind).toList();
  }

  Optional<Row> simulated() {
    return of(Row.Kind.SIMULATION).stream().findFirst();
  }

  /** Whether its figures differ in verdict, so that each needs its own sign. */
  public boolean isMixed() {
    return Badge.among(rows).size() > 1;
  }

  /** Each note once; with its sources, unless every judged figure has it. */
  public List<String> notes() {
    var sources = new LinkedHashMap<String, List<String>>();
    for (Row row : rows) {
      if (row.judgement() != null) {
        sources
            .computeIfAbsent(row.judgement().note(), note -> new ArrayList<>())
            .add(row.source());
      }
    }
    return sources.entrySet().stream()
        .filter(entry -> !entry.getKey().isEmpty())
        .map(
            entry ->
                (sources.size() == 1 ? "" : String.join(", ", entry.getValue()) + ": ")
                    + entry.getKey())
        .toList();
  }

  /** The smallest error that even its least precise comparison would have shown, if any. */
  public String detectable() {
    return rows.stream()
        .map(Row::judgement)
        .filter(Objects::nonNull)
        .map(Row.Judgement::detectable)
        .filter(Double::isFinite)
        .max(Double::compare)
        .map(error -> Digits.significant(error, 2))
        .orElse("");
  }

  /** A figure as printed, or with its interval where that is wide enough to matter. */
  public static String value(Row row) {
    if (!row.printed().isEmpty()) {
      return row.printed();
    }
    boolean sharp = row.high() - row.low() <= 1e-6 * Math.abs(row.value());
    boolean ranged = row.kind() == Row.Kind.SIMULATION || (row.approximate() && !sharp);
    return (row.approximate() ? "≈ " : "")
        + typeset(
            ranged ? Digits.interval(row.value(), row.low(), row.high()) : Digits.of(row.value()));
  }

  /** The source of a figure, unless its column says it already. */
  public static String remark(Row row) {
    return row.kind() == Row.Kind.SIMULATION ? "" : row.source();
  }

  static String typeset(String digits) {
    return digits.replace("+/-", "±").replace("inf", "∞").replace(", ", ",\u00a0");
  }
}
