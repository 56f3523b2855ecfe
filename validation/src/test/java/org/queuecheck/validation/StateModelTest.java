package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/** State models, solved and simulated. Each simulated comparison has a false-alarm rate of 1e-5. */
class StateModelTest {
  private static final Distribution UNIT = Exponential.withRate(1);

  static Stream<Arguments> knownValues() {
    return Stream.of(
        // From an independent computation, to 11 digits.
        Arguments.of(
            StateModels.polling(),
            Map.of(
                "first",
                0.79374949308,
                "walking",
                0.45020071467,
                "served",
                0.54979928533,
                "stay",
                2.6468873854)),
        Arguments.of(
            StateModels.serverFarm(), Map.of("present", 8.0058671203, "starts", 0.22630107444)),
        Arguments.of(StateModels.standby(), Map.of("down", 0.042608695812, "life", 22.256221267)),
        // Pollaczek and Khinchine, and the sum of the mean times to rise by one level.
        Arguments.of(StateModels.queue(0.6, Uniform.between(0, 2)), Map.of("present", 1.2)),
        Arguments.of(
            StateModels.queue(0.5, Erlang.withMean(2, 1)).average("signed", k -> k - 2),
            Map.of("present", 0.875, "signed", -1.125)),
        Arguments.of(
            StateModels.queue(0.5, UNIT).meanTimeUntil("three", k -> k == 3),
            Map.of("three", 2.0 + 6 + 14)),
        Arguments.of(keepsItsFirstDistribution(), Map.of("working", 0.75)),
        Arguments.of(restartsInOneInstant(), Map.of("timeouts", 1 / Math.expm1(1), "resets", 1.0)));
  }

  /** The listed distribution changes while the timer runs, which must not affect it. */
  private static StateModel<Integer> keepsItsFirstDistribution() {
    return StateModel.of(
            0,
            (k, events) -> {
              events.atRate("begin", k == 0 ? 1 : 0).to(1);
              events.atRate("change", k == 1 ? 5 : 0).to(2);
              if (k > 0) {
                events.after("work", Exponential.withMean(k == 1 ? 3 : 100)).to(0);
              }
            })
        .probability("working", k -> k > 0);
  }

  /** A watchdog of length 1 is reset at the rate 1, through a state that takes no time. */
  private static StateModel<Boolean> restartsInOneInstant() {
    return StateModel.of(
            true,
            (armed, events) -> {
              if (armed) {
                events.after("timeout", Deterministic.of(1)).to(true);
                events.atRate("signal", 1).to(false);
              } else {
                events.after("reset", Deterministic.of(0)).to(true);
              }
            })
        .frequency("timeouts", "timeout")
        .frequency("resets", "reset");
  }

  @ParameterizedTest
  @MethodSource("knownValues")
  void bothSidesGiveKnownValues(StateModel<?> model, Map<String, Double> values) {
    Solution solution = Analytic.solve(model);
    SimulationResult run = Simulation.of(model).precision(0.02).run();
    values.forEach(
        (name, value) -> {
          Answer answer = solution.get(Measure.custom(name));
          assertThat(answer.value()).as(name).isCloseTo(value, withinPercentage(1e-7));
          assertThat(answer.error()).as(name).isLessThan(1e-8 * Math.abs(value));
          Estimate estimate = run.get(Measure.custom(name)).withConfidence(1 - 1e-5);
          assertThat(value).as(name).isBetween(estimate.low(), estimate.high());
          assertThat(estimate.doubt()).as(name).isEmpty();
        });
  }

  @Test
  void solvesAHeavyLoadAndARarePassage() {
    Solution heavy = Analytic.solve(StateModels.queue(0.999, UNIT));
    assertThat(heavy.get(Measure.custom("present")).value()).isCloseTo(999, within(1e-5));
    Solution light =
        Analytic.solve(StateModels.queue(0.5, UNIT).meanTimeUntil("full", k -> k == 60));
    assertThat(light.get(Measure.custom("full")).value())
        .isCloseTo(Math.pow(2, 62) - 124, withinPercentage(1e-7));
  }

  @Test
  void tiesGoInTheOrderOfListing() {
    // The third tick of 0.1 ties with the timer of 0.3, although their doubles differ.
    for (boolean tickFirst : new boolean[] {true, false}) {
      StateModel<Integer> race =
          StateModel.of(
                  0,
                  (ticks, events) -> {
                    if (ticks < 0) {
                      events.after("rest", Deterministic.of(0.7)).to(0);
                      return;
                    }
                    if (!tickFirst) {
                      events.after("end", Deterministic.of(0.3)).to(-1);
                    }
                    events.after("tick", Deterministic.of(0.1)).to(Math.min(9, ticks + 1));
                    if (tickFirst) {
                      events.after("end", Deterministic.of(0.3)).to(-1);
                    }
                  })
              .frequency("ticks", "tick");
      SimulationResult run = Simulation.of(race).warmUp(0.5).horizon(1000).replications(2).run();
      assertThat(run.get(Measure.custom("ticks")).value())
          .isCloseTo(tickFirst ? 3 : 2, within(1e-9));
      assertThatExceptionOfType(DeclinedException.class).isThrownBy(() -> Analytic.solve(race));
    }
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    Simulation plan = Simulation.of(StateModels.standby()).precision(0.05);
    assertThat(plan.threads(1).run().get(Measure.custom("life")).toString())
        .isEqualTo(plan.threads(3).run().get(Measure.custom("life")).toString());
  }

