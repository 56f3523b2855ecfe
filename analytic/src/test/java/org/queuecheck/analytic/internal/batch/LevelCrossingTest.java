package org.queuecheck.analytic.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.analytic.internal.batch.BatchModels.check;
import static org.queuecheck.analytic.internal.batch.BatchModels.paper;
import static org.queuecheck.analytic.internal.batch.BatchModels.servers;
import static org.queuecheck.analytic.internal.batch.BatchModels.twoFlows;

import java.util.Map;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;

class LevelCrossingTest {
  private static Solution solve(Station station, Flow... flows) {
    return new LevelCrossing().solve(Model.of(station, flows));
  }

  private static Flow flow(String name, double rate, Distribution sizes) {
    return Flow.poisson(rate).named(name).batches(sizes);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "truncated-chains.csv")
  void matchesTheChain(String model, String measure, double expected) {
    Distribution uneven = Discrete.of(Map.of(1, 0.25, 3, 0.25, 8, 0.5));
    Distribution halving = Geometric.withMean(2);
    Solution solution =
        switch (model) {
          case "mixed" ->
              solve(
                  servers(3, 2),
                  flow("a", 0.75, halving),
                  Flow.poisson(0.25).named("b").batches(0.5, 0.5),
                  flow("c", 1.5, Geometric.withProbability(0.375))
                      .wholeBatches()
                      .blockedBy(new Hysteresis(11, 4)),
                  flow("d", 1, uneven).blockedBy(new Hysteresis(11, 4)));
          case "many-servers" ->
              solve(
                  servers(9, 0.5),
                  Flow.poisson(0.5).named("a").batches(0.5, 0, 0.5),
                  flow("c", 1, uneven).wholeBatches().blockedBy(new Hysteresis(5, 0)),
                  flow("d", 2, halving).blockedBy(new Hysteresis(5, 0)));
          default ->
              solve(
                  servers(2, 1),
                  flow("c", 0.5, uneven).wholeBatches().blockedBy(new Hysteresis(6, 5)),
                  Flow.poisson(3).named("d").blockedBy(new Hysteresis(6, 5)));
        };
    check(solution, measure, expected);
  }

  /** The values are from the full chain, solved at 40 digits. */
  @Test
  void letsWholeBatchesOvershoot() {
    Solution solution = new LevelCrossing().solve(paper(1, Flow::wholeBatches));
    check(solution, "meanQueue", 8.138609776601);
    check(solution, "meanWait", 2.716031716414);
    check(solution, "loss", 0.6926658835344);
    check(solution, "loss[second]", 0.8389431508647);
    check(solution, "p(0)", 0.0001468923011789);
    check(solution, "p(12)", 0.1132965677376);
  }

  /** In M/M/1 with geometric batches the number, if positive, is geometric. */
  @ParameterizedTest
  @CsvSource({"0.5,1,900", "0.999,1,600000", "0.999,0.25,2000000", "0.125,0.0009765625,700000"})
  void isExactFarIntoTheTail(double load, double success, int far) {
    Solution solution =
        solve(servers(1, 1), flow("a", load * success, Geometric.withProbability(success)));
    double decay = success * (1 - load);
    for (int k : new int[] {1, 7, 800, far, Integer.MAX_VALUE}) {
      check(solution, "p(" + k + ")", load * decay * Math.exp((k - 1) * Math.log1p(-decay)));
    }
    check(solution, "meanNumber", load / decay);
    check(solution, "sdNumber", Math.sqrt(load * (2 - decay - load)) / decay);
    check(solution, "meanBusyPeriod", 1 / decay);
    check(solution, "overloadShare", 0);
  }

  /** M^X/M/1 has the mean number load (1 + E[X^2] / E[X]) / (2 (1 - load)). */
  @Test
  void takesAUsersOwnBatchLaw() {
    Distribution die =
        new Distribution() {
          @Override
          public double cdf(double x) {
            return Math.min(1, Math.floor(x) / 6);
          }

          @Override
          public double mean() {
            return 3.5;
          }
        };
    check(solve(servers(1, 7), flow("a", 1, die)), "meanNumber", (1 + 91.0 / 21) / 2);
  }

  /** Erlang's delay formula, from the recurrence for his loss formula. */
  @ParameterizedTest
  @CsvSource({"1,0.3", "4,3", "5000,4900", "200,20"})
  void matchesErlangsDelayFormula(int servers, double rate) {
    double blocking = 1;
    for (int n = 1; n <= servers; n++) {
      blocking = rate * blocking / (n + rate * blocking);
    }
    double wait = servers * blocking / (servers - rate * (1 - blocking)) / (servers - rate);
    Solution solution =
        solve(servers(servers, 1), Flow.poisson(rate / 4), Flow.poisson(0.75 * rate));
    check(solution, "meanWait", wait);
    check(solution, "meanWait[flow2]", wait);
  }

  @Test
  void isPoissonWithInfinitelyManyServers() {
    Solution solution = solve(servers(Station.UNLIMITED, 1), Flow.poisson(2500));
    check(solution, "sdNumber", 50);
    check(solution, "meanQueue", 0);
    check(solution, "p(1000)", PoissonDistribution.of(2500).probability(1000));
    check(solution, "p(1000000)", 0);
  }

  /**
   * Under overload the law near the thresholds does not depend on how far away the empty state is.
   */
  @Test
  void shiftsWithHighThresholds() {
    Flow first = Flow.poisson(1).batches(Geometric.withMean(2));
    Flow second = Flow.poisson(3.5).batches(0.2, 0.3, 0.5);
    Solution low = new BatchRecurrence().solve(twoFlows(3, first, second, 100, 90));
    Solution high = new LevelCrossing().solve(twoFlows(3, first, second, 100_000, 99_990));
    check(high, "meanQueue", low.get(Measure.meanQueue()).value() + 99_900);
    check(high, "p(99995)", low.get(Measure.p(95)).value());
  }

  @Test
  void givesWaitsByFlowOnlyInOrderOfArrival() {
    Solution solution = solve(servers(1, 1), Flow.poisson(0.25).priority(1), Flow.poisson(0.25));
    check(solution, "meanWait", 1);
    assertThat(solution.find(Measure.parse("meanWait[flow1]"))).isEmpty();
  }

  @Test
  void declinesWhatItCannotSolve() {
    Flow flow = Flow.poisson(0.5);
    Map.of(
            "steady state", Model.of(servers(1, 1), flow, flow),
            "same thresholds",
                Model.of(
                    servers(1, 1),
                    flow.blockedBy(new Hysteresis(5, 2)),
                    flow.blockedBy(new Hysteresis(5, 3))),
            "limited capacity", Model.of(servers(1, 1).capacity(4), flow),
            "at most 1,000,000 levels", twoFlows(1, flow, flow, Integer.MAX_VALUE, 5))
        .forEach(
            (reason, model) ->
                assertThatThrownBy(() -> new LevelCrossing().solve(model))
                    .isInstanceOf(DeclinedException.class)
                    .hasMessageContaining(reason));
  }
}
