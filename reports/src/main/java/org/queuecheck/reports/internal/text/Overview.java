package org.queuecheck.reports.internal.text;

import java.util.List;
import java.util.Locale;
import org.queuecheck.reports.internal.Columns;
import org.queuecheck.reports.internal.Finding;
import org.queuecheck.reports.internal.Mark;
import org.queuecheck.reports.internal.Sentences;
import org.queuecheck.reports.internal.text.Grid.Column;
import org.queuecheck.reports.internal.text.Grid.Content;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Verdict;

/** The parts of a text report that speak of the whole run. */
final class Overview {
  private static final int ALL = Integer.MAX_VALUE;
  private final Results results;
  private final Page page;

  Overview(Results results, Page page) {
    this.results = results;
    this.page = page;
  }

  /** A whole document: the answer first, then every case in full. */
  void document() {
    page.paragraph(Sentences.outcome(results));
    settings();
    counts();
    findings(Verdict.DISAGREES, ALL);
    failures(ALL);
    marks(ALL);
    findings(Verdict.ERRATUM, ALL);
    results.cases().forEach(result -> new CaseSection(result, page).write(ALL));
  }

  void settings() {
    page.paragraph(Sentences.settings(results));
    if (!results.complete()) {
      page.paragraph(Sentences.INCOMPLETE);
    }
  }

  void counts() {
    page.table(
        new Grid(
            "Verdicts by scenario",
            Columns.counts(results).stream()
                .map(
                    column ->
                        Column.of(
                            column.name().substring(0, 1).toUpperCase(Locale.ROOT)
                                + column.name().substring(1),
                            column.name().equals("scenario") ? Content.TEXT : Content.NUMBER,
                            column.asList(),
                            Object::toString))
                .toList()));
  }

  /** The disagreements or the errata, up to a limit for each scenario. */
  void findings(Verdict verdict, int limit) {
    boolean errata = verdict == Verdict.ERRATUM;
    Columns.byScenario(results)
        .forEach(
            (scenario, part) -> {
              List<Finding> all = Finding.in(part.cases(), verdict);
              List<Finding> shown = all.stream().limit(limit).toList();
              page.table(
                  new Grid(
                      (errata ? "Errata in " : "Disagreements in ")
                          + scenario
                          + share(limit, all.size()),
                      List.of(
                          Column.of("Case", Content.TEXT, shown, finding -> finding.owner().name()),
                          Column.of(
                              "Measure", Content.TEXT, shown, finding -> finding.row().measure()),
                          Column.of(
                              "Source", Content.TEXT, shown, finding -> finding.row().source()),
                          Column.of("Gives", Content.NUMBER, shown, Finding::value),
                          Column.of(
                              "Against",
                              Content.TEXT,
                              shown,
                              finding -> finding.judgement().against()),
                          Column.of("Gives", Content.NUMBER, shown, Finding::reference),
                          Column.of(
                              "Note",
                              Content.TEXT,
                              shown,
                              finding -> errata ? "" : finding.judgement().note()))));
            });
  }

  void failures(int limit) {
    List<CaseResult> failures = results.failures();
    if (!failures.isEmpty()) {
      page.heading("Cases that could not be run" + share(limit, failures.size()));
    }
    failures.stream()
        .limit(limit)
        .forEach(
            result ->
                page.paragraph(
                    "FAILED "
                        + result.scenario()
                        + ", "
                        + result.name()
                        + ": "
                        + result.failure()));
  }

  /** The points of sweeps that are unstable or invalid. */
  void marks(int limit) {
    List<Mark> marks = Mark.in(results);
    if (!marks.isEmpty()) {
      page.heading("Points without figures" + share(limit, marks.size()));
    }
    marks.stream()
        .limit(limit)
        .forEach(
            mark ->
                page.paragraph(
                    mark.owner().scenario()
                        + ", "
                        + mark.owner().name()
                        + " is "
                        + mark.sentence()));
  }

  private static String share(int limit, int total) {
    return total > limit ? " (" + limit + " of " + total + "; the report has all)" : "";
  }
}
