package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.simulation.Intervals.assertCovers;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;

class SimulationTest {
  private static final Station SERVER = Station.servers(1).service(Exponential.withRate(1));
  private static final Model MM1 = Model.of(SERVER, Flow.poisson(0.5));

  @ParameterizedTest
  @EnumSource(Generator.class)
  void matchesTheFormulasForOneServer(Generator generator) {
    SimulationResult result = Simulation.of(MM1).generator(generator).precision(0.01).run();
    assertCovers(result, "meanNumber", 1);
    assertCovers(result, "sdNumber", Math.sqrt(2));
    assertCovers(result, "meanWait", 1);
    assertCovers(result, "meanBusyPeriod", 2);
    assertCovers(result, "p(3)", 1.0 / 16);
    assertThat(result.get(Measure.meanWait()).halfWidth()).isLessThan(0.0102);
    assertThat(result.warnings()).isEmpty();
  }

  static Stream<Distribution> laws() {
    return Stream.of(
        Deterministic.of(1),
        Uniform.between(0.5, 1.5),
        Gamma.withMeanAndCv(1, 2),
        Gamma.withMeanAndCv(1, 0.5),
        Weibull.withMeanAndCv(1, 1.5),
        Lognormal.withMeanAndCv(1, 0.8),
        Pareto.withMeanAndShape(1, 9),
        PhaseType.series(2, 2),
        PhaseType.mixture(new double[] {0.2, 0.8}, new double[] {1 / 3.0, 2}),
        Discrete.of(Map.of(0.0, 0.3, 1.0, 0.4, 2.0, 0.3)));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void everySamplerMeetsPollaczekKhinchine(Distribution law) {
    SimulationResult result =
        Simulation.of(Model.of(Station.servers(1).service(law), Flow.poisson(0.5)))
            .precision(0.01)
            .run();
    assertCovers(result, "utilization", 0.5);
    assertCovers(result, "meanWait", law.moment(2) / 2);
  }

  @Test
  void thinkTimesMatterOnlyThroughTheirMean() {
    // Three sources, one exponential server: weights 1, 3/2, 3/2, 3/4.
    for (Distribution think : List.of(Exponential.withMean(2), Uniform.between(1, 3))) {
      SimulationResult result =
          Simulation.of(Model.of(SERVER, Flow.closed(3, think))).precision(0.005).run();
      assertCovers(result, "p(0)", 1 / 4.75);
      assertCovers(result, "p(3)", 0.75 / 4.75);
    }
  }

  @Test
  void figuresDependOnTheSeedButNotOnTheThreads() {
    Simulation simulation = Simulation.of(MM1).precision(0.02);
    Function<Simulation, String> figure = plan -> plan.run().get(Measure.meanWait()).toString();
    assertThat(figure.apply(simulation.threads(1)))
        .isEqualTo(figure.apply(simulation.threads(5)))
        .isNotEqualTo(figure.apply(simulation.seed(2)))
        .isNotEqualTo(figure.apply(simulation.streams("other")));
  }

  @Test
  void refusesAnOverloadedModelByItsLoad() {
    assertThatThrownBy(() -> Simulation.of(Model.of(SERVER, Flow.poisson(1.25))).run())
        .isInstanceOf(UnstableModelException.class)
        .hasMessageContaining("1.25");
  }

  @Test
  @Tag("slow")
  void stopsAQueueThatKeepsGrowing() {
    // The first station refuses few, so nothing says beforehand that the second is overloaded.
    Model model =
        Model.of(
            List.of(
                Station.servers(9).named("a").capacity(9).service(Exponential.withRate(1)),
                SERVER.named("b")),
            Flow.poisson(2).route(Route.startAt("a").link("a", "b", 1)));
    assertThatThrownBy(() -> Simulation.of(model).run())
        .isInstanceOf(UnstableModelException.class)
        .hasMessageContaining("kept growing");
  }

  @Test
  void refusesAModelInWhichTimeStandsStill() {
    Model model = Model.of(SERVER.service(Trace.script(1, 0)), Flow.closed(2, Deterministic.of(0)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(model).run())
        .withMessageContaining("time stands still");
  }

  @Test
  void saysWhenTheEffortRanOut() {
    SimulationResult result = Simulation.of(MM1).precision(1e-6).effort(10_000_000).run();
    assertThat(result.events()).isLessThan(10_000_000);
    assertThat(result.warnings()).singleElement().asString().contains("effort ran out");
    assertThat(result.get(Measure.meanWait()).doubt()).isPresent();
  }

  @Test
  void doubtsAStateThatItNeverSaw() {
    Estimate estimate = Simulation.of(MM1).precision(0.05).run().get(Measure.p(80));
    assertThat(estimate.doubt()).contains("the run never saw it");
    assertThat(Math.pow(0.5, 81)).isBetween(estimate.low(), estimate.high());
  }

  @Test
  void namesABadSetting() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(MM1).precision(Double.NaN))
        .withMessageContaining("precision (NaN)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(MM1).horizon(-1))
        .withMessageContaining("horizon (-1)");
  }

  @Test
  void outlastsServersThatStartInStep() {
    // The gated batch system with constant service: 6.2309 +- 0.0007 by an independent simulation.
    Model model =
        Model.of(
            Station.servers(3).service(Deterministic.of(1)),
            Flow.poisson(0.5).batches(0.5, 0.3, 0.2),
            Flow.poisson(4).batches(0.2, 0.3, 0.5).blockedBy(Hysteresis.onAt(12).offAt(6)));
    assertCovers(Simulation.of(model).precision(0.01).run(), "meanQueue", 6.2309);
  }

  @Test
  void doubtsTheMeanWaitWhenAFlowStarves() {
    // The nine leave the server free about once in 1e19 services, and the tenth waits until then.
    Model model =
        Model.of(
            SERVER,
            Flow.closed(9, Exponential.withRate(50)).priority(1),
            Flow.closed(1, Exponential.withRate(1)));
    SimulationResult result = Simulation.of(model).precision(0.02).run();
    assertThat(result.get(Measure.meanWait()).canRefute()).isFalse();
    assertCovers(result, "meanNumber", 9.98);
  }

  @Test
  void refusesAHorizonThatNoRunCouldReach() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(MM1).warmUp(0).horizon(1e20).run())
        .withMessageContaining("horizon (1e20)");
  }
}
