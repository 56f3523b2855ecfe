package org.queuecheck.reports.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.reports.internal.Comparison;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.reports.internal.Mark;
import org.queuecheck.reports.internal.Sentences;
import org.queuecheck.reports.internal.Timed;
import org.queuecheck.reports.internal.text.Grid.Column;
import org.queuecheck.reports.internal.text.Grid.Content;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** One case in a text report: its model, its answers side by side, and what to know of them. */
final class CaseSection {
  private final CaseResult result;
  private final Page page;

  CaseSection(CaseResult result, Page page) {
    this.result = result;
    this.page = page;
  }

  /**
   * Writes it, with only the likeliest states, and some points of each curve, if there are too
   * many.
   */
  void write(int mostStates) {
    page.heading(result.scenario() + ": " + result.name());
    if (result.model() != null) {
      page.paragraph("Model " + result.model().kendall() + ". " + result.model().words());
    }
    Mark.of(result).ifPresent(mark -> page.paragraph(mark.sentence()));
    methods();
    List<Comparison> all = Comparison.of(result);
    Set<Comparison> hidden =
        all.stream()
            .filter(Comparison::isRoutineState)
            .sorted(Comparator.comparingDouble(line -> -line.judged().value()))
            .skip(mostStates)
            .collect(Collectors.toSet());
    Set<Comparison> skipped = skippedPoints(all, 2L * mostStates);
    List<Comparison> shown =
        all.stream().filter(line -> !hidden.contains(line) && !skipped.contains(line)).toList();
    page.table(grid(shown));
    if (!hidden.isEmpty()) {
      page.paragraph(
          "The report has "
              + Sentences.count(hidden.size(), "more state probability", "more state probabilities")
              + ".");
    }
    if (!skipped.isEmpty()) {
      page.paragraph(
          "The report has "
              + Sentences.count(skipped.size(), "more figure in time", "more figures in time")
              + ".");
    }
    notes(shown);
    result.warnings().forEach(warning -> page.paragraph("Warning: " + warning));
  }

  /** Thins each curve evenly to about so many points. */
  private static Set<Comparison> skippedPoints(List<Comparison> lines, long most) {
    return lines.stream()
        .filter(line -> line.isRoutine() && Timed.of(line.measure()).isPresent())
        .collect(Collectors.groupingBy(line -> Timed.of(line.measure()).orElseThrow().curve()))
        .values()
        .stream()
        .flatMap(
            curve ->
                IntStream.range(0, curve.size())
                    .filter(i -> i % (1 + (curve.size() - 2) / most) != 0 && i < curve.size() - 1)
                    .mapToObj(curve::get))
        .collect(Collectors.toSet());
  }

  private void methods() {
    List<String> solvers =
        result.rows().stream()
            .filter(row -> row.kind() == Row.Kind.SOLVER)
            .map(row -> row.source() + (row.approximate() ? " (approximate)" : ""))
            .distinct()
            .toList();
    List<String> sentences = new ArrayList<>();
    if (!solvers.isEmpty()) {
      sentences.add("Solved by " + String.join(", ", solvers) + ".");
    }
    if (result.run() != null) {
      sentences.add(
          "Simulated in "
              + result.run().replications()
              + " replications of length "
              + Digits.significant(result.run().horizon(), 3)
              + ".");
    }
    if (!sentences.isEmpty()) {
      page.paragraph(String.join(" ", sentences));
    }
    if (solvers.isEmpty() && !result.declined().isEmpty()) {
      page.table(
          new Grid(
              "No solver applies to " + result.name(),
              List.of(
                  Column.of(
                      "Solver",
                      Content.TEXT,
                      List.copyOf(result.declined().keySet()),
                      name -> name),
                  Column.of(
                      "Reason",
                      Content.TEXT,
                      List.copyOf(result.declined().values()),
                      reason -> reason))));
    }
  }

  private Grid grid(List<Comparison> lines) {
    return new Grid(
        "Figures for " + result.name(),
        List.of(
            Column.of("Measure", Content.TEXT, lines, Comparison::measure),
            Column.of(
                "Analytic",
                Content.NUMBER,
                lines,
                line -> line.analytic().map(CaseSection::analytic).orElse("")),
            Column.of(
                "Simulated",
                Content.NUMBER,
                lines,
                line ->
                    line.simulated()
                        .map(row -> Digits.interval(row.value(), row.low(), row.high()))
                        .orElse("")),
            Column.of(
                "Claim",
                Content.NUMBER,
                lines,
                line ->
                    line.claim()
                        .map(
                            row -> row.printed().isEmpty() ? Digits.of(row.value()) : row.printed())
                        .orElse("")),
            Column.of(
                "Source",
                Content.TEXT,
                lines,
                line ->
                    line.claim()
                        .map(Row::source)
                        .orElseGet(
                            () ->
                                line.judged().verdict().equals(Optional.of(Verdict.DISAGREES))
                                    ? line.judged().source()
                                    : "")),
            Column.of("Verdict", Content.VERDICT, lines, Comparison::verdict)));
  }

  static String analytic(Row row) {
    return (row.approximate() ? "~" : "") + Digits.of(row.value(), (row.high() - row.low()) / 2);
  }

  /** Each distinct note once, after the figures that it is about. */
  private void notes(List<Comparison> lines) {
    lines.stream()
        .filter(line -> !line.note().isEmpty())
        .collect(
            Collectors.groupingBy(
                Comparison::note,
                LinkedHashMap::new,
                Collectors.mapping(
                    line ->
                        line.measure() + line.claim().map(row -> " in " + row.source()).orElse(""),
                    Collectors.joining(", "))))
        .forEach((note, figures) -> page.paragraph("Note on " + figures + ": " + note));
  }
}
