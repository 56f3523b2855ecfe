package org.queuecheck.core;

import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Empirical;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.core.internal.Text;

/**
 * Every refusal names the parameter and its value, then gives a remedy in a sentence of its own.
 */
class RefusalTest {
  private static final Distribution LAW = Exponential.withRate(1);
  private static final Distribution ZERO = Deterministic.of(0);
  private static final Station STATION = Station.servers(1).service(LAW);
  private static final Flow FLOW = Flow.poisson(0.5);
  private static final Route ROUTE = Route.startAt("a");

  private static DynamicTest refuses(String fault, ThrowingCallable call) {
    return DynamicTest.dynamicTest(
        fault,
        () ->
            assertThatIllegalArgumentException()
                .isThrownBy(call)
                .withMessageContaining(fault)
                .withMessageMatching("[A-Z][\\w.]+: .+\\. [A-Z].+\\."));
  }

  private static Stream<DynamicTest> outOfRange(
      String parameter, DoubleConsumer call, double... alsoBad) {
    return DoubleStream.concat(
            DoubleStream.of(NaN, -1, POSITIVE_INFINITY), DoubleStream.of(alsoBad))
        .mapToObj(
            bad -> refuses(parameter + " (" + Text.number(bad) + ")", () -> call.accept(bad)));
  }

  @TestFactory
  Stream<DynamicTest> settingsOfFeatures() {
    Hysteresis control = Hysteresis.onAt(5).offAt(2);
    double[][] generator = {{-1, 1}, {1, -1}};
    return Stream.of(
            outOfRange("value", Steps::of),
            outOfRange("speed", x -> STATION.speed(control, x)),
            outOfRange("speed", x -> Station.serversWithSpeeds(1, x), 0),
            outOfRange("speed", x -> Vacations.single(LAW).workingAt(x)),
            outOfRange("first", x -> Retrial.after(LAW).persistence(x, 1), 1.3),
            outOfRange("again", x -> Retrial.after(LAW).persistence(1, x), 1.3),
            outOfRange("rates[1]", x -> Flow.modulated(new double[] {1, x}, generator)),
            Stream.of(
                refuses("0 speeds", Station::serversWithSpeeds),
                refuses("extraServers (0)", () -> STATION.extraServers(control, 0)),
                refuses(
                    "infinitely many", () -> Station.infiniteServers().extraServers(control, 1)),
                refuses("least (0)", () -> STATION.groupService(0, 2)),
                refuses("most (2)", () -> STATION.groupService(3, 2)),
                refuses("serversNeeded (0)", () -> FLOW.serversNeeded(0)),
                refuses("serversNeeded (2)", () -> Model.of(STATION, FLOW.serversNeeded(2))),
                refuses("delay (0)", () -> Retrial.after(ZERO)),
                refuses("uptime (0)", () -> Breakdowns.of(ZERO, LAW)),
                refuses("repair (0)", () -> Breakdowns.of(LAW, ZERO)),
                refuses("length (0)", () -> Vacations.multiple(ZERO)),
                refuses("number (0)", () -> Vacations.untilPresent(0)),
                refuses("(2)", () -> Steps.of(1).from(3, 2).from(2, 1)),
                refuses("no arrivals", () -> Flow.modulated(new double[2], generator)),
                refuses("3 rows", () -> Flow.modulated(new double[3], generator)),
                refuses("row 0", () -> Flow.markovian(generator, new double[][] {{1, 0}, {0, 1}})),
                refuses("never leads", () -> Flow.modulated(new double[] {1, 2}, new double[2][2])),
                refuses("[a, a]", () -> ROUTE.allOf("both", "a", "a")),
                refuses(
                    "defined twice", () -> ROUTE.allOf("x", "a", "b").shortestOf("x", "a", "b")),
                refuses(
                    "waits for 3", () -> Model.of(STATION.capacity(2).groupService(3, 3), FLOW)),
                refuses(
                    "waits for 3",
                    () ->
                        Model.of(
                            STATION.vacations(Vacations.untilPresent(3)), Flow.closed(2, LAW)))))
        .flatMap(tests -> tests);
  }

