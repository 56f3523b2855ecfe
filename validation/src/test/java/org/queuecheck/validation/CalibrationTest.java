package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;
import org.queuecheck.validation.internal.CaseRunner;

/**
 * Measures the error rates that the verdicts promise. It is quick by default; with -Dseeds=1000 it
 * gives the figures of the page on verdicts. Each assertion has a false-alarm rate of 1e-4.
 */
class CalibrationTest {
  private static final int SEEDS = Integer.getInteger("seeds", 100);
  private static final boolean FULL = SEEDS > 100;
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Station SERVER = Station.servers(1).service(UNIT);
  private static final Model SHOP =
      Model.of(
          Station.servers(1).service(Uniform.between(0, 0.5)),
          Flow.closed(6, Exponential.withRate(2)));

  static Stream<Arguments> hardCases() {
    Stream<Arguments> quick =
        Stream.of(
            Arguments.of(
                "M/M/2/8 at load 0.9",
                Model.of(Station.servers(2).capacity(8).service(UNIT), Flow.poisson(1.8)),
                0.03,
                "meanNumber meanWait loss meanBusyPeriod p(3)"),
            Arguments.of(
                "M/M/1 at load 0.7",
                Model.of(SERVER, Flow.poisson(0.7)),
                0.03,
                "meanNumber meanWait meanBusyPeriod p(3) responseQuantile(0.9)"));
    Stream<Arguments> slow =
        Stream.of(
            Arguments.of(
                "gamma service with cv 4",
                Model.of(SERVER.service(Gamma.withMeanAndCv(1, 4)), Flow.poisson(0.5)),
                0.05,
                "meanNumber meanWait meanBusyPeriod p(3)"),
            Arguments.of(
                "hysteresis from 40 to 5",
                Model.of(
                    SERVER.overloadService(Hysteresis.onAt(40).offAt(5), Exponential.withRate(2)),
                    Flow.poisson(0.95)),
                0.03,
                "meanNumber switchRate meanBusyPeriod p(30)"),
            Arguments.of(
                "a state of 1.5e-5",
                Model.of(SERVER.capacity(16), Flow.poisson(0.5)),
                0.005,
                "meanNumber p(15) loss"),
            Arguments.of(
                "10,000 sources",
                Model.of(SERVER.service(Exponential.withRate(2000)), Flow.closed(10_000, UNIT)),
                0.03,
                "meanNumber meanWait p(8000)"),
            Arguments.of(
                "M/M/1 at load 0.95",
                Model.of(SERVER, Flow.poisson(0.95)),
                0.05,
                "meanNumber meanWait meanBusyPeriod p(20)"));
    return FULL ? Stream.concat(quick, slow) : quick;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("hardCases")
  void intervalsCoverNineteenTimesInTwenty(
      String name, Model model, double precision, String texts) {
    List<Measure> measures = Arrays.stream(texts.split(" ")).map(Measure::parse).toList();
    Solution exact = Analytic.solve(model);
    Measure[] watched =
        measures.stream()
            .filter(measure -> measure.kind() == Measure.Kind.RESPONSE_QUANTILE)
            .toArray(Measure[]::new);
    List<List<Measure>> covered =
        IntStream.range(0, SEEDS)
            .parallel()
            .mapToObj(
                seed -> {
                  SimulationResult run =
                      Simulation.of(model)
                          .seed(seed)
                          .precision(precision)
                          .measures(watched)
                          .threads(1)
                          .run();
                  return measures.stream()
                      .filter(
                          measure ->
                              run.get(measure).low() <= exact.get(measure).value()
                                  && exact.get(measure).value() <= run.get(measure).high())
                      .toList();
                })
            .toList();
    var counts = new LinkedHashMap<Measure, Integer>();
    measures.forEach(
        measure ->
            counts.put(
                measure, (int) covered.stream().filter(hits -> hits.contains(measure)).count()));
    System.out.println("Covered, of " + SEEDS + ": " + name + " " + counts);
    var binomial = BinomialDistribution.of(SEEDS, 0.95);
    assertThat(counts.values())
        .allSatisfy(
            count ->
                assertThat(count)
                    .isBetween(
                        binomial.inverseCumulativeProbability(5e-5),
                        binomial.inverseSurvivalProbability(5e-5)));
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
                                    new Results.Settings(seed, 0.0025, false, Generator.XOSHIRO),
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