  @Test
  void simulatesStatesThatNeverRepeat() {
    StateModel<List<Long>> counting =
        StateModel.of(
                List.of(0L, 0L),
                (s, events) -> {
                  events.atRate("arrive", 0.5).to(List.of(s.get(0) + 1, s.get(1) + 1));
                  if (s.get(0) > 0) {
                    events.after("serve", Deterministic.of(1)).to(List.of(s.get(0) - 1, s.get(1)));
                  }
                })
            .average("present", s -> s.get(0));
    Estimate present =
        Simulation.of(counting)
            .warmUp(100)
            .horizon(20_000)
            .replications(8)
            .run()
            .get(Measure.custom("present"))
            .withConfidence(1 - 1e-5);
    assertThat(0.75).isBetween(present.low(), present.high());
  }

  @Test
  void warmsUpUntilAFarLimitIsReached() {
    // The queue fills for a long time, during which all 2 arrivals are admitted. Then only 1 is.
    StateModel<Integer> filling =
        StateModel.of(
                0,
                (k, events) -> {
                  events.atRate("admit", k < 20_000 ? 2 : 0).to(k + 1);
                  events.atRate("serve", k > 0 ? 1 : 0).to(k - 1);
                })
            .frequency("admitted", "admit");
    Estimate admitted =
        Simulation.of(filling)
            .precision(0.02)
            .replications(8)
            .run()
            .get(Measure.custom("admitted"))
            .withConfidence(1 - 1e-5);
    assertThat(1.0).isBetween(admitted.low(), admitted.high());
  }

  @Test
  void aPassageThatCanFailIsInfinite() {
    StateModel<Integer> ruin =
        StateModel.of(
                1, (k, events) -> events.atRate("bet", k > 0 ? 1 : 0).to(0.5, k - 1).to(0.5, k + 1))
            .meanTimeUntil("rich", k -> k == 4)
            .meanTimeUntil("over", k -> k == 0 || k == 4)
            .meanTimeUntil("begun", k -> k == 1);
    Solution solution = Analytic.solve(ruin);
    SimulationResult run = Simulation.of(ruin).precision(0.02).run();
    assertThat(solution.get(Measure.custom("rich")).value()).isInfinite();
    assertThat(run.get(Measure.custom("rich")).value()).isInfinite();
    assertThat(solution.get(Measure.custom("over")).value()).isCloseTo(3, within(1e-9));
    assertThat(run.get(Measure.custom("begun")).high()).isZero();
  }

  @Test
  void splittingReachesARareState() {
    StateModel<Integer> buffer =
        StateModels.queue(0.5, Deterministic.of(1), 20)
            .probability("full", k -> k == 20)
            .importance(k -> k);
    double exact =
        Analytic.solve(
                Model.of(
                    Station.servers(1).capacity(20).service(Deterministic.of(1)),
                    Flow.poisson(0.5)))
            .get(Measure.p(20))
            .value();
    Estimate full =
        Simulation.of(buffer).precision(0.05).rare(true).run().get(Measure.custom("full"));
    assertThat(full.halfWidth()).isLessThan(0.15 * exact);
    assertThat(exact)
        .isLessThan(1e-9)
        .isBetween(full.withConfidence(1 - 1e-5).low(), full.withConfidence(1 - 1e-5).high());
  }

  @Test
  void aBreakdownTooRareToBeSeenRefutesNoSolver() {
    StateModel<Integer> machine =
        StateModel.of(
                0,
                (k, events) -> {
                  events.atRate("work", k < 2 ? 1 : 0).to(1 - k);
                  events.atRate("fail", k < 2 ? 1e-12 : 0).to(2);
                  events.atRate("mend", k == 2 ? 1e-12 : 0).to(0);
                })
            .frequency("output", "work");
    CaseResult result = check(List.of(Case.of("machine", machine))).get(0);
    assertThat(result.count(Verdict.INCONCLUSIVE)).isEqualTo(2);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("\"fail\""));
  }

  @Test
  void casesJudgeClaimsAndShowTheDiagram() {
    CaseResult result =
        check(
                List.of(
                    Case.of("small", StateModels.queue(1, UNIT, 2).probability("never", k -> k > 2))
                        .claim("right", Measure.custom("present"), 1)
                        .claim("wrong", Measure.custom("present"), 1.1)))
            .get(0);
    assertThat(
            result.rows().stream()
                .filter(row -> row.verdict().orElseThrow() != Verdict.AGREES)
                .map(Row::source))
        .containsExactly("wrong");
    assertThat(result.model().diagram())
        .extracting(CaseResult.DiagramState::name)
        .containsExactly("0", "1", "2");
    assertThat(result.model().diagram().get(1).arrows())
        .containsExactly(
            new CaseResult.Arrow(2, "arrive", "1", 1),
            new CaseResult.Arrow(0, "serve", "after " + UNIT, 1));
  }

  @Test
  void sweepsAndSearchesTakeThem() {
    List<CaseResult> swept =
        check(
            Sweep.of("load")
                .over("rate", -1, 0.5)
                .plot(Measure.custom("present"))
                .stateCases(rate -> StateModels.queue(rate, UNIT)));
    assertThat(swept)
        .extracting(result -> result.point().status())
        .containsExactly(SweepPoint.Status.INVALID, SweepPoint.Status.ORDINARY);
    // M/M/1/K at the load 1 is full with the probability 1 / (K + 1).
    Case best =
        Search.ofStateModels(
                point ->
                    StateModels.queue(1, UNIT, point.get("places"))
                        .probability("full", k -> k == point.get("places")))
            .over("places", 1, 20)
            .atMost(Measure.custom("full"), 0.105)
            .bestCase();
    assertThat(best.name()).isEqualTo("best: places=9");
  }

  private static List<CaseResult> check(List<Case> cases) {
    return Validation.of(() -> cases).precision(0.02).run().cases();
  }
}
