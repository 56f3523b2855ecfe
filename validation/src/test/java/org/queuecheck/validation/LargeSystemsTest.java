package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * Checks the solvers on systems far larger than the papers', against an independent value and the
 * simulation. Eight intervals at 99.999% give a false-alarm rate under 1e-4.
 */
class LargeSystemsTest {
  private static final Measure NUMBER = Measure.meanNumber();

  @Test
  void tenThousandSourcesWithHysteresis() {
    Model model =
        Model.of(
            Station.servers(1)
                .service(PhaseType.series(2, 2))
                .overloadService(Hysteresis.onAt(3000).offAt(2980), PhaseType.series(4, 4)),
            Flow.closed(10_000, Exponential.withRate(2e-4)));
    Solution solution = Analytic.solver("embedded-chain").solve(model);
    Solution chain = Analytic.solver("markov-chain").solve(model);
    for (Measure measure :
        List.of(NUMBER, Measure.overloadShare(), Measure.p(2900), Measure.p(3100))) {
      assertClose(value(solution, measure), value(chain, measure));
    }
    confirm(model, solution, 20_000, 20_000, Measure.overloadShare());
  }

  @Test
  void hundredServersAndThousandSources() {
    Model model =
        Model.of(
            Station.servers(100).service(PhaseType.series(1, 2)),
            Flow.closed(1000, Exponential.withRate(0.07)));
    Solution solution = Analytic.solver("markov-chain").solve(model);
    double number = value(solution, NUMBER);
    // Flow balance: the busy servers finish as many customers as the idle sources send.
    assertClose((number - value(solution, Measure.meanQueue())) / 1.5, 0.07 * (1000 - number));
    confirm(model, solution, 100, 1500, Measure.meanQueue());
  }

  @Test
  void gateAtHundredThousand() {
    Model model = gated(100_000);
    Solution solution = Analytic.solver("level-crossing").solve(model);
    // The queue stays near the gate, so moving the gate only shifts its distribution.
    Solution low = Analytic.solver("markov-chain").solve(gated(200));
    assertClose(value(solution, NUMBER), value(low, NUMBER) + 99_800);
    assertClose(value(solution, Measure.p(99_950)), value(low, Measure.p(150)));
    assertClose(value(solution, Measure.switchRate()), value(low, Measure.switchRate()));
    confirm(model, solution, 16_000, 5000, Measure.switchRate());
  }

  @Test
  @Tag("slow")
  void millionStates() {
    int places = 500_000;
    Model model =
        Model.of(
            Station.servers(1).capacity(places).service(PhaseType.series(2, 2)), Flow.poisson(2));
    Solution solution = Analytic.solver("markov-chain").solve(model);
    // The free places form an E2/M/1 queue at load 1/2, whose root solves x (2 - x)^2 = 1.
    double root = (3 - Math.sqrt(5)) / 2;
    assertClose(value(solution, Measure.loss()), 0.5);
    assertClose(value(solution, Measure.p(places - 101)), 0.5 * (1 - root) * Math.pow(root, 100));
    assertClose(value(solution, NUMBER), places - 0.5 / (1 - root));
    confirm(model, solution, 510_000, 20_000, Measure.loss());
  }

  private static Model gated(int onAt) {
    return Model.of(
        Station.servers(3).service(Exponential.withRate(1)),
        Flow.poisson(0.5).named("free").batches(0.5, 0.3, 0.2),
        Flow.poisson(4)
            .named("gated")
            .batches(0.2, 0.3, 0.5)
            .blockedBy(Hysteresis.onAt(onAt).offAt(onAt - 10)));
  }

  /** Each warm-up outlasts the climb from empty by many of its standard deviations. */
  private static void confirm(
      Model model, Solution solution, double warmUp, double horizon, Measure other) {
    SimulationResult result =
        Simulation.of(model)
            .seed(1)
            .warmUp(warmUp)
            .horizon(horizon)
            .replications(10)
            .measures(NUMBER, other)
            .run();
    for (Measure measure : List.of(NUMBER, other)) {
      Estimate estimate = result.get(measure).withConfidence(0.99999);
      assertThat(value(solution, measure))
          .as("%s", measure)
          .isBetween(estimate.low(), estimate.high());
      assertThat(estimate.halfWidth())
          .as("half-width of %s", measure)
          .isLessThan(estimate.value() / 2);
    }
  }

  private static double value(Solution solution, Measure measure) {
    return solution.get(measure).value();
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * expected));
  }
}