  private static DynamicTest refusesPair(String pair, Station station, Flow... flows) {
    return refuses(pair, () -> Model.of(station, flows));
  }

  private static DynamicTest refusesPair(String pair, Station first, Station second, Flow flow) {
    return refuses(pair, () -> Model.of(List.of(first.named("a"), second.named("b")), flow));
  }

  @TestFactory
  Stream<DynamicTest> pairsWithoutAMeaning() {
    Station two = Station.servers(2).service(LAW);
    Station unequal = Station.serversWithSpeeds(2, 1).service(LAW);
    Station sharing = two.discipline(Discipline.PROCESSOR_SHARING);
    Station preempting = two.discipline(Discipline.PREEMPTIVE_RESUME);
    Station shortest = two.discipline(Discipline.SHORTEST_FIRST);
    Breakdowns failing = Breakdowns.of(LAW, LAW);
    Flow wide = FLOW.serversNeeded(2);
    Flow whole = FLOW.batches(0.5, 0.5).wholeBatches();
    Route fork = Route.startAt("both").allOf("both", "a", "b");
    return Stream.of(
        refusesPair("sharing with groupService", sharing.groupService(1, 2), FLOW),
        refusesPair("sharing with serversNeeded", sharing, wide),
        refusesPair(
            "sharing with serversWithSpeeds",
            unequal.discipline(Discipline.PROCESSOR_SHARING),
            FLOW),
        refusesPair("sharing with breakdowns", sharing.breakdowns(failing), FLOW),
        refusesPair("vacations", sharing.vacations(Vacations.single(LAW)), FLOW),
        refusesPair("setup", sharing.setup(LAW), FLOW),
        refusesPair(
            "a link to a blocking",
            sharing,
            two.capacity(2).blocking(),
            FLOW.route(ROUTE.link("a", "b", 1))),
        refusesPair(
            "preemption with groupService", preempting.groupService(1, 2), FLOW, FLOW.priority(1)),
        refusesPair("preemption with serversNeeded", preempting, wide, FLOW.priority(1)),
        refusesPair("service time with groupService", shortest.groupService(1, 2), FLOW),
        refusesPair("serviceByNumber", shortest.serviceByNumber(Steps.of(LAW)), FLOW),
        refusesPair("random order with serversNeeded", two.discipline(Discipline.RANDOM), wide),
        refusesPair("serversNeeded with groupService", two.groupService(1, 2), wide),
        refusesPair("serversNeeded with serversWithSpeeds", unequal, wide),
        refusesPair(
            "servers with breakdowns",
            Station.infiniteServers().service(LAW).breakdowns(failing),
            FLOW),
        refusesPair("wholeBatches with joining", two, whole.joining(Steps.of(0.5))),
        refusesPair("wholeBatches with retrying", two, whole.retrying(Retrial.after(LAW))),
        refusesPair("wholeBatches with a start", two, two, whole.route(fork)),
        refusesPair("allOf with patience", two, two, FLOW.patience(LAW).route(fork)),
        refusesPair("blockedBy or joining", two, two, FLOW.joining(Steps.of(0.5)).route(fork)),
        refusesPair(
            "allOf with breakdowns", two, two.breakdowns(failing.losing()), FLOW.route(fork)),
        refusesPair("allOf with blocking", two, two.blocking(), FLOW.route(fork)));
  }

