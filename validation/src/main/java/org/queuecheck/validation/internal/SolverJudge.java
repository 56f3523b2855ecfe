package org.queuecheck.validation.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.Measure;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/**
 * Judges the solvers' answers for one measure against the simulation and each other, and it against
 * them.
 */
final class SolverJudge {
  static final String SIMULATION = "simulation";

  private final Measure measure;
  private final List<Answer> answers;
  private final Predicate<Answer> builtIn;
  private final @Nullable Evidence evidence;
  private final List<Answer> unrefuted;

  SolverJudge(
      Measure measure,
      List<Answer> answers,
      Predicate<Answer> builtIn,
      @Nullable Evidence evidence) {
    this.builtIn = builtIn;
    this.measure = measure;
    this.answers = answers;
    this.evidence = evidence;
    unrefuted =
        answers.stream()
            .filter(
                answer ->
                    evidence == null || evidence.test(Span.of(answer)) != Evidence.Finding.REFUTED)
            .toList();
  }

  /** The most accurate answer that nothing contradicts. */
  Optional<Answer> best() {
    return unrefuted.stream()
        .filter(answer -> rivalOf(answer).isEmpty())
        .min(
            Comparator.comparing(Answer::isApproximate)
                .thenComparingInt(this::rank)
                .thenComparingDouble(Answer::error));
  }

  Row.@Nullable Judgement judge(Answer answer) {
    if (evidence != null && !unrefuted.contains(answer)) {
      return bySimulation(evidence, Verdict.DISAGREES, answer, evidence.secondRun().orElse(""));
    }
    Optional<Answer> rival = rivalOf(answer);
    if (rival.isPresent()) {
      return new Row.Judgement(
          Verdict.DISAGREES,
          rival.get().method(),
          rival.get().value(),
          answer.error() + rival.get().error(),
          "");
    }
    if (evidence == null) {
      return null;
    }
    Optional<String> weakness = weakness(evidence, answer);
    return bySimulation(
        evidence,
        weakness.isEmpty() ? Verdict.AGREES : Verdict.INCONCLUSIVE,
        answer,
        weakness.orElse(""));
  }

  /** The simulation's own verdict: by the best answer, or by any if none is left. */
  Optional<Row.Judgement> judgeSimulation(Evidence run) {
    return best()
        .or(() -> unrefuted.stream().findFirst())
        .or(() -> answers.stream().findFirst())
        .map(
            answer -> {
              Optional<String> weakness = weakness(run, answer);
              Verdict verdict =
                  unrefuted.isEmpty()
                      ? Verdict.DISAGREES
                      : weakness.isEmpty() ? Verdict.AGREES : Verdict.INCONCLUSIVE;
              return new Row.Judgement(
                  verdict,
                  answer.method(),
                  answer.value(),
                  run.detectable() + answer.error(),
                  run.secondRun()
                      .or(() -> weakness.filter(reason -> verdict == Verdict.INCONCLUSIVE))
                      .orElse(""));
            });
  }

  private Optional<String> weakness(Evidence run, Answer answer) {
    if (run.test(Span.of(answer)) != Evidence.Finding.CONSISTENT) {
      return run.estimate()
          .doubt()
          .filter(doubt -> !run.estimate().canConfirm())
          .or(() -> Optional.of("the first run put it apart, and the second could not tell"));
    }

    return run.weakness()
        .or(
            () ->
                Width.isNarrow(measure, answer.value(), answer.error())
                    ? Optional.empty()
                    : Optional.of("the solver's error range is too wide to show an error"));
  }

  /**
   * An answer that contradicts this one, and is of a higher rank, or of the same rank with at least
   * as many others on its side. No number of lower answers outvotes a higher one.
   */
  private Optional<Answer> rivalOf(Answer answer) {
    return unrefuted.stream()
        .filter(other -> !Span.of(other).meets(Span.of(answer)))
        .filter(
            other ->
                rank(other) < rank(answer)
                    || (rank(other) == rank(answer) && support(other) >= support(answer)))
        .min(Comparator.comparingInt(this::rank));
  }

  /**
   * 0 is the highest. What is being checked, a user's own method, comes after the built-in ones.
   */
  private int rank(Answer answer) {
    return (builtIn.test(answer) ? 0 : 2) + (answer.isApproximate() ? 1 : 0);
  }

  private long support(Answer answer) {
    return unrefuted.stream()
        .filter(other -> rank(other) <= rank(answer) && Span.of(other).meets(Span.of(answer)))
        .count();
  }

  private static Row.Judgement bySimulation(
      Evidence run, Verdict verdict, Answer answer, String note) {
    return new Row.Judgement(
        verdict, SIMULATION, run.estimate().value(), run.detectable() + answer.error(), note);
  }
}
