package org.queuecheck.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;

/** Expected values follow from the traffic equations and the laws' moments. */
class TrafficTest {
  private static final Distribution UNIT = Exponential.withMean(1);
  private static final Station STATION = Station.servers(1).service(UNIT);
  private static final Hysteresis SWITCH = Hysteresis.onAt(5).offAt(2);
  private static final Flow LIGHT = Flow.poisson(0.4);
  private static final Flow HEAVY = Flow.poisson(3);
  private static final Route TANDEM = Route.startAt("a").link("a", "b", 1);

  private enum Expected {
    SURE,
    UNKNOWN,
    REFUSED
  }

  private static Arguments is(Expected expected, Station station, Flow... flows) {
    return Arguments.of(expected, Model.of(station, flows));
  }

  private static Arguments tandem(Expected expected, Station first, Flow flow) {
    return Arguments.of(
        expected, Model.of(List.of(first.named("a"), STATION.named("b")), flow.route(TANDEM)));
  }

  static Stream<Arguments> models() {
    Station fast = Station.servers(9).service(UNIT);
    Flow eager = Flow.closed(2, Deterministic.of(0));
    return Stream.of(
        is(Expected.SURE, STATION, LIGHT, LIGHT),
        is(Expected.REFUSED, STATION, LIGHT, LIGHT, LIGHT),
        is(Expected.REFUSED, STATION, Flow.poisson(1)),
        is(Expected.REFUSED, STATION, Flow.poisson(1 - 1e-15)),
        is(Expected.REFUSED, STATION, LIGHT.batches(Geometric.withMean(3))),
        is(Expected.SURE, STATION.capacity(9), HEAVY),
        is(Expected.SURE, Station.infiniteServers().service(UNIT), HEAVY),
        is(Expected.SURE, STATION, LIGHT, HEAVY.blockedBy(SWITCH)),
        is(Expected.REFUSED, STATION, HEAVY, LIGHT.blockedBy(SWITCH)),
        is(Expected.SURE, STATION, HEAVY.patience(UNIT)),
        is(
            Expected.REFUSED,
            STATION.discipline(Discipline.PROCESSOR_SHARING),
            HEAVY.patience(UNIT)),
        is(Expected.SURE, STATION.overloadService(SWITCH, Exponential.withRate(4)), HEAVY),
        is(Expected.REFUSED, STATION.overloadService(SWITCH, Exponential.withMean(4)), LIGHT),
        is(Expected.SURE, STATION, LIGHT, eager),
        is(Expected.UNKNOWN, STATION, LIGHT, eager.priority(1)),
        is(Expected.UNKNOWN, STATION.discipline(Discipline.LIFO), LIGHT, HEAVY.patience(UNIT)),
        is(Expected.SURE, STATION.memory(4), HEAVY.volume(UNIT)),
        is(Expected.UNKNOWN, STATION.memory(4), HEAVY.volume(Discrete.of(Map.of(0, 0.1, 1, 0.9)))),
        is(Expected.UNKNOWN, STATION.service(Deterministic.of(1)), Flow.open(Deterministic.of(1))),
        tandem(Expected.SURE, STATION, LIGHT),
        tandem(Expected.REFUSED, fast, HEAVY),
        tandem(Expected.UNKNOWN, STATION.capacity(1), HEAVY),
        tandem(Expected.UNKNOWN, fast, HEAVY.blockedBy(SWITCH)));
  }

  /** A model that is stable just below an arrival rate, and refused just above it. */
  private static Stream<Arguments> limit(double rate, DoubleFunction<Model> model) {
    return Stream.of(
        Arguments.of(Expected.SURE, model.apply(rate * 0.999)),
        Arguments.of(Expected.REFUSED, model.apply(rate * 1.001)));
  }

  private static Stream<Arguments> limit(double rate, Station station, UnaryOperator<Flow> how) {
    return limit(rate, each -> Model.of(station, how.apply(Flow.poisson(each))));
  }

  private static Stream<Arguments> limit(double rate, Station station) {
    return limit(rate, station, flow -> flow);
  }

  private static Model pair(Station second, Flow flow) {
    return Model.of(List.of(STATION.named("a"), second.named("b")), flow);
  }

  static Stream<Arguments> limits() {
    Breakdowns failing = Breakdowns.of(Exponential.withMean(3), Uniform.between(0, 2));
    Station constant = STATION.service(Deterministic.of(1));
    Retrial retrial = Retrial.after(UNIT);
    Route fork = Route.startAt("both").allOf("both", "a", "b").link("both", "both", 0.5);
    return Stream.of(
            limit(1, STATION.vacations(Vacations.multiple(UNIT)).setup(UNIT)),
            limit(1, STATION.vacations(Vacations.untilPresent(4))),
            limit(0.75, STATION.breakdowns(failing)),
            limit(0.75, STATION.breakdowns(failing.whileBusy().restarting())),
            limit(1, STATION.breakdowns(failing.losing())),
            // An attempt lasts 3 (1 - q), and succeeds with the chance q = exp(-1/3).
            limit(0.25 / Math.expm1(1.0 / 3), constant.breakdowns(failing.restarting())),
            limit(-0.25 / Math.expm1(-1.0 / 3), constant.breakdowns(failing.losing())),
            limit(5, STATION.groupService(2, 5)),
            limit(2, STATION.speed(Steps.of(1).from(5, 2))),
            limit(0.5, STATION.speed(SWITCH, 0.5)),
            limit(4, STATION.serviceByNumber(Steps.of(UNIT).from(3, Deterministic.of(0.25)))),
            limit(3, STATION.extraServers(SWITCH, 2)),
            limit(3.5, Station.serversWithSpeeds(2, 0.5).service(UNIT).extraServers(SWITCH, 1)),
            limit(2, Station.servers(5).service(UNIT), flow -> flow.serversNeeded(2)),
            limit(4, STATION, flow -> flow.joining(Steps.of(1).from(3, 0.25))),
            limit(2, STATION, flow -> flow.joining(SWITCH, Steps.of(0.5))),
            limit(2, Station.servers(2).capacity(2).service(UNIT), flow -> flow.retrying(retrial)),
            limit(0.5, rate -> pair(STATION, Flow.poisson(rate).route(fork))))
        .flatMap(cases -> cases);
  }

