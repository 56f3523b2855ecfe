package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;

/** Long-tailed times. Each check of an interval has a false-alarm rate of 1e-5. */
class LongTailsTest {
  private static final Distribution STAY = Lognormal.withMeanAndCv(13500, 1.8);
  private static final Model DEMAND =
      Model.of(Station.infiniteServers().service(STAY), Flow.poisson(0.037));

  @Test
  void theWarmUpOutlastsTheLongStays() {
    // Erlang's loss formula at 499.5 Erlangs holds for any distribution of stays.
    SimulationResult run =
        Simulation.of(
                Model.of(Station.servers(434).capacity(434).service(STAY), Flow.poisson(0.037)))
            .seed(4)
            .precision(0.01)
            .run();
    Intervals.assertCovers(run, "loss", 0.14229698);
    Intervals.assertCovers(run, "meanNumber", 428.42266);
    Intervals.assertCovers(run, "meanResponse", 13500);
    assertThat(run.warnings()).isEmpty();
  }

  @Test
  void customersAreFollowedPastTheEnd() {
    // Those who leave within so short a time have stayed a tenth less than the mean.
    SimulationResult run = Simulation.of(DEMAND).warmUp(0).horizon(30 * 13500).run();
    Intervals.assertCovers(run, "meanResponse", 13500);
  }

  @Test
  void aHorizonTooShortToFollowThemIsDoubted() {
    SimulationResult run = Simulation.of(DEMAND).warmUp(0).horizon(13500).run();
    assertThat(run.get(Measure.meanResponse()).canRefute()).isFalse();
    assertThat(run.warnings()).anyMatch(warning -> warning.contains("stay longer"));
  }

  @Test
  @Tag("slow")
  void anInfiniteMeanIsReportedAsInfinite() {
    Station station = Station.servers(1).service(Pareto.withMeanAndShape(1, 1.5));
    SimulationResult run =
        Simulation.of(Model.of(station, Flow.poisson(0.8))).precision(0.05).run();
    assertThat(run.get(Measure.meanWait()).value()).isInfinite();
    assertThat(run.get(Measure.throughput()).value()).isFinite();
  }

  static Stream<Arguments> rareBurdens() {
    Station server = Station.servers(1).service(Exponential.withMean(1));
    Flow common = Flow.poisson(0.5);
    // By Pollaczek and Khinchine's formula.
    return Stream.of(
        Arguments.of(
            Model.of(server.service(Discrete.of(Map.of(1, 1 - 1e-9, 1e6, 1e-9))), common), 501.001),
        Arguments.of(
            Model.of(
                server.service("b", Exponential.withMean(1e4)),
                common,
                Flow.poisson(1e-8).named("b")),
            3.0006),
        Arguments.of(
            Model.of(server, common.batches(Discrete.of(Map.of(1, 1 - 1e-8, 1e4, 1e-8)))), 2.0));
  }

  @ParameterizedTest
  @MethodSource("rareBurdens")
  void anIntervalAllowsForWorkThatTheRunCannotHaveMet(Model model, double meanWait) {
    Estimate found = Simulation.of(model).precision(0.02).run().get(Measure.meanWait());
    assertThat(meanWait).isBetween(found.low(), found.high());
  }

  @Test
  void aMomentThatOverflowsIsNotTakenForInfinite() {
    Model model =
        Model.of(Station.servers(1).service(Exponential.withMean(1e80)), Flow.poisson(0.5e-80));
    SimulationResult run = Simulation.of(model).precision(0.02).run();
    assertThat(run.get(Measure.sdNumber()).canConfirm()).isTrue();
    Intervals.assertCovers(run, "meanWait", 1e80);
  }
}
