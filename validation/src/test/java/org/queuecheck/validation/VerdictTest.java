package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;

/** Every test runs at a fixed seed; a true value is called wrong with a chance of 1e-7. */
class VerdictTest {
  private static final Model MM1 =
      Model.of(Station.servers(1).service(Exponential.withRate(1)), Flow.poisson(0.5));

  /** No solver takes several servers with uniform gaps. Its throughput is 1. */
  private static final Model UNSOLVED =
      Model.of(
          Station.servers(2).service(Uniform.between(0, 2)),
          Flow.open(Uniform.between(0.9, 1.1)).patience(Deterministic.of(1e6)));

  private static CaseResult run(Case subject) {
    return Validation.of(() -> List.of(subject)).precision(0.01).run().cases().get(0);
  }

  private static Row.Judgement judgement(CaseResult result, String source, String measure) {
    return result.rows().stream()
        .filter(row -> row.source().equals(source) && row.measure().equals(measure))
        .findFirst()
        .orElseThrow()
        .judgement();
  }

  @ParameterizedTest
  @CsvSource({
    "0.0625, AGREES, ''",
    "0.063, AGREES, ''",
    "0.0626, AGREES, the last digit is off",
    "0.0627, DISAGREES, ''",
    "0.5, DISAGREES, the simulation refutes it too"
  })
  void aPrintedValueIsHeldToItsDigits(String text, Verdict verdict, String note) {
    Row.Judgement found =
        judgement(run(Case.of("c", MM1).printed("table", Measure.p(3), text)), "table", "p(3)");
    assertThat(found.verdict()).isEqualTo(verdict);
    assertThat(found.note()).isEqualTo(note);
  }

  @Test
  void anUnjudgedClaimIsInconclusiveWithItsReason() {
    Claim claim = Claim.of("lost", Measure.meanNumber(), 7).unjudged("no data").within(1);
    Row.Judgement found = judgement(run(Case.of("c", MM1).claim(claim)), "lost", "meanNumber");
    assertThat(found.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(found.note()).isEqualTo("no data");
  }

  @Test
  void aStateTooRareToSimulateIsStillJudgedByTheSolvers() {
    CaseResult result =
        run(
            Case.of("c", MM1)
                .claim("right", Measure.p(59), 0x1p-60)
                .claim("wrong", Measure.p(59), 0x1p-59));
    assertThat(judgement(result, "simulation", "p(59)").verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(judgement(result, "right", "p(59)").verdict()).isEqualTo(Verdict.AGREES);
    assertThat(judgement(result, "wrong", "p(59)").verdict()).isEqualTo(Verdict.DISAGREES);
  }

  @Test
  void anErratumMustBeRefuted() {
    CaseResult result =
        run(
            Case.of("c", MM1)
                .claim(Claim.printed("wrong", Measure.meanWait(), "1.10").erratum())
                .claim(Claim.printed("right", Measure.meanWait(), "1.00").erratum()));
    assertThat(judgement(result, "wrong", "meanWait").verdict()).isEqualTo(Verdict.ERRATUM);
    assertThat(judgement(result, "right", "meanWait").verdict()).isEqualTo(Verdict.DISAGREES);
  }

  @Test
  void aSimulatedClaimIsAllowedTheNoiseOfItsRun() {
    // The mean number has the asymptotic variance 2 rho (1 + rho) / (1 - rho)^4 = 24.
    Claim claim = Claim.printed("short", Measure.meanNumber(), "1.0400");
    CaseResult result =
        run(
            Case.of("c", MM1)
                .claim(claim.fromRunOf(24 / 0.02 / 0.02))
                .claim(
                    Claim.printed("long", Measure.meanNumber(), "1.0400")
                        .fromRunOf(24 / 0.005 / 0.005)));
    assertThat(judgement(result, "short", "meanNumber").verdict()).isEqualTo(Verdict.AGREES);
    assertThat(judgement(result, "long", "meanNumber").verdict()).isEqualTo(Verdict.DISAGREES);
  }

  @Test
  void withoutASolverTheSimulationJudgesClaims() {
    CaseResult result =
        run(
            Case.of("c", UNSOLVED)
                .claim("right", Measure.throughput(), 1)
                .claim("wrong", Measure.throughput(), 1.01));
    assertThat(result.declined()).containsKey("markov-chain");
    assertThat(judgement(result, "right", "throughput").verdict()).isEqualTo(Verdict.AGREES);
    assertThat(judgement(result, "wrong", "throughput").verdict()).isEqualTo(Verdict.DISAGREES);
  }

  @Test
  void aSolverTooCloseForTheSimulationIsCaughtByTheOthers() {
    CaseResult result =
        run(
            Case.of("c", MM1)
                .solver(
                    solver(
                        measure ->
                            Optional.of(Answer.exact("mine", 1.00001, 0))
                                .filter(answer -> measure.equals(Measure.meanWait())))));
    assertThat(result.rows())
        .filteredOn(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)))
        .extracting(Row::source)
        .containsExactly("mine");
  }

  @Test
  void oneFailingCaseDoesNotLoseTheOthers() {
    Model overloaded = Model.of(MM1.stations(), Flow.poisson(2));
    Results results =
        Validation.of(() -> List.of(Case.of("bad", overloaded), Case.of("good", MM1)))
            .precision(0.02)
            .run();
    assertThat(results.failures())
        .singleElement()
        .extracting(CaseResult::failure)
        .asString()
        .contains("load is 2");
    assertThat(results.count(Verdict.AGREES)).isPositive();
    assertThat(results.passed()).isFalse();
  }

  @Test
  void figuresDependOnNeitherThreadsNorTheOtherCases() {
    Case subject = Case.of("c", MM1);
    Results alone = Validation.of(() -> List.of(subject)).precision(0.02).threads(1).run();
    Results together =
        Validation.of(() -> List.of(Case.of("other", MM1), subject))
            .precision(0.02)
            .threads(3)
            .run();
    assertThat(together.cases().get(1)).isEqualTo(alone.cases().get(0));
    assertThat(together.cases().get(0).rows()).isNotEqualTo(alone.cases().get(0).rows());
  }

  @Test
  void anInterruptLeavesTheFinishedCases() {
    Results results =
        Validation.of(() -> List.of(Case.of("a", MM1), Case.of("b", MM1)))
            .precision(0.02)
            .threads(1)
            .run(finished -> Thread.currentThread().interrupt());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(results.complete()).isFalse();
    assertThat(results.cases()).extracting(CaseResult::name).containsExactly("a");
  }

  @Test
  void badScenariosAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Validation.of(() -> List.of(Case.of("twin", MM1), Case.of("twin", MM1))))
        .withMessageContaining("\"twin\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Claim.printed("t", Measure.loss(), "0,5"))
        .withMessageContaining("decimal point");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Case.of("c", MM1).measures(Measure.parse("loss[nobody]")))
        .withMessageContaining("nobody");
  }

  private static Solver solver(Solution solution) {
    return new Solver() {
      @Override
      public String name() {
        return "mine";
      }

      @Override
      public Solution solve(Model model) {
        return solution;
      }
    };
  }
}