  static Stream<Arguments> features() {
    Station single = STATION.capacity(1);
    Retrial retrial = Retrial.after(UNIT);
    Route choice = Route.startAt("either").shortestOf("either", "a", "b");
    Route loop = choice.link("a", "either", 0.5).link("b", "either", 0.5);
    Station slow = STATION.service(Exponential.withMean(3)).capacity(2);
    return Stream.of(
        is(Expected.UNKNOWN, STATION.speed(k -> k), HEAVY),
        is(Expected.UNKNOWN, STATION.speed(k -> 1.0 / k), LIGHT),
        is(Expected.UNKNOWN, STATION.serviceByNumber(Exponential::withRate), HEAVY),
        is(Expected.REFUSED, STATION.speed(Steps.of(1).from(9, 0)), LIGHT),
        is(
            Expected.UNKNOWN,
            STATION.service(Deterministic.of(1)).speed(Steps.of(1).from(9, 0.1)),
            Flow.open(Deterministic.of(2))),
        is(Expected.UNKNOWN, STATION, HEAVY.joining(k -> 1.0 / (k + 1))),
        is(Expected.SURE, STATION, LIGHT.joining(k -> 1.0 / (k + 1))),
        is(Expected.SURE, STATION, HEAVY.joining(Steps.of(1).from(4, 0))),
        is(Expected.REFUSED, STATION, HEAVY.blockedBy(SWITCH).retrying(retrial)),
        is(Expected.SURE, single, HEAVY.retrying(retrial.persistence(1, 0.9))),
        is(Expected.REFUSED, single, HEAVY.retrying(retrial.persistence(0.5, 1))),
        is(Expected.UNKNOWN, single, HEAVY.retrying(retrial.persistence(1, 0.9).oneAtATime())),
        // With a constant retrial rate of 1, the limit solves x (1 + x) = 1, and is 0.618.
        is(Expected.UNKNOWN, single, Flow.poisson(0.61).retrying(retrial.oneAtATime())),
        is(Expected.REFUSED, single, Flow.poisson(0.62).retrying(retrial.oneAtATime())),
        is(Expected.REFUSED, STATION.memory(4), LIGHT.volume(UNIT).retrying(retrial)),
        is(Expected.UNKNOWN, STATION.groupService(6, 6), LIGHT.blockedBy(SWITCH)),
        Arguments.of(Expected.SURE, pair(slow, LIGHT.route(TANDEM))),
        Arguments.of(Expected.REFUSED, pair(slow.blocking(), LIGHT.route(TANDEM))),
        Arguments.of(Expected.UNKNOWN, pair(single.blocking(), LIGHT.route(TANDEM))),
        Arguments.of(Expected.SURE, pair(STATION, LIGHT.route(choice))),
        Arguments.of(Expected.UNKNOWN, pair(STATION, Flow.poisson(1.9).route(choice))),
        Arguments.of(Expected.REFUSED, pair(STATION, Flow.poisson(2.1).route(choice))),
        Arguments.of(Expected.UNKNOWN, pair(STATION, LIGHT.route(loop))));
  }

  @Test
  void countsCopiesAtAForkAndSplitsAChoiceEvenly() {
    Route route =
        Route.startAt("both")
            .allOf("both", "a", "b")
            .shortestOf("either", "a", "b")
            .link("both", "either", 0.5)
            .link("a", "b", 1);
    Model model = pair(STATION, LIGHT.route(route));
    assertThat(new Traffic(model).visits(model.flows().get(0)))
        .containsExactly(new double[] {1.25, 1.5}, within(1e-14));
  }

  @Test
  void aPersistentOrbitPilesUpAndLosesNobody() {
    Station single = STATION.capacity(1);
    for (double again : new double[] {1, 0.5}) {
      Model model = Model.of(single, LIGHT.retrying(Retrial.after(UNIT).persistence(1, again)));
      Flow flow = model.flows().get(0);
      assertThat(new Traffic(model).canPileUp(single, flow)).isEqualTo(again == 1);
      assertThat(new Traffic(model).canLose(single, flow)).isEqualTo(again < 1);
    }
  }

  @ParameterizedTest
  @MethodSource({"models", "limits", "features"})
  void judgesStability(Expected expected, Model model) {
    var traffic = new Traffic(model);
    assertThat(traffic.isSurelyStable()).isEqualTo(expected == Expected.SURE);
    if (expected == Expected.REFUSED) {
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
