package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * The fitted chain's ranges against long simulations, where no exact answer exists. Each of some
 * 200 intervals is at 99.999%, so a false alarm has a chance of about 0.2%.
 */
class FittedChainRangeTest {
  private static final int SOURCES = 10;

  private static Stream<Arguments> systems() {
    return Stream.of(
        Arguments.of(Uniform.between(0.499, 0.501), 2, 1),
        Arguments.of(Uniform.between(0.499, 0.501), 3, 1),
        Arguments.of(Deterministic.of(0.5), 3, 5),
        Arguments.of(Uniform.between(0, 1), 2, 0.3),
        Arguments.of(Discrete.of(Map.of(0, 0.5, 1, 0.5)), 3, 5),
        Arguments.of(Discrete.of(Map.of(0.25, 0.5, 0.75, 0.5)), 2, 3),
        Arguments.of(Discrete.of(Map.of(0.2, 0.9, 3.2, 0.1)), 2, 1),
        Arguments.of(Pareto.withMeanAndShape(0.5, 2.5), 2, 1),
        Arguments.of(Lognormal.withMeanAndCv(0.5, 2), 3, 1),
        Arguments.of(Weibull.withMeanAndCv(0.5, 0.7), 3, 1));
  }

  @ParameterizedTest
  @MethodSource("systems")
  @Tag("slow")
  void rangesMeetTheSimulatedIntervals(Distribution service, int servers, double rate) {
    Model model =
        Model.of(
            Station.servers(servers).service(service),
            Flow.closed(SOURCES, Exponential.withRate(rate)));
    Solution solution = Analytic.solver("fitted-chain").solve(model);
    SimulationResult run =
        Simulation.of(model).seed(1).warmUp(2000).horizon(20_000).replications(32).run();
    List<Measure> measures =
        Stream.concat(Measures.standard(model).stream(), run.wellVisitedStates(60).stream())
            .filter(measure -> run.find(measure).filter(Estimate::canRefute).isPresent())
            .toList();
    assertThat(measures).hasSizeGreaterThan(8);
    for (Measure measure : measures) {
      Estimate estimate = run.get(measure).withConfidence(0.99999);
      Answer answer = solution.get(measure);
      assertThat(answer.low()).as("%s", measure).isLessThanOrEqualTo(estimate.high());
      assertThat(answer.high()).as("%s", measure).isGreaterThanOrEqualTo(estimate.low());
    }
  }
}
