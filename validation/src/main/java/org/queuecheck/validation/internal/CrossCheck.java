package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** Turns all that is known about one measure into rows with verdicts. */
record CrossCheck(
    Measure measure, Panel panel, Optional<Evidence> evidence, List<Assertion> claims) {
  /** A built-in answer with a smaller relative error settles claims better than a run could. */
  private static final double SHARP = 1e-3;

  /** How many times as long the run must be to judge what the user has asserted. */
  double growthNeeded(double precision) {
    if (evidence.isEmpty()
        || panel
            .builtInAnswers(measure)
            .anyMatch(answer -> answer.error() <= SHARP * Math.abs(answer.value()) + 1e-299)) {
      return 1;
    }
    Evidence run = evidence.get();
    DoubleStream forClaims =
        claims.stream()
            .filter(claim -> claim.subject().isEmpty() && claim.unjudged().isEmpty())
            .mapToDouble(
                claim ->
                    run.growthNeeded(
                        claim.stated().value(),
                        claim.stated().slip()
                            + claim
                                .noise()
                                .allowance(run.estimate().value(), run.unitVariance(false))
                                .orElse(0),
                        precision));
    DoubleStream forSolvers =
        panel.answers(measure).stream()
            .filter(answer -> !panel.isBuiltIn(answer))
            .mapToDouble(answer -> run.growthNeeded(answer.value(), answer.error(), precision));
    return DoubleStream.concat(forClaims, forSolvers).max().orElse(1);
  }

  List<Row> rows() {
    List<Answer> answers = panel.answers(measure);
    var judge =
        new SolverJudge(
            measure,
            answers.stream().filter(answer -> !describesItsMethod(answer)).toList(),
            panel::isBuiltIn,
            evidence.orElse(null));
    List<Row> claimed =
        claims.stream()
            .map(
                claim ->
                    row(
                        claim,
                        (claim.subject().isPresent()
                                ? ClaimJudge.about(claim, answers)
                                : new ClaimJudge(claim, judge.best(), evidence))
                            .judge()))
            .toList();
    var rows = new ArrayList<Row>();
    evidence.ifPresent(
        run ->
            rows.add(
                row(
                    run.estimate(),
                    judge.judgeSimulation(run).or(() -> byClaims(run, claimed)).orElse(null))));
    answers.forEach(
        answer -> rows.add(row(answer, describesItsMethod(answer) ? null : judge.judge(answer))));
    rows.addAll(claimed);
    return rows;
  }

  /** A figure such as a fit's deviation differs from method to method, and rivals no other. */
  private boolean describesItsMethod(Answer answer) {
    return measure.kind() == Measure.Kind.CUSTOM
        && claims.stream().anyMatch(claim -> claim.subject().equals(Optional.of(answer.method())));
  }

  /**
   * Without a solver, the simulation agrees if a claim does. A wrong claim is no mark against it.
   */
  private static Optional<Row.Judgement> byClaims(Evidence run, List<Row> claimed) {
    Optional<Row> agreeing =
        claimed.stream()
            .filter(row -> row.verdict().equals(Optional.of(Verdict.AGREES)))
            .findFirst();
    return run.estimate()
        .doubt()
        .filter(doubt -> !run.estimate().canConfirm())
        .map(
            doubt ->
                new Row.Judgement(Verdict.INCONCLUSIVE, "", 0, Double.POSITIVE_INFINITY, doubt))
        .or(
            () ->
                agreeing.map(
                    row ->
                        new Row.Judgement(
                            Verdict.AGREES,
                            row.source(),
                            row.value(),
                            Objects.requireNonNull(row.judgement()).detectable(),
                            "")));
  }

  private Row row(Estimate estimate, Row.@Nullable Judgement judgement) {
    return new Row(
        measure.toString(),
        Row.Kind.SIMULATION,
        SolverJudge.SIMULATION,
        estimate.value(),
        estimate.low(),
        estimate.high(),
        "",
        false,
        List.of(),
        judgement);
  }

  private Row row(Answer answer, Row.@Nullable Judgement judgement) {
    List<Row.Step> steps =
        answer.steps().stream().map(step -> new Row.Step(step.method(), step.value())).toList();
    double high =
        measure.isShare() && answer.value() <= 1 ? Math.min(1, answer.high()) : answer.high();
    return new Row(
        measure.toString(),
        Row.Kind.SOLVER,
        answer.method(),
        answer.value(),
        answer.low(),
        high,
        "",
        answer.isApproximate(),
        steps,
        judgement);
  }

  private Row row(Assertion claim, Row.Judgement judgement) {
    Stated stated = claim.stated();
    double low =
        Math.max(
            stated.value() - stated.rounding(), stated.value() < 0 ? Double.NEGATIVE_INFINITY : 0);
    return new Row(
        measure.toString(),
        Row.Kind.CLAIM,
        claim.label(),
        stated.value(),
        low,
        stated.value() + stated.rounding(),
        stated.text(),
        false,
        List.of(),
        judgement);
  }
}
