package org.queuecheck.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.ByNumber;

/** The settings of the features are values: they print as Java, compare and can be copied. */
class FeatureSettingsTest {
  private static final Distribution LAW = Deterministic.of(2);
  private static final Hysteresis SWITCH = Hysteresis.onAt(5).offAt(2);
  private static final Station STATION = Station.servers(2).service(LAW);
  private static final Flow FLOW = Flow.poisson(0.5);

  record Setting(Feature feature, Model model, String java) {}

  private static Setting of(Feature feature, Station station, String java) {
    return new Setting(feature, Model.of(station, FLOW), java);
  }

  private static Setting of(Feature feature, Flow flow, String java) {
    return new Setting(feature, Model.of(STATION, flow), java);
  }

  private static Setting of(Feature feature, Route route, String java) {
    return new Setting(
        feature,
        Model.of(List.of(STATION.named("a"), STATION.named("b")), FLOW.route(route)),
        java);
  }

  static List<Setting> settings() {
    return Stream.concat(ofFlows(), ofStations()).toList();
  }

  private static Stream<Setting> ofFlows() {
    return Stream.of(
        of(
            Feature.JOINING,
            FLOW.joining(Steps.of(1).from(3, 0.5)),
            ".joining(Steps.of(1).from(3, 0.5))"),
        of(
            Feature.JOINING,
            FLOW.joining(SWITCH, Steps.of(0.5)),
            ".joining(Hysteresis.onAt(5).offAt(2), Steps.of(0.5))"),
        of(
            Feature.RETRIALS,
            FLOW.retrying(Retrial.after(LAW)),
            ".retrying(Retrial.after(Deterministic.of(2)))"),
        of(
            Feature.RETRIALS,
            FLOW.retrying(Retrial.after(LAW).persistence(1, 0.5)),
            ".persistence(1, 0.5))"),
        of(Feature.RETRIALS, FLOW.retrying(Retrial.after(LAW).oneAtATime()), ".oneAtATime())"),
        of(Feature.SEVERAL_SERVERS_AT_ONCE, FLOW.serversNeeded(2), ".serversNeeded(2)"),
        of(
            Feature.MARKOVIAN_ARRIVALS,
            Flow.modulated(new double[] {3, 1}, new double[][] {{-1, 1}, {2, -2}}),
            "Flow.modulated(new double[] {3, 1}, new double[][] {{-1, 1}, {2, -2}})"));
  }

  private static Stream<Setting> ofStations() {
    Breakdowns failing = Breakdowns.of(LAW, LAW);
    return Stream.of(
        of(Feature.VARIABLE_SPEED, STATION.speed(Steps.of(2)), ".speed(Steps.of(2))"),
        of(
            Feature.VARIABLE_SPEED,
            STATION.speed(SWITCH, 2),
            ".speed(Hysteresis.onAt(5).offAt(2), 2)"),
        of(
            Feature.SERVICE_BY_NUMBER,
            STATION.serviceByNumber(Steps.of(LAW)),
            ".serviceByNumber(Steps.of(Deterministic.of(2)))"),
        of(
            Feature.EXTRA_SERVERS,
            STATION.extraServers(SWITCH, 3),
            ".extraServers(Hysteresis.onAt(5).offAt(2), 3)"),
        of(
            Feature.SERVER_SPEEDS,
            Station.serversWithSpeeds(2, 1).service(LAW),
            "Station.serversWithSpeeds(2, 1)"),
        of(Feature.GROUP_SERVICE, STATION.groupService(2, 3), ".groupService(2, 3)"),
        of(
            Feature.BREAKDOWNS,
            STATION.breakdowns(failing),
            ".breakdowns(Breakdowns.of(Deterministic.of(2), Deterministic.of(2)))"),
        of(Feature.BREAKDOWNS, STATION.breakdowns(failing.whileBusy()), ".whileBusy())"),
        of(Feature.BREAKDOWNS, STATION.breakdowns(failing.restarting()), ".restarting())"),
        of(Feature.BREAKDOWNS, STATION.breakdowns(failing.losing()), ".losing())"),
        of(
            Feature.VACATIONS,
            STATION.vacations(Vacations.single(LAW)),
            ".vacations(Vacations.single(Deterministic.of(2)))"),
        of(
            Feature.VACATIONS,
            STATION.vacations(Vacations.multiple(LAW)),
            ".vacations(Vacations.multiple(Deterministic.of(2)))"),
        of(
            Feature.VACATIONS,
            STATION.vacations(Vacations.untilPresent(3).workingAt(0.5)),
            "Vacations.untilPresent(3).workingAt(0.5)"),
        of(Feature.SETUP, STATION.setup(LAW), ".setup(Deterministic.of(2))"),
        of(
            Feature.SHORTEST_QUEUE,
            Route.startAt("x").shortestOf("x", "a", "b"),
            ".shortestOf(\"x\", \"a\", \"b\")"),
        of(
            Feature.FORK_JOIN,
            Route.startAt("x").allOf("x", "a", "b"),
            ".allOf(\"x\", \"a\", \"b\")"));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void printsAsJavaAndEqualsOnlyItsCopy(Setting setting)
      throws IOException, ClassNotFoundException {
    Model model = setting.model();
    assertThat(model.toString()).contains(setting.java());
    assertThat(model.features())
        .contains(setting.feature())
        .isSubsetOf(setting.feature(), Feature.NETWORK);
    assertThat(Copies.bySerialization(model)).isEqualTo(model).hasSameHashCodeAs(model);
    assertThat(settings().stream().map(Setting::model)).containsOnlyOnce(model);
  }

  @Test
  void anImpossibleValueOfAFunctionNamesItsNumber() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ByNumber.joining(FLOW.joining(k -> 1.3), false, 4))
        .withMessageContaining("1.3 at k = 4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ByNumber.speed(STATION.speed(k -> 1 - k), false, 2))
        .withMessageContaining("-1 at k = 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ByNumber.speed(STATION.speed(k -> Double.NaN), false, 1))
        .withMessageContaining("NaN at k = 1");
  }

  @Test
  void aLambdaIsShownAsOne() {
    assertThat(STATION.speed(k -> k).blocking().toString()).endsWith(".speed(k -> ...).blocking()");
  }

  @Test
  void theirMeasuresAreParsed() {
    Map.of(
            "meanOrbit[calls]", Measure.meanOrbit().forFlow("calls"),
            "availability@a", Measure.availability().at("a"),
            "vacationShare", Measure.vacationShare(),
            "blockedShare", Measure.blockedShare(),
            "serverUtilization(2)", Measure.serverUtilization(2),
            "pAtArrival(0)", Measure.pAtArrival(0),
            "volumeTail(1.5)", Measure.volumeTail(1.5),
            "volumeLoss", Measure.volumeLoss())
        .forEach(
            (text, measure) ->
                assertThat(Measure.parse(text)).isEqualTo(measure).hasToString(text));
    for (String bad :
        List.of(
            "serverUtilization(0)",
            "serverUtilization(1.5)",
            "pAtArrival(-1)",
            "volumeTail",
            "availability(1)")) {
      assertThatIllegalArgumentException().as(bad).isThrownBy(() -> Measure.parse(bad));
    }
  }
}
