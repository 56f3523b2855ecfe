package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * Holds the solvers for general patience, arrivals and service against the simulator. Each of fewer
 * than 100 comparisons has a false-alarm rate of 1e-6.
 */
class GeneralTimesTest {
  private static final Station THREE = Station.servers(3).service(Exponential.withRate(1));
  private static final String WAITS =
      "meanNumber meanWait meanBusyPeriod p(0) waitTail(0.5) waitQuantile(0.9)";
  private static final String ALL = WAITS + " sdNumber p(5) responseQuantile(0.8)";

  static Stream<Arguments> cases() {
    Station one = Station.servers(1);
    return Stream.of(
        Arguments.of(
            "m-m-n-g",
            Model.of(THREE, Flow.poisson(3.5).patience(Pareto.withMeanAndShape(1, 1.5))),
            ALL + " abandonment"),
        Arguments.of(
            "m-m-n-g",
            Model.of(
                THREE.capacity(6),
                Flow.poisson(2).patience(Empirical.of(0, 0.4, 1.5)),
                Flow.poisson(1).patience(Weibull.withMeanAndCv(1, 0.4)),
                Flow.poisson(1)),
            ALL
                + " loss abandonment[flow1] meanWait[flow2] meanNumber[flow3] waitTail(0.4)[flow1]"
                + " responseQuantile(0.7)[flow2]"),
        Arguments.of("gi-m-n", Model.of(THREE, Flow.open(Lognormal.withMeanAndCv(0.5, 1.5))), ALL),
        Arguments.of("gi-m-n", Model.of(THREE, Flow.open(Empirical.of(0, 0.2, 1.3))), ALL),
        Arguments.of(
            "g-g-1",
            Model.of(
                one.service(Lognormal.withMeanAndCv(0.7, 0.8)), Flow.open(Deterministic.of(1))),
            WAITS),
        Arguments.of(
            "g-g-1",
            Model.of(
                one.service(Uniform.between(0.1, 1)), Flow.open(Pareto.withMeanAndShape(1, 2.2))),
            WAITS),
        Arguments.of(
            "g-g-1",
            Model.of(one.service(Geometric.withMean(2)), Flow.open(Empirical.of(1, 2.5, 6))),
            WAITS),
        Arguments.of(
            "m-m-n-priority",
            Model.of(
                THREE.discipline(Discipline.PREEMPTIVE_RESUME),
                Flow.poisson(1).priority(1),
                Flow.poisson(0.8),
                Flow.poisson(0.4)),
            "meanWait[flow1] meanWait[flow2] meanNumber[flow3] p(4)"),
        Arguments.of(
            "no-waiting",
            Model.of(
                Station.infiniteServers().service(Uniform.between(1, 2)),
                Flow.open(Gamma.withMeanAndCv(1, 2)).batches(0.5, 0.5)),
            "meanNumber meanResponse throughput"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void theSimulatorAgrees(String solver, Model model, String names) {
    Measure[] measures = Stream.of(names.split(" ")).map(Measure::parse).toArray(Measure[]::new);
    SimulationResult run =
        Simulation.of(model).warmUp(300).horizon(2000).replications(64).measures(measures).run();
    Solution solution = Analytic.solver(solver).solve(model);
    for (Measure measure : measures) {
      Estimate estimate = run.get(measure).withConfidence(1 - 1e-6);
      Answer answer = solution.get(measure);
      assertThat(answer.high()).as("%s", measure).isGreaterThanOrEqualTo(estimate.low());
      assertThat(answer.low()).as("%s", measure).isLessThanOrEqualTo(estimate.high());
      assertThat(answer.error()).as("error of %s", measure).isLessThan(1e-3 * answer.value());
    }
  }
}
