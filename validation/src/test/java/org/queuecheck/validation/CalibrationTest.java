package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.internal.CaseRunner;

/**
 * Measures the error rates that the verdicts promise. It is quick by default; with -Dseeds=1000 it
 * gives the figures of the page on verdicts. Each assertion has a false-alarm rate of 1e-4.
 */
class CalibrationTest {
  private static final int SEEDS = Integer.getInteger("seeds", 100);
  private static final boolean FULL = SEEDS > 100;

  private static final Model SHOP =
      Model.of(
          Station.servers(1).service(Uniform.between(0, 0.5)),
          Flow.closed(6, Exponential.withRate(2)));

  @Test
  void theHospitalSeldomRaisesAFalseAlarm() {
    int runs = FULL ? 100 : 1;
    Case hospital =
        Case.of(
            "434 beds",
            Model.of(
                Station.servers(434).capacity(434).service(Lognormal.withMeanAndCv(13500, 1.8)),
                Flow.poisson(0.037)));
    List<Results> all =
        IntStream.rangeClosed(1, runs)
            .mapToObj(
                seed -> Validation.of(() -> List.of(hospital)).seed(seed).asNeeded(true).run())
            .toList();
    int failed = (int) all.stream().filter(results -> !results.passed()).count();
    System.out.println("False alarms: " + failed + " of " + runs + " runs of the hospital");
    assertThat(failed)
        .isLessThanOrEqualTo(BinomialDistribution.of(runs, 1e-5).inverseSurvivalProbability(1e-4));
    assertThat(all).allMatch(results -> results.count(Verdict.AGREES) > 20);
  }

  @Test
  void theSuiteSeldomRaisesAFalseAlarm() {
    int runs = SEEDS / 10;
    List<Solver> solvers = Analytic.solvers().stream().<Solver>map(Remembering::new).toList();
    List<Scenario> scenarios =
        FULL ? Scenarios.papers() : List.of(Scenarios.named("hysteretic-service"));
    List<Map.Entry<String, Case>> cases =
        scenarios.stream()
            .flatMap(
                scenario ->
                    scenario.cases().stream().map(subject -> Map.entry(scenario.name(), subject)))
            .filter(entry -> entry.getValue().model().isPresent())
            .toList();
    int failed =
        (int)
            IntStream.range(0, runs)
                .parallel()
                .filter(
                    seed -> {
                      var runner =
                          new CaseRunner(
                              new Results.Settings(seed, 0.03, false, Generator.XOSHIRO),
                              solvers,
                              1,
                              cases.size());
                      List<CaseResult> wrong =
                          cases.stream()
                              .map(entry -> runner.run(entry.getKey(), entry.getValue().spec()))
                              .filter(
                                  result ->
                                      result.failure() != null
                                          || result.count(Verdict.DISAGREES) > 0)
                              .toList();
                      wrong.forEach(
                          result ->
                              System.out.println(
                                  "Seed "
                                      + seed
                                      + ", "
                                      + result.name()
                                      + ": "
                                      + result.failure()
                                      + result.rows().stream()
                                          .filter(
                                              row ->
                                                  row.verdict()
                                                      .equals(Optional.of(Verdict.DISAGREES)))
                                          .toList()));
                      return !wrong.isEmpty();
                    })
                .count();
    System.out.println(
        "False alarms: " + failed + " of " + runs + " runs of " + cases.size() + " cases");
    assertThat(failed)
        .isLessThanOrEqualTo(BinomialDistribution.of(runs, 0.01).inverseSurvivalProbability(1e-4));
  }

  @Test
  void theSimulationAloneCatchesAMeanThatIsOnePercentOff() {
    int runs = SEEDS / 4;
    // The wait is the mean that this model's simulation knows least well.
    double exact = Analytic.solve(SHOP).get(Measure.meanWait()).value();
    Case planted =
        Case.of("planted", SHOP)
            .claim("high", Measure.meanWait(), 1.01 * exact)
            .claim("low", Measure.meanWait(), 0.99 * exact);
    int missed =
        (int)
            IntStream.range(0, runs)
                .parallel()
                .filter(
                    seed ->
                        new CaseRunner(
                                    new Results.Settings(
                                        seed,
                                        0.0025,
                                        false,
                                        Generator.XOSHIRO,
                                        true,
                                        Results.Sides.BOTH),
                                    List.of(),
                                    1,
                                    1)
                                .run("power", planted.spec())
                                .count(Verdict.DISAGREES)
                            != 2)
                .count();
    System.out.println("Missed 1% errors: " + missed + " of " + runs + " runs");
    assertThat(missed)
        .isLessThanOrEqualTo(BinomialDistribution.of(runs, 0.01).inverseSurvivalProbability(1e-4));
  }

  /** A solver that solves each model once, since its answers do not depend on the seed. */
  private record Remembering(Solver solver, Map<Model, Optional<Solution>> known)
      implements Solver {
    Remembering(Solver solver) {
      this(solver, new ConcurrentHashMap<>());
    }

    @Override
    public String name() {
      return solver.name();
    }

    @Override
    public Solution solve(Model model) {
      return known
          .computeIfAbsent(model, this::attempt)
          .orElseThrow(() -> new DeclinedException("as before"));
    }

    private Optional<Solution> attempt(Model model) {
      try {
        Solution solution = solver.solve(model);
        var answers = new ConcurrentHashMap<Measure, Optional<Answer>>();
        return Optional.of(measure -> answers.computeIfAbsent(measure, solution::find));
      } catch (DeclinedException notThisOne) {
        return Optional.empty();
      }
    }
  }
}
