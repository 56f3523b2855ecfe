package org.queuecheck.analytic.internal.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Geometric;

/**
 * Tails and quantiles where the wait has atoms. Below the least work of a batch, the first member's
 * wait has the cdf (1 - load) exp(rate t), and the others wait for those ahead of them too.
 */
class JumpsTest {
  private static Solution solve(Distribution service, double rate, Distribution sizes) {
    return Analytic.solve(
        Model.of(Station.servers(1).service(service), Flow.poisson(rate).batches(sizes)));
  }

  private static void assertHolds(Answer answer, double truth) {
    assertThat(answer.value()).isCloseTo(truth, within(Math.min(answer.error(), 3e-7)));
    assertThat(answer.error()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({
    "0.1,1",
    "0.2,2",
    "0.3,3",
    "0.30000000000000004,3",
    "0.2999999,2",
    "0.3000001,3",
    "0.45,4"
  })
  void constantService(double time, int ahead) {
    double within =
        IntStream.rangeClosed(0, ahead)
            .mapToDouble(j -> 0.9 * Math.exp(0.2 * (time - 0.1 * j)) / 5)
            .sum();
    assertHolds(
        solve(Deterministic.of(0.1), 0.2, Deterministic.of(5)).get(Measure.waitTail(time)),
        1 - within);
  }

  @Test
  void twoServiceTimes() {
    // Within 0.3: nobody ahead, one of 0.2 or 0.3. Pairs bring at least 0.4, at the load 0.25.
    Solution solution = solve(Discrete.of(Map.of(0.2, 0.5, 0.3, 0.5)), 0.5, Deterministic.of(2));
    assertHolds(
        solution.get(Measure.waitTail(0.3)),
        1 - 0.75 * (Math.exp(0.15) + (Math.exp(0.05) + 1) / 2) / 2);
  }

  @Test
  void geometricBatchesAndGeometricService() {
    assertHolds(
        solve(Deterministic.of(1), 0.1, Geometric.withMean(2)).get(Measure.waitTail(1)),
        1 - 0.8 * (Math.exp(0.1) / 2 + 0.25));
    assertHolds(
        solve(Geometric.withMean(2), 0.05, Deterministic.of(2)).get(Measure.waitTail(1)),
        1 - 0.8 * (Math.exp(0.05) + 0.5) / 2);
  }

  @Test
  void aQuantileWithinAJumpIsWhereItJumps() {
    Solution solution = solve(Deterministic.of(0.1), 0.2, Deterministic.of(5));
    assertThat(solution.get(Measure.waitQuantile(0.7)).value()).isEqualTo(0.3);
    assertThat(solution.get(Measure.waitQuantile(0.7)).error()).isLessThan(1e-8);
    assertThat(solution.get(Measure.responseQuantile(0.7)).value()).isEqualTo(0.4);
  }

  @Test
  void eightTenthsReachTheShareOfPointEight() {
    Station ample = Station.infiniteServers().service(Empirical.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 10));
    assertThat(
            Analytic.solve(Model.of(ample, Flow.poisson(1)))
                .get(Measure.responseQuantile(0.8))
                .value())
        .isEqualTo(8);
  }
}
