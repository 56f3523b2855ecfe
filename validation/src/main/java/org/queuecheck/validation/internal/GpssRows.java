package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Text;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.network.Network;
import org.queuecheck.gpss.internal.report.SavedReport;
import org.queuecheck.gpss.internal.study.OwnRuns;
import org.queuecheck.gpss.internal.study.ReportCheck;
import org.queuecheck.gpss.internal.text.Statement;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/**
 * What a GPSS model adds to its case: the claims of saved reports, and how far its run is from the
 * steady state.
 */
record GpssRows(Content content, List<Row> rows, Review review) {
  private static final String LABEL = "saved report";
  private static final int MOST_NOTES = 24;

  void noteDistances(Network network) {
    network.steady().stream()
        .limit(MOST_NOTES)
        .forEach(
            limit -> {
              Optional<Row> steady =
                  find(limit.measure().toString(), Row.Kind.SOLVER)
                      .or(() -> find(limit.measure().toString(), Row.Kind.SIMULATION))
                      .filter(row -> row.value() > 0 && Double.isFinite(row.value()));
              find(limit.figure(), Row.Kind.SIMULATION)
                  .ifPresent(
                      own ->
                          steady.ifPresent(
                              row -> review.notes().accept(distance(own, row, limit.factor()))));
            });
  }

  private static String distance(Row own, Row steady, double factor) {
    double target = factor * steady.value();
    boolean differs = own.high() < factor * steady.low() || own.low() > factor * steady.high();
    return own.measure()
        + " averages "
        + Text.rounded(own.value(), 4)
        + " in the model's own run, and "
        + Text.rounded(target, 4)
        + " in the steady state ("
        + steady.measure()
        + "). "
        + (differs
            ? "The run is "
                + Text.rounded(100 * Math.abs(own.value() / target - 1), 2)
                + "% "
                + (own.value() < target ? "below" : "above")
                + " it."
            : "That is within the intervals.");
  }

  /** The row with the narrowest range. */
  private Optional<Row> find(String measure, Row.Kind kind) {
    return rows.stream()
        .filter(row -> row.kind() == kind && row.measure().equals(measure))
        .min(Comparator.comparingDouble(row -> row.high() - row.low()));
  }

  /** A figure that is often 0 is not inconclusive while nothing is compared with it. */
  List<Row> withSavedReports() {
    var byMeasure = new LinkedHashMap<String, List<Row>>();
    rows.forEach(
        row -> byMeasure.computeIfAbsent(row.measure(), key -> new ArrayList<>()).add(row));
    byMeasure.values().stream()
        .filter(
            group ->
                group.size() == 1
                    && group.get(0).kind() == Row.Kind.SIMULATION
                    && group.get(0).measure().contains("$"))
        .forEach(
            group ->
                group.replaceAll(
                    row ->
                        new Row(
                            row.measure(),
                            row.kind(),
                            row.source(),
                            row.value(),
                            row.low(),
                            row.high(),
                            "",
                            false,
                            List.of(),
                            null)));
    if (!content.saved().isEmpty()) {
      var runs =
          new OwnRuns(content.program(), review.streams(), review.workers(), review.progress());
      List<Row> claims =
          Stream.concat(
                  otherBlocks().stream(),
                  ReportCheck.judge(content.saved(), runs, review.falseAlarms()).stream()
                      .map(GpssRows::claim))
              .toList();
      claims.forEach(
          row -> byMeasure.computeIfAbsent(row.measure(), key -> new ArrayList<>()).add(row));
      content.saved().stream()
          .flatMap(report -> report.unread().stream())
          .limit(MOST_NOTES)
          .forEach(
              line ->
                  review
                      .notes()
                      .accept(
                          "This line of the saved report could not be read, and is not judged: "
                              + line));
      long wrong =
          claims.stream()
              .filter(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)))
              .count();
      review
          .notes()
          .accept(
              wrong > 0
                  ? "The saved report did not come from this model: "
                      + wrong
                      + " of its "
                      + claims.size()
                      + " figures are beyond what one run gives."
                  : "The saved report could have come from this model: its "
                      + claims.size()
                      + " figures are within what one run gives.");
    }
    return byMeasure.values().stream().flatMap(List::stream).toList();
  }

  /** The blocks that the saved reports list with another type than the model's. */
  private Optional<Row> otherBlocks() {
    List<Statement> blocks = content.program().blocks();
    List<Map.Entry<Integer, String>> others =
        content.saved().stream()
            .flatMap(report -> report.verbs().entrySet().stream())
            .distinct()
            .filter(
                listed ->
                    listed.getKey() < 1
                        || listed.getKey() > blocks.size()
                        || !blocks.get(listed.getKey() - 1).verb().name().equals(listed.getValue()))
            .toList();
    return others.stream()
        .findFirst()
        .map(
            first ->
                new Row(
                    "blocks of another type",
                    Row.Kind.CLAIM,
                    LABEL,
                    others.size(),
                    others.size(),
                    others.size(),
                    "",
                    false,
                    List.of(),
                    new Row.Judgement(
                        Verdict.DISAGREES,
                        "the model",
                        0,
                        1,
                        "the report has " + first.getValue() + " as block " + first.getKey())));
  }

  private static Row claim(ReportCheck.Judged judged) {
    SavedReport.Figure figure = judged.figure();
    double rounding = figure.isCount() ? 0 : figure.step() / 2;
    Verdict verdict =
        !judged.fits()
            ? Verdict.DISAGREES
            : judged.isSharp() ? Verdict.AGREES : Verdict.INCONCLUSIVE;
    double low = judged.name().matches("(X|MX|TB)\\$.*") ? judged.low() : Math.max(0, judged.low());
    String range =
        figure.isCount()
            ? Text.count(Math.ceil(low)) + " to " + Text.count(Math.floor(judged.high()))
            : Text.rounded(low, 5) + " to " + Text.rounded(judged.high(), 5);
    return new Row(
        judged.name(),
        Row.Kind.CLAIM,
        LABEL,
        figure.value(),
        figure.value() - (figure.value() == 0 ? 0 : rounding),
        figure.value() + rounding,
        figure.printed(),
        false,
        List.of(),
        new Row.Judgement(
            verdict,
            SolverJudge.SIMULATION,
            judged.mean(),
            judged.high() - judged.low(),
            verdict == Verdict.AGREES ? "" : "one run can give " + range));
  }
}
