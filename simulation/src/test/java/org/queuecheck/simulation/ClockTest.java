package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;

/** Rounding on the clock must not show in a result. Expected values are worked out by hand. */
class ClockTest {
  private static SimulationResult run(Station station, Flow... flows) {
    return Simulation.of(Model.of(station, flows)).precision(0.02).effort(50_000_000).run();
  }

  private static void assertSurelyZero(SimulationResult run, String measures) {
    for (String measure : measures.split(" ")) {
      Estimate estimate = run.get(Measure.parse(measure));
      assertThat(estimate.withConfidence(0.9999).high()).as(measure).isZero();
      assertThat(estimate.canConfirm()).as(measure).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1",
    "3, 0.3, 0.1",
    "7, 4.9e-7, 7e-8",
    "500, 50, 0.1",
    "300, 100, 0.3333333333333333"
  })
  void eachArrivalComesAsAServiceEnds(int servers, double service, double gap) {
    SimulationResult run =
        run(
            Station.servers(servers).service(Deterministic.of(service)),
            Flow.open(Deterministic.of(gap)));
    assertSurelyZero(
        run,
        "meanWait meanQueue sdNumber waitTail(0) p("
            + (servers - 1)
            + ") p("
            + (servers + 1)
            + ")");
    assertThat(run.get(Measure.meanNumber()).value()).isCloseTo(servers, withinPercentage(1e-9));
  }

  @Test
  void boundedTimesRuleOutAWait() {
    assertSurelyZero(
        run(
            Station.servers(2).capacity(2).service(Uniform.between(0, 2)),
            Flow.open(Uniform.between(1, 3))),
        "loss meanWait p(3)");
  }

  @Test
  void aRareWaitIsNotRuledOut() {
    SimulationResult run =
        run(
            Station.servers(1).service(Uniform.between(0, 1.00001)),
            Flow.open(Uniform.between(1, 3)));
    assertThat(run.get(Measure.meanWait()).canConfirm()).isFalse();
  }

  @Test
  void aSlowDriftIsNoCycle() {
    // The queue gains a customer in a million arrivals, and so does overflow in the end.
    SimulationResult run =
        run(
            Station.servers(1).capacity(5).service(Deterministic.of(1.000001)),
            Flow.open(Deterministic.of(1)));
    Estimate loss = run.get(Measure.loss());
    assertThat(loss.value() > 0 || !loss.canConfirm()).isTrue();
  }

  @Test
  void timesThatDifferLittleAreNotTied() {
    Station one = Station.servers(1).capacity(1);
    Flow ticks = Flow.open(Deterministic.of(1));
    // Every second arrival finds the server busy; and then every third, on average.
    assertThat(
            run(one.service(Deterministic.of(1.000001)), ticks.patience(Deterministic.of(1e5)))
                .get(Measure.loss())
                .value())
        .isCloseTo(0.5, within(1e-3));
    Intervals.assertCovers(run(one.service(Gamma.withMeanAndCv(1, 1e-8)), ticks), "loss", 1 / 3.0);
    // As in D/M/1 at load 0.5, where s = exp(-2 (1 - s)).
    Station late = Station.servers(1).service(Exponential.withMean(1).shifted(1e8));
    Intervals.assertCovers(
        run(late, Flow.open(Deterministic.of(1e8 + 2))), "waitTail(0)", 0.203188);
  }

  @Test
  void aShortServiceIsNotSwallowedByLongGaps() {
    Station one = Station.servers(1).capacity(1);
    SimulationResult constant = run(one.service(Deterministic.of(1e-3)), Flow.poisson(1e-7));
    assertThat(constant.get(Measure.meanResponse()).value())
        .isCloseTo(1e-3, withinPercentage(1e-7));
    SimulationResult random = run(one.service(Exponential.withMean(1e-9)), Flow.poisson(1e-7));
    Intervals.assertCovers(random, "meanResponse", 1e-9);
    Intervals.assertCovers(random, "meanNumber", 1e-16);
    Intervals.assertCovers(random, "responseQuantile(0.5)", 1e-9 * Math.log(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {120, 100.3})
  void noQuantileLiesAboveThePatience(double patience) {
    SimulationResult run =
        run(
            Station.servers(14).service(Exponential.withMean(646)),
            Flow.poisson(44.34 / 1800).patience(Deterministic.of(patience)));
    assertThat(run.get(Measure.waitQuantile(0.9)).value()).isEqualTo(patience);
    assertSurelyZero(run, "waitTail(" + patience + ")");
  }
}
