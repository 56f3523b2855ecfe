package org.queuecheck.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Pareto;

/** Expected values follow from the traffic equations and the laws' moments. */
class TrafficTest {
  private static final Distribution UNIT = Exponential.withMean(1);
  private static final Station STATION = Station.servers(1).service(UNIT);
  private static final Hysteresis SWITCH = Hysteresis.onAt(5).offAt(2);
  private static final Flow LIGHT = Flow.poisson(0.4);
  private static final Flow HEAVY = Flow.poisson(3);
  private static final Route TANDEM = Route.startAt("a").link("a", "b", 1);

  private enum Stability {
    SURE,
    UNKNOWN,
    REFUSED
  }

  private static Arguments is(Stability expected, Station station, Flow... flows) {
    return Arguments.of(expected, Model.of(station, flows));
  }

  private static Arguments tandem(Stability expected, Station first, Flow flow) {
    return Arguments.of(
        expected, Model.of(List.of(first.named("a"), STATION.named("b")), flow.route(TANDEM)));
  }

  static Stream<Arguments> models() {
    Station fast = Station.servers(9).service(UNIT);
    Flow eager = Flow.closed(2, Deterministic.of(0));
    return Stream.of(
        is(Stability.SURE, STATION, LIGHT, LIGHT),
        is(Stability.REFUSED, STATION, LIGHT, LIGHT, LIGHT),
        is(Stability.REFUSED, STATION, Flow.poisson(1)),
        is(Stability.REFUSED, STATION, Flow.poisson(1 - 1e-15)),
        is(Stability.REFUSED, STATION, LIGHT.batches(Geometric.withMean(3))),
        is(Stability.SURE, STATION.capacity(9), HEAVY),
        is(Stability.SURE, Station.infiniteServers().service(UNIT), HEAVY),
        is(Stability.SURE, STATION, LIGHT, HEAVY.blockedBy(SWITCH)),
        is(Stability.REFUSED, STATION, HEAVY, LIGHT.blockedBy(SWITCH)),
        is(Stability.SURE, STATION, HEAVY.patience(UNIT)),
        is(
            Stability.REFUSED,
            STATION.discipline(Discipline.PROCESSOR_SHARING),
            HEAVY.patience(UNIT)),
        is(Stability.SURE, STATION.overloadService(SWITCH, Exponential.withRate(4)), HEAVY),
        is(Stability.REFUSED, STATION.overloadService(SWITCH, Exponential.withMean(4)), LIGHT),
        is(Stability.SURE, STATION, LIGHT, eager),
        is(Stability.UNKNOWN, STATION, LIGHT, eager.priority(1)),
        is(Stability.UNKNOWN, STATION.discipline(Discipline.LIFO), LIGHT, HEAVY.patience(UNIT)),
        is(Stability.SURE, STATION.memory(4), HEAVY.volume(UNIT)),
        is(Stability.UNKNOWN, STATION.memory(4), HEAVY.volume(Discrete.of(Map.of(0, 0.1, 1, 0.9)))),
        is(Stability.UNKNOWN, STATION.service(Deterministic.of(1)), Flow.open(Deterministic.of(1))),
        tandem(Stability.SURE, STATION, LIGHT),
        tandem(Stability.REFUSED, fast, HEAVY),
        tandem(Stability.UNKNOWN, STATION.capacity(1), HEAVY),
        tandem(Stability.UNKNOWN, fast, HEAVY.blockedBy(SWITCH)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void judgesStability(Stability expected, Model model) {
    var traffic = new Traffic(model);
    assertThat(traffic.isSurelyStable()).isEqualTo(expected == Stability.SURE);
    if (expected == Stability.REFUSED) {
      assertThatThrownBy(traffic::requireNoOverload).isInstanceOf(UnstableModelException.class);
    } else {
      assertThatCode(traffic::requireNoOverload).doesNotThrowAnyException();
    }
  }

  @Test
  void namesTheOverloadedStationAndItsLoad() {
    var traffic = new Traffic(Model.of(Station.servers(2).named("cpu").service(UNIT), HEAVY));
    assertThatThrownBy(traffic::requireNoOverload)
        .hasMessageContainingAll("\"cpu\"", "load is 1.5", "add servers");
  }

  @Test
  void countsRepeatedVisits() {
    Model model =
        Model.of(
            List.of(STATION.named("a"), Station.servers(2).named("b").service(UNIT)),
            LIGHT.route(Route.startAt("a").link("a", "b", 0.6).link("b", "a", 1)));
    var traffic = new Traffic(model);
    assertThat(traffic.visits(model.flows().get(0)))
        .containsExactly(new double[] {2.5, 1.5}, within(1e-14));
    assertThat(traffic.sureLoad(model.stations().get(1))).isCloseTo(0.3, within(1e-14));
  }

  @Test
  void geometricBatchesLeaveAClosedPopulationUnbounded() {
    Flow flow = Flow.closed(4, UNIT);
    assertThat(
            new Traffic(Model.of(STATION, flow.batches(Geometric.withMean(2)))).population(STATION))
        .isInfinite();
    assertThat(
            new Traffic(Model.of(STATION, flow.batches(Geometric.withMean(1)))).population(STATION))
        .isEqualTo(4);
  }

  @Test
  void boundsAClosedPopulationByItsLargestBatches() {
    assertThat(
            new Traffic(
                    Model.of(
                        STATION, Flow.closed(4, UNIT).batches(0.5, 0, 0.5), Flow.closed(2, UNIT)))
                .population(STATION))
        .isEqualTo(14);
  }

  @Test
  void averagesServiceOverVolumes() {
    Station linear = STATION.service(ServiceTime.linearInVolume(1, 2));
    Flow heavyTailed = LIGHT.volume(Pareto.withShapeAndScale(2.5, 3));
    assertThat(Traffic.serviceMoment(linear, heavyTailed, 2))
        .isCloseTo(1 + 4 * 5 + 4 * 45, within(1e-12));
    assertThat(Traffic.serviceMoment(linear, heavyTailed, 3)).isInfinite();
    Station joint = STATION.service(Exponential::withMean);
    assertThat(Traffic.serviceMoment(joint, LIGHT.volume(UNIT), 2)).isCloseTo(4, within(1e-9));
    assertThat(Traffic.serviceMoment(joint, LIGHT.volume(Empirical.of(1, 3)), 2))
        .isCloseTo(10, within(1e-12));
  }
}
