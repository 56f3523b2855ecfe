package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Weibull;

/** What is consistent but proves nothing must not agree. The false-alarm rate is below 1e-4. */
class WeakEvidenceTest {
  private static final Station SERVER = Station.servers(1).service(Exponential.withRate(1));
  private static final Model MM1 = Model.of(SERVER, Flow.poisson(0.5));

  private static Map<String, Verdict> verdicts(Case subject, Measure measure) {
    return Validation.of(() -> List.of(subject))
        .precision(0.02)
        .run()
        .cases()
        .get(0)
        .rows()
        .stream()
        .filter(row -> row.measure().equals(measure.toString()) && row.verdict().isPresent())
        .collect(Collectors.toMap(Row::source, row -> row.verdict().orElseThrow()));
  }

  private static Solver giving(Measure measure, Answer answer) {
    return new Solver() {
      @Override
      public String name() {
        return answer.method();
      }

      @Override
      public Solution solve(Model model) {
        return asked -> Optional.of(answer).filter(any -> asked.equals(measure));
      }
    };
  }

  @Test
  void aClaimWithWideNoiseIsInconclusive() {
    Measure wait = Measure.meanWait();
    Case subject =
        Case.of("c", MM1)
            .claim(Claim.of("far", wait, 5).fromRunOf(50))
            .claim(Claim.of("lucky", wait, 1).fromRunOf(50))
            .claim(Claim.of("few", Measure.p(8), 0.02).fromSnapshots(500));
    assertThat(verdicts(subject, wait))
        .containsEntry("far", Verdict.INCONCLUSIVE)
        .containsEntry("lucky", Verdict.INCONCLUSIVE);
    assertThat(verdicts(subject, Measure.p(8))).containsEntry("few", Verdict.INCONCLUSIVE);
  }

  @Test
  void aClaimFourOfItsDeviationsOffIsInconclusive() {
    // In 10,000 snapshots, a probability of 0.5 has the standard deviation 0.005.
    Case subject =
        Case.of("c", MM1)
            .claim(Claim.of("two", Measure.p(0), 0.51).fromSnapshots(1e4))
            .claim(Claim.of("four", Measure.p(0), 0.52).fromSnapshots(1e4));
    assertThat(verdicts(subject, Measure.p(0)))
        .containsEntry("two", Verdict.AGREES)
        .containsEntry("four", Verdict.INCONCLUSIVE);
  }

  @Test
  void anUnseenEventDoesNotConfirmZero() {
    Model model =
        Model.of(
            SERVER.capacity(40).service(Gamma.withMeanAndCv(1, 1.1)),
            Flow.open(Weibull.withMeanAndCv(2, 1.1)));
    Case subject = Case.of("c", model).solver(giving(Measure.loss(), Answer.exact("mine", 0, 0)));
    assertThat(verdicts(subject, Measure.loss()))
        .doesNotContainValue(Verdict.AGREES)
        .containsKey("mine");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ownSolversCannotOutvoteAnExactOne(boolean approximate) {
    // D/M/1 at load 0.5: the wait is s / (1 - s), where s = exp(-2 (1 - s)) = 0.20318786997998.
    double truth = 0.20318786997998 / (1 - 0.20318786997998);
    Case subject =
        Case.of("c", Model.of(SERVER, Flow.open(Deterministic.of(2))))
            .claim("truth", Measure.meanWait(), truth);
    for (String name : List.of("a", "b", "c", "d")) {
      subject =
          subject.solver(
              giving(
                  Measure.meanWait(),
                  approximate
                      ? Answer.approximate(name, 1.002 * truth, 1e-5)
                      : Answer.exact(name, 1.002 * truth, 1e-5)));
    }
    assertThat(verdicts(subject, Measure.meanWait()))
        .containsEntry("truth", Verdict.AGREES)
        .containsEntry("gi-m-1", Verdict.AGREES)
        .containsEntry("a", Verdict.DISAGREES)
        .containsEntry("d", Verdict.DISAGREES);
  }

  @Test
  void aHeavyTailThatIsSwitchedOffForGoodLeavesTheMeanFinite() {
    Station station =
        SERVER
            .service(Pareto.withMeanAndShape(1, 1.8))
            .overloadService(Hysteresis.onAt(2).offAt(0), Exponential.withMean(1));
    Case subject =
        Case.of("c", Model.of(station, Flow.poisson(0.5))).claim("M/M/1", Measure.meanWait(), 1);
    assertThat(verdicts(subject, Measure.meanWait()))
        .containsKey("M/M/1")
        .doesNotContainValue(Verdict.DISAGREES);
  }

  @Test
  void anInfiniteMeanRefutesEveryFiniteClaim() {
    Model model = Model.of(SERVER.service(Pareto.withMeanAndShape(1, 1.5)), Flow.poisson(0.8));
    Case subject =
        Case.of("c", model)
            .claim("finite", Measure.meanWait(), 123)
            .printed("infinite", Measure.meanWait(), "inf");
    assertThat(verdicts(subject, Measure.meanWait()))
        .containsOnly(
            Map.entry("finite", Verdict.DISAGREES), Map.entry("infinite", Verdict.AGREES));
  }
}
