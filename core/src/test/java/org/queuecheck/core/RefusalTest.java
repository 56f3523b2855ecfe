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
