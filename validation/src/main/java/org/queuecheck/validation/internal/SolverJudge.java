package org.queuecheck.validation.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
  private final @Nullable Evidence evidence;
  private final List<Answer> unrefuted;

  SolverJudge(Measure measure, List<Answer> answers, @Nullable Evidence evidence) {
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
        .min(Comparator.comparing(Answer::isApproximate).thenComparingDouble(Answer::error));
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
          .or(() -> Optional.of("the first run put it apart, and the second could not tell"));
    }
    if (answer.value() == 0 && run.estimate().value() == 0 && !answer.isApproximate()) {
      return Optional.empty();
    }
    return run.weakness()
        .or(
            () ->
                Width.isNarrow(measure, answer.value(), answer.error())
                    ? Optional.empty()
                    : Optional.of("the solver's error range is too wide to show an error"));
  }

  /** An answer that contradicts this one, and has at least as many others on its side. */
  private Optional<Answer> rivalOf(Answer answer) {
    return unrefuted.stream()
        .filter(
            other -> !Span.of(other).meets(Span.of(answer)) && support(other) >= support(answer))
        .findFirst();
  }

  private long support(Answer answer) {
    return unrefuted.stream().filter(other -> Span.of(other).meets(Span.of(answer))).count();
  }

  private static Row.Judgement bySimulation(
      Evidence run, Verdict verdict, Answer answer, String note) {
    return new Row.Judgement(
        verdict, SIMULATION, run.estimate().value(), run.detectable() + answer.error(), note);
  }
}
