package org.queuecheck.validation.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.queuecheck.analytic.Answer;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

/** Judges one claim by the best solver's answer and by the simulation. */
record ClaimJudge(Assertion claim, Optional<Answer> answer, Optional<Evidence> evidence) {
  private static final double ORDER_ROUNDING = 1e-9;
  private static final double Z_95 = 1.96;
  private static final double Z_999 = 3.29;

  /**
   * A judge for a claim about one method, which is held to that method's value whatever its error.
   */
  static ClaimJudge about(Assertion claim, List<Answer> answers) {
    return new ClaimJudge(
        claim,
        answers.stream()
            .filter(answer -> claim.subject().equals(Optional.of(answer.method())))
            .findFirst()
            .map(
                answer ->
                    answer.isApproximate()
                        ? Answer.exact(
                            answer.method(),
                            answer.value(),
                            ORDER_ROUNDING * Math.abs(answer.value()))
                        : answer),
        Optional.empty());
  }

  Row.Judgement judge() {
    Row.Judgement found = inViewOfNoise(compare());
    if (!claim.erratum() || found.verdict() == Verdict.INCONCLUSIVE) {
      return found;
    }
    boolean refuted = found.verdict() == Verdict.DISAGREES;
    return new Row.Judgement(
        refuted ? Verdict.ERRATUM : Verdict.DISAGREES,
        found.against(),
        found.reference(),
        found.detectable(),
        refuted ? found.note() : "declared an erratum, but it agrees");
  }

  /**
   * A claim from a random run is refuted only beyond 5.33 of its standard deviations. To agree, it
   * must meet the standard of our own runs: a narrow 95% interval, and no suspect at 99.9%.
   */
  private Row.Judgement inViewOfNoise(Row.Judgement found) {
    if (found.verdict() != Verdict.AGREES || claim.noise() instanceof Noise.Bounded) {
      return found;
    }
    double truth = found.reference();
    double deviation = noise(truth, false).orElseThrow() / Noise.DEVIATIONS;
    double error = found.detectable() - claim.stated().slip() - noise(truth).orElseThrow();
    String doubt;
    boolean printsAsZero = claim.stated().value() == 0 && truth < claim.stated().rounding();
    if (!printsAsZero && !Width.isNarrow(claim.measure(), truth, Z_95 * deviation)) {
      doubt = "the claim's own noise is too wide to show an error";
    } else if (Math.abs(claim.stated().value() - truth)
        > Z_999 * deviation + claim.stated().slip() + error) {
      doubt = "it is further off than its noise makes likely, but not enough to refute it";
    } else {
      return found;
    }
    return new Row.Judgement(
        Verdict.INCONCLUSIVE, found.against(), truth, found.detectable(), doubt);
  }

  private Row.Judgement compare() {
    Optional<Double> truth =
        answer.map(Answer::value).or(() -> evidence.map(run -> run.estimate().value()));
    if (truth.isEmpty()) {
      return new Row.Judgement(
          Verdict.INCONCLUSIVE,
          "",
          0,
          Double.POSITIVE_INFINITY,
          claim
              .unjudged()
              .or(() -> claim.subject().map(method -> "there is no value from " + method))
              .orElse("neither a solver nor the simulation gives this measure"));
    }
    if (claim.unjudged().isPresent()) {
      return verdict(Verdict.INCONCLUSIVE, Double.POSITIVE_INFINITY, claim.unjudged().get());
    }
    OptionalDouble noise = noise(truth.get());
    if (noise.isEmpty()) {
      return verdict(
          Verdict.INCONCLUSIVE,
          Double.POSITIVE_INFINITY,
          "the noise of the claim's own run cannot be told");
    }
    double allowed = claim.stated().slip() + noise.getAsDouble();
    Span span = Span.around(claim.stated().value(), allowed);
    if (answer.isPresent() && !span.meets(Span.of(answer.get()))) {
      return verdict(
          Verdict.DISAGREES,
          allowed,
          evidence.filter(run -> run.plainlyExcludes(span)).isPresent()
              ? "the simulation refutes it too"
              : "");
    }
    if (answer.filter(found -> !found.isApproximate() && isSharp(found)).isPresent()) {
      return verdict(Verdict.AGREES, allowed, slipNote(noise.getAsDouble()));
    }
    Optional<Evidence.Finding> finding = evidence.map(run -> run.test(span));
    if (finding.equals(Optional.of(Evidence.Finding.REFUTED))) {
      return new ClaimJudge(claim, Optional.empty(), evidence)
          .verdict(Verdict.DISAGREES, allowed, evidence.flatMap(Evidence::secondRun).orElse(""));
    }
    if (answer.filter(this::isSharp).isPresent()) {
      return verdict(Verdict.AGREES, allowed, slipNote(noise.getAsDouble()));
    }
    Optional<String> weakness =
        finding.equals(Optional.of(Evidence.Finding.CONSISTENT))
            ? evidence.flatMap(Evidence::weakness)
            : Optional.of("nothing is precise enough to judge it");
    return new ClaimJudge(claim, evidence.isPresent() ? Optional.empty() : answer, evidence)
        .verdict(
            weakness.isEmpty() ? Verdict.AGREES : Verdict.INCONCLUSIVE,
            allowed,
            weakness.orElse(""));
  }

  /**
   * The noise allowed. Near the line, where the verdict turns on it, it is measured a second time.
   */
  private OptionalDouble noise(double truth) {
    OptionalDouble rough = noise(truth, false);
    double distance = Math.abs(claim.stated().value() - truth) - claim.stated().slip();
    boolean near =
        claim.noise() instanceof Noise.OfRun
            && rough.isPresent()
            && Math.abs(distance / rough.getAsDouble() - 1) < 0.3;
    return near ? noise(truth, true) : rough;
  }

  private OptionalDouble noise(double truth, boolean closely) {
    return claim
        .noise()
        .allowance(
            truth, evidence.map(run -> run.unitVariance(closely)).orElse(OptionalDouble.empty()));
  }

  /** Whether an answer is close enough to settle the claim by itself. */
  private boolean isSharp(Answer found) {
    return found.error() <= claim.stated().rounding()
        || Width.isNarrow(claim.measure(), found.value(), 100 * found.error());
  }

  private String slipNote(double noise) {
    boolean rounded =
        Span.around(claim.stated().value(), claim.stated().rounding())
            .meets(Span.of(answer.orElseThrow()));
    return rounded || noise > 0 ? "" : "the last digit is off";
  }

  private Row.Judgement verdict(Verdict verdict, double allowed, String note) {
    return answer
        .map(
            found ->
                new Row.Judgement(
                    verdict, found.method(), found.value(), allowed + found.error(), note))
        .orElseGet(
            () ->
                new Row.Judgement(
                    verdict,
                    SolverJudge.SIMULATION,
                    evidence.orElseThrow().estimate().value(),
                    allowed + evidence.orElseThrow().detectable(),
                    note));
  }
}