  @TestFactory
  Stream<DynamicTest> numbersOutOfRange() {
    return Stream.of(
            outOfRange("rate", Exponential::withRate, 0),
            outOfRange("mean", Exponential::withMean, 0),
            outOfRange("value", Deterministic::of),
            outOfRange("low", x -> Uniform.between(x, 2), 2, 3),
            outOfRange("high", x -> Uniform.between(1, x), 1),
            outOfRange("rate", x -> Erlang.of(2, x), 0),
            outOfRange("mean", x -> Erlang.withMean(2, x), 0),
            outOfRange("shape", x -> Gamma.withShapeAndScale(x, 1), 0),
            outOfRange("scale", x -> Gamma.withShapeAndScale(1, x), 0),
            outOfRange("mean", x -> Gamma.withMeanAndCv(x, 1), 0),
            outOfRange("cv", x -> Gamma.withMeanAndCv(1, x), 0),
            outOfRange("shape", x -> Weibull.withShapeAndScale(x, 1), 0),
            outOfRange("scale", x -> Weibull.withShapeAndScale(1, x), 0),
            outOfRange("mean", x -> Weibull.withMeanAndCv(x, 1), 0),
            outOfRange("cv", x -> Weibull.withMeanAndCv(1, x), 0, 1e6),
            outOfRange("sigma", x -> Lognormal.withMuAndSigma(0, x), 0),
            outOfRange("mean", x -> Lognormal.withMeanAndCv(x, 1), 0),
            outOfRange("cv", x -> Lognormal.withMeanAndCv(1, x), 0),
            outOfRange("shape", x -> Pareto.withShapeAndScale(x, 1), 0),
            outOfRange("scale", x -> Pareto.withShapeAndScale(2, x), 0),
            outOfRange("mean", x -> Pareto.withMeanAndShape(x, 2), 0),
            outOfRange("shape", x -> Pareto.withMeanAndShape(1, x), 1),
            outOfRange("p", Geometric::withProbability, 0, 1.5),
            outOfRange("mean", Geometric::withMean, 0.5),
            outOfRange("value", x -> Discrete.of(Map.of(x, 1.0))),
            outOfRange("probability of 1", x -> Discrete.of(Map.of(1, x)), 2),
            outOfRange("observation 2", x -> Empirical.of(1, x)),
            outOfRange("rate 2", x -> PhaseType.series(1, x), 0),
            outOfRange("weights", x -> PhaseType.mixture(new double[] {x}, new double[] {1})),
            outOfRange(
                "generator[0][1]",
                x -> PhaseType.of(new double[] {1, 0}, new double[][] {{-1, x}, {0, -1}})),
            outOfRange("rate", Flow::poisson, 0),
            outOfRange("probabilities", x -> FLOW.batches(0.5, x)),
            outOfRange("memory", STATION::memory, 0),
            outOfRange("probability", x -> ROUTE.link("a", "b", x), 1.5),
            outOfRange("base", x -> ServiceTime.linearInVolume(x, 1)),
            outOfRange("slope", x -> ServiceTime.linearInVolume(1, x)))
        .flatMap(tests -> tests);
  }

  @TestFactory
  List<DynamicTest> invalidLaws() {
    return List.of(
        refuses("phases (0)", () -> Erlang.withMean(0, 1)),
        refuses("mu (NaN)", () -> Lognormal.withMuAndSigma(NaN, 1)),
        refuses("observations (0)", Empirical::of),
        refuses("sum to 0.9", () -> Discrete.of(Map.of(1, 0.4, 2, 0.5))),
        refuses("sum to 0", () -> Discrete.of(Map.of())),
        refuses("phases (0)", PhaseType::series),
        refuses("phases (201)", () -> PhaseType.series(new double[201])),
        refuses(
            "1 weights and 2 rates",
            () -> PhaseType.mixture(new double[] {1}, new double[] {1, 2})),
        refuses("not 1 by 1", () -> PhaseType.of(new double[] {1}, new double[][] {{-1, 1}})),
        refuses(
            "row 0 sums to 1",
            () -> PhaseType.of(new double[] {1, 0}, new double[][] {{-1, 2}, {0, -1}})),
        refuses(
            "phase 0 never leads",
            () -> PhaseType.of(new double[] {1, 0}, new double[][] {{-1, 1}, {1, -1}})));
  }

