package org.queuecheck.analytic.internal.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.analytic.internal.closed.SingleServers.assertAgree;
import static org.queuecheck.analytic.internal.closed.SingleServers.assertHolds;
import static org.queuecheck.analytic.internal.closed.SingleServers.plain;
import static org.queuecheck.analytic.internal.closed.SingleServers.switching;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;

class EmbeddedChainTest {
  private static final Distribution SLOW = Uniform.between(0, 0.5);
  private static final Distribution FAST = Uniform.between(0, 0.25);

  private final Solver solver = new EmbeddedChain();

  /** M/M/1 with finite sources: p(k + 1) / p(k) = (m - k) rate, up to the capacity. */
  private static double[] birthAndDeath(int sources, int places, double rate) {
    var digits = MathContext.DECIMAL128;
    var weights = new ArrayList<>(List.of(BigDecimal.ONE));
    for (int k = 0; k < places; k++) {
      weights.add(
          weights
              .get(k)
              .multiply(new BigDecimal(rate).multiply(BigDecimal.valueOf(sources - k)), digits));
    }
    BigDecimal total =
        weights.stream().reduce(BigDecimal.ZERO, (sum, weight) -> sum.add(weight, digits));
    return weights.stream()
        .mapToDouble(weight -> weight.divide(total, digits).doubleValue())
        .toArray();
  }

  private static void assertShares(Solution solution, double[] truth) {
    for (int k = 0; k < truth.length; k++) {
      Answer share = solution.get(Measure.p(k));
      assertHolds(share, truth[k], 1e-9 * truth[k] + 2e-300);
      assertThat(share.value()).isCloseTo(truth[k], within(1e-9 * Math.max(truth[k], 1e-300)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 2",
    "2, 2, 1e-100",
    "40, 40, 1e-9",
    "40, 40, 1e9",
    "500, 500, 0.001",
    "500, 500, 1",
    "10000, 10000, 0.00011",
    "9, 1, 0.3",
    "9, 2, 0.3",
    "300, 120, 0.004"
  })
  void matchesExponentialService(int sources, int places, double rate) {
    Solution solution =
        solver.solve(
            Model.of(
                Station.servers(1).capacity(places).service(Exponential.withRate(1)),
                Flow.closed(sources, Exponential.withRate(rate))));
    double[] truth = birthAndDeath(sources, places, rate);
    assertShares(solution, truth);
    double loss = (sources - places) * truth[places] / Figures.expectation(truth, k -> sources - k);
    assertHolds(solution.get(Measure.loss()), loss, 1e-9 * loss + 2e-300);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1, 0.001",
    "900, 1, 0.0003",
    "900, 899, 0.002",
    "700, 100, 0.002",
    "999, 30, 0.05"
  })
  void switchingBetweenEqualLawsChangesNothing(int onAt, int offAt, double rate) {
    Distribution law = Exponential.withRate(1);
    assertShares(
        solver.solve(switching(1000, rate, law, onAt, offAt, law)),
        birthAndDeath(1000, 1000, rate));
  }

  @Test
  void givesTheShareAndRateOfOverload() {
    // From mpmath: a dense solve for the time in overload and its onsets during a busy period.
    Solution solution = solver.solve(SingleServers.named("example-1"));
    assertHolds(solution.get(Measure.overloadShare()), 0.183405223665306, 1e-10);
    assertHolds(solution.get(Measure.switchRate()), 0.271639766538253, 1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "6, 1, 0, 1",
    "6, 5, 0, 1",
    "1, 1, 0, 1",
    "6, 6, 0, 0",
    "6, 6, 2, 0",
    "6, 99, 50, 0",
    "1, 2, 1, 0"
  })
  void staysInOneModeWhereAThresholdIsOutOfReach(int sources, int onAt, int offAt, int share) {
    Solution solution = solver.solve(switching(sources, 2, SLOW, onAt, offAt, FAST));
    assertAgree(
        solution, new Potentials().solve(plain(sources, 2, share == 1 ? FAST : SLOW)), sources);
    assertThat(solution.get(Measure.overloadShare()).value()).isEqualTo(share);
    assertThat(solution.get(Measure.switchRate()).value()).isZero();
  }

  @Test
  void takesServiceOfNoLength() {
    Distribution instant = Deterministic.of(0);
    assertHolds(solver.solve(switching(5, 1, instant, 2, 0, SLOW)).get(Measure.p(0)), 1, 1e-9);
    Solution flushing = solver.solve(switching(5, 1, SLOW, 2, 1, instant));
    assertAgree(
        flushing, solver.solve(switching(5, 1, SLOW, 2, 1, Exponential.withMean(1e-15))), 5);
  }

  @Test
  void isBusyThroughoutWhenAnIdleServerIsBeyondDoubles() {
    Solution solution = solver.solve(plain(2000, 1, Deterministic.of(2)));
    assertHolds(solution.get(Measure.throughput()), 0.5, 1e-9);
    assertThat(solution.find(Measure.meanBusyPeriod())).isEmpty();
  }

  @Test
  void servesAtTheRateOfATailTooHeavyToIntegrate() {
    Solution solution = solver.solve(plain(20, 0.1, Pareto.withMeanAndShape(1, 1.001)));
    assertHolds(
        solution.get(Measure.throughput()), solution.get(Measure.utilization()).value(), 1e-9);
  }

  @Test
  void ownsUpToWhatADistributionFunctionCannotTell() {
    for (Distribution law :
        List.of(Exponential.withRate(1), Empirical.of(0, 0.3, 1.1, 2.5), SLOW)) {
      Solution opaque = solver.solve(plain(60, 0.002, new SingleServers.Opaque(law)));
      assertAgree(opaque, solver.solve(plain(60, 0.002, law)), 60);
      assertThat(opaque.get(Measure.meanNumber()).error()).isLessThan(1e-9);
    }
  }
}
