package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * Measures how often a state model's 95% intervals hold the exact value. It is quick by default;
 * -Dseeds=1000 gives the figures in the docs. Each assertion has a false-alarm rate of 1e-4.
 */
class StateModelCoverageTest {
  private static final int SEEDS = Integer.getInteger("seeds", 25);

  static Stream<StateModel<?>> models() {
    return Stream.of(StateModels.serverFarm(), StateModels.standby(), StateModels.polling());
  }

  @ParameterizedTest
  @MethodSource("models")
  void intervalsCoverNineteenTimesInTwenty(StateModel<?> model) {
    Solution exact = Analytic.solve(model);
    List<SimulationResult> runs =
        IntStream.range(0, SEEDS)
            .parallel()
            .mapToObj(seed -> Simulation.of(model).seed(seed).precision(0.03).threads(1).run())
            .toList();
    var counts = new LinkedHashMap<Measure, Integer>();
    for (Measure measure : model.measures()) {
      double truth = exact.get(measure).value();
      counts.put(
          measure,
          (int)
              runs.stream()
                  .map(run -> run.get(measure))
                  .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
                  .count());
    }
    System.out.println("Covered, of " + SEEDS + ": " + counts);
    var binomial = BinomialDistribution.of(SEEDS, 0.95);
    assertThat(counts.values())
        .allSatisfy(
            count ->
                assertThat(count)
                    .isBetween(
                        binomial.inverseCumulativeProbability(5e-5),
                        binomial.inverseSurvivalProbability(5e-5)));
  }
}