  @TestFactory
  List<DynamicTest> invalidParts() {
    return List.of(
        refuses("offAt (7) must be below onAt (5)", () -> Hysteresis.onAt(5).offAt(7)),
        refuses("offAt (5)", () -> Hysteresis.onAt(5).offAt(5)),
        refuses("offAt (-1)", () -> Hysteresis.onAt(5).offAt(-1)),
        refuses("onAt (0)", () -> Hysteresis.onAt(0)),
        refuses("servers (0)", () -> Station.servers(0)),
        refuses("capacity (0)", () -> STATION.capacity(0)),
        refuses("name (\" \")", () -> FLOW.named(" ")),
        refuses("name (\"disk[0]\")", () -> STATION.named("disk[0]")),
        refuses("name (\"cpu \")", () -> STATION.named("cpu ")),
        refuses("discipline is null", () -> STATION.discipline(null)),
        refuses("service is null", () -> STATION.service((Distribution) null)),
        refuses("hysteresis is null", () -> STATION.overloadService(null, LAW)),
        refuses("hysteresis is null", () -> FLOW.blockedBy(null)),
        refuses("volume is null", () -> FLOW.volume(null)),
        refuses("patience is null", () -> FLOW.patience(null)),
        refuses("route is null", () -> FLOW.route(null)),
        refuses("has the mean Infinity", () -> STATION.service(Pareto.withShapeAndScale(1, 1))),
        refuses("sources (0)", () -> Flow.closed(0, LAW)),
        refuses("mean of gaps (0)", () -> Flow.open(ZERO)),
        refuses("sum to 0.8", () -> FLOW.batches(0.5, 0.3)),
        refuses("can be 1.5", () -> FLOW.batches(Deterministic.of(1.5))),
        refuses("can be 0", () -> FLOW.batches(ZERO)),
        refuses("size (Uniform.between(1, 3))", () -> FLOW.batches(Uniform.between(1, 3))),
        refuses("twice", () -> ROUTE.link("a", "b", 0.1).link("a", "b", 0.1)),
        refuses("sum to 1.2", () -> ROUTE.link("a", "b", 0.6).link("a", "c", 0.6)));
  }

  @TestFactory
  List<DynamicTest> partsThatDoNotFit() {
    List<Station> two = List.of(STATION.named("a"), STATION.named("b"));
    Flow eager = Flow.closed(2, ZERO);
    return List.of(
        refuses("flows (0)", () -> Model.of(STATION)),
        refuses("stations (0)", () -> Model.of(List.of(), FLOW)),
        refuses("a flow is null", () -> Model.of(STATION, FLOW, null)),
        refuses("stations is null", () -> Model.of((List<Station>) null, FLOW)),
        refuses(
            "two flows are named \"x\"", () -> Model.of(STATION, FLOW.named("x"), FLOW.named("x"))),
        refuses("two stations", () -> Model.of(List.of(STATION, STATION), FLOW)),
        refuses("no flow \"typo\"", () -> Model.of(STATION.service("typo", LAW), FLOW)),
        refuses("no service time", () -> Model.of(Station.servers(1), FLOW)),
        refuses("no route among 2", () -> Model.of(two, FLOW)),
        refuses("no station \"c\"", () -> Model.of(two, FLOW.route(ROUTE.link("a", "c", 1)))),
        refuses("no route reaches station \"b\"", () -> Model.of(two, FLOW.route(ROUTE))),
        refuses(
            "can never exit",
            () -> Model.of(two, FLOW.route(ROUTE.link("a", "b", 0.5).link("b", "b", 1)))),
        refuses("memory (7)", () -> Model.of(STATION.memory(7), FLOW)),
        refuses(
            "depends on volume",
            () -> Model.of(STATION.service(ServiceTime.linearInVolume(1, 1)), FLOW)),
        refuses("think time 0 and can be refused", () -> Model.of(STATION.capacity(1), eager)),
        refuses("think time 0 and the patience 0", () -> Model.of(STATION, eager.patience(ZERO))),
        refuses(
            "think time 0 and the service time 0", () -> Model.of(STATION.service(ZERO), eager)));
  }
}
