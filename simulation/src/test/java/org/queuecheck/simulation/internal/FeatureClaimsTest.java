package org.queuecheck.simulation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.simulation.Simulation;

/** What is claimed without a run must stay true when a feature is added. */
class FeatureClaimsTest {
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Distribution ONE = Deterministic.of(1);
  private static final Station ROOMY = Station.servers(2).capacity(2).service(ONE);
  private static final Flow SPARSE = Flow.open(Deterministic.of(2));
  private static final Breakdowns FAILING = Breakdowns.of(UNIT, UNIT);
  private static final Hysteresis AT_ONCE = Hysteresis.onAt(1).offAt(0);

  private static Arguments possible(String measure, Station station, Flow flow) {
    return Arguments.of(Measure.parse(measure), Model.of(station, flow));
  }

  static Stream<Arguments> possibilities() {
    Flow balking = SPARSE.joining(Steps.of(0.5));
    return Stream.of(
        possible("meanWait", ROOMY.setup(ONE), SPARSE),
        possible("meanWait", ROOMY.groupService(2, 2), SPARSE),
        possible("meanWait", ROOMY.vacations(Vacations.multiple(UNIT)), SPARSE),
        possible("waitTail(5)", ROOMY.breakdowns(FAILING), SPARSE.patience(ONE)),
        possible("loss", ROOMY.breakdowns(FAILING.losing()), SPARSE),
        possible("loss", ROOMY.speed(Steps.of(0.1)), SPARSE),
        possible("loss", ROOMY, balking),
        possible("p(2)", ROOMY.serviceByNumber(k -> Deterministic.of(3)), SPARSE),
        possible("meanOrbit", ROOMY, balking.retrying(Retrial.after(UNIT))),
        possible("switchRate", ROOMY.extraServers(AT_ONCE, 1), SPARSE),
        possible("switchRate", ROOMY, SPARSE.joining(AT_ONCE, Steps.of(0))),
        possible("serverUtilization(2)", Station.serversWithSpeeds(1, 2).service(ONE), SPARSE));
  }

  @ParameterizedTest
  @MethodSource("possibilities")
  void aFeatureMakesPossibleWhatThePlainStationRulesOut(Measure measure, Model model) {
    assertThat(new Impossible(Model.of(ROOMY, SPARSE)).isZero(measure)).isTrue();
    assertThat(new Impossible(model).isZero(measure)).isFalse();
  }

  @Test
  void aHeavyTailLeavesTheMeanFiniteWhereLongServicesArePassedBy() {
    Station heavy = Station.servers(1).service(Pareto.withMeanAndShape(1, 1.5));
    Flow flow = Flow.poisson(0.3);
    assertThat(new Tails(Model.of(heavy.setup(UNIT), flow)).makeInfinite(Measure.meanNumber()))
        .isTrue();
    assertThat(
            List.of(
                Model.of(heavy.discipline(Discipline.SHORTEST_REMAINING), flow),
                Model.of(heavy.breakdowns(FAILING.restarting()), flow),
                Model.of(heavy, flow.joining(k -> k < 5 ? 1 : 0)),
                Model.of(heavy.capacity(1), flow.retrying(Retrial.after(UNIT)))))
        .noneMatch(model -> new Tails(model).makeInfinite(Measure.meanNumber()));
  }

  /** The slow phase holds 80% of the time, and is left after a mean of 1,000. */
  @Test
  void theMemoryOfModulationIsTheTimeToReachItsRarerPhase() {
    Flow flow = Flow.modulated(new double[] {1, 3}, new double[][] {{-1e-3, 1e-3}, {4e-3, -4e-3}});
    assertThat(new SlowChanges(Model.of(ROOMY, flow)).memory()).isCloseTo(800, within(1e-6));
  }

  /** M/M/1 at the load 1/2 needs a mean of 2^(n + 2) - 2n - 4 to reach n from empty. */
  @Test
  void aRunMustLastUntilAStationThatSlowsDownIsCongested() {
    Station plain = Station.servers(1).capacity(200).service(UNIT);
    Flow flow = Flow.poisson(0.5);
    Model slowing = Model.of(plain.speed(Steps.of(1).from(40, 0.3)), flow);
    assertThat(new SlowChanges(slowing).memory()).isGreaterThan(Math.pow(2, 41));
    assertThat(Simulation.of(slowing).effort(1_000_000).run().get(Measure.throughput()).doubt())
        .hasValueSatisfying(doubt -> assertThat(doubt).contains("congestion"));
    assertThat(
            List.of(
                Model.of(plain.speed(Steps.of(1).from(40, 0.6)), flow),
                Model.of(plain.speed(Steps.of(1).from(195, 0.3)), flow),
                Model.of(plain.speed(Steps.of(0).from(30, 1)), flow),
                Model.of(plain.speed(k -> k), Flow.poisson(50)),
                Model.of(plain, flow.joining(k -> 1 - k / 10.0))))
        .allMatch(model -> new SlowChanges(model).memory() == 0);
  }
}
