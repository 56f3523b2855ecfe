package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.queuecheck.simulation.Intervals.assertCovers;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;

/**
 * The simulation of each feature against values that were computed without QueueCheck. Each check
 * has a false-alarm rate of 1e-5.
 */
class FeatureValuesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource({"arrivals", "retrials", "servers", "breakdowns", "vacations", "networks"})
  void coversTheExactValues(String name, Model model, Map<String, Double> exact) {
    // A load of 0.975 needs a much longer run than the others.
    double horizon = exact.getOrDefault("meanNumber", 0.0) > 50 ? 150_000 : 6_000;
    SimulationResult result =
        Simulation.of(model).warmUp(horizon / 5).horizon(horizon).replications(40).run();
    exact.forEach(
        (measure, value) -> {
          Estimate estimate = result.get(Measure.parse(measure));
          Estimate wide = estimate.withConfidence(1 - 1e-5);
          assertThat(value).as(measure).isBetween(wide.low(), wide.high());
          assertThat(estimate.halfWidth()).as("half-width of " + measure).isLessThan(0.2 * value);
        });
  }

  /** Many of these patiences is shorter than an instant of the clock. */
  @Test
  void countsAWaitThatIsTooBriefForTheClock() {
    Model model =
        Model.of(
            Station.servers(2).capacity(4).service(Exponential.withRate(1)),
            Flow.poisson(0.9).patience(Gamma.withMeanAndCv(1, 3)));
    assertCovers(
        Simulation.of(model).measures(Measure.waitTail(0)).warmUp(100).horizon(30_000).run(),
        "waitTail(0)",
        0.19350);
  }

  static Stream<Arguments> arrivals() {
    return Stream.of(
        arguments(
            "balking n=2",
            Model.of(
                Station.servers(2).service(Exponential.withRate(1)),
                Flow.poisson(3).joining(k -> k < 2 ? 1 : 1.0 / (k - 2 + 2))),
            Map.of("meanNumber", 2.3269305387, "loss", 0.44871297417, "meanWait", 0.40696856007)),
        arguments(
            "random dropping 4-12",
            Model.of(
                Station.servers(1).service(Gamma.withMeanAndCv(0.7, 1.5)),
                Flow.poisson(1.1)
                    .batches(0.6, 0.4)
                    .joining(k -> Math.min(1, Math.max(0, (12 - k) / 8.0)))),
            Map.of("meanNumber", 4.4510110525, "loss", 0.21008085811, "p(12)", 0.0047454291127)),
        arguments(
            "modulated n=2",
            Model.of(
                Station.servers(2).service(Exponential.withRate(1)),
                Flow.modulated(new double[] {3, 0.9}, new double[][] {{-0.2, 0.2}, {0.2, -0.2}})),
            Map.of("meanNumber", 92.847206675, "p(0)", 0.015583878347)),
        arguments(
            "markovian room=10",
            Model.of(
                Station.servers(1).capacity(10).service(Deterministic.of(0.8)),
                Flow.markovian(
                    new double[][] {{-2.2, 0.1}, {0.05, -0.45}},
                    new double[][] {{2, 0.1}, {0.1, 0.3}})),
            Map.of("meanNumber", 4.2121940922, "loss", 0.1236824977)));
  }

  static Stream<Arguments> retrials() {
    return Stream.of(
        arguments(
            "retrial gamma",
            Model.of(
                Station.servers(1).capacity(1).service(Gamma.withMeanAndCv(1, 1.3)),
                Flow.poisson(0.6).retrying(Retrial.after(Exponential.withRate(0.8)))),
            Map.of("meanOrbit", 2.3355, "utilization", 0.6)),
        arguments(
            "retrial n=5",
            Model.of(
                Station.servers(5).capacity(5).service(Exponential.withRate(1)),
                Flow.poisson(4.5)
                    .retrying(Retrial.after(Exponential.withRate(0.7)).persistence(0.9, 0.6))),
            Map.of("meanOrbit", 3.1963408659, "loss", 0.13723751075, "p(5)", 0.38846975068)),
        arguments(
            "closed retrial m=10",
            Model.of(
                Station.servers(2).capacity(2).service(Exponential.withRate(1)),
                Flow.closed(10, Exponential.withRate(0.15))
                    .retrying(Retrial.after(Exponential.withRate(1.2)).oneAtATime())),
            Map.of("meanOrbit", 1.1924550492, "throughput", 1.148810211)),
        arguments(
            "retrial, breakdowns and patience n=2",
            Model.of(
                Station.servers(2)
                    .capacity(4)
                    .service(Exponential.withRate(1))
                    .breakdowns(
                        Breakdowns.of(Exponential.withRate(0.1), Exponential.withRate(0.5))
                            .losing()),
                Flow.poisson(1.5)
                    .patience(Exponential.withRate(0.2))
                    .retrying(Retrial.after(Exponential.withRate(0.6)))),
            Map.of(
                "meanNumber",
                2.0055925522,
                "meanOrbit",
                0.99408739135,
                "throughput",
                1.2209794328)));
  }

  static Stream<Arguments> servers() {
    return Stream.of(
        arguments(
            "speed k^0.5",
            Model.of(
                Station.servers(1).service(Erlang.withMean(2, 1)).speed(k -> Math.pow(k, 0.5)),
                Flow.poisson(2)),
            Map.of("meanNumber", 4.4181888453, "p(0)", 0.025653022533)),
        arguments(
            "speed by switch n=2",
            Model.of(
                Station.servers(2)
                    .service(Exponential.withRate(1))
                    .speed(Hysteresis.onAt(8).offAt(3), 2),
                Flow.poisson(2.4)),
            Map.of("meanNumber", 4.5462300707, "overloadShare", 0.28760400203)),
        arguments(
            "extra servers 2+2",
            Model.of(
                Station.servers(2)
                    .service(Exponential.withRate(1))
                    .extraServers(Hysteresis.onAt(9).offAt(4), 2),
                Flow.poisson(2.7)),
            Map.of(
                "meanNumber",
                6.0726154574,
                "meanQueue",
                3.3726154574,
                "overloadShare",
                0.37721824362)),
        arguments(
            "unequal servers n=2",
            Model.of(
                Station.serversWithSpeeds(2, 1).service(Exponential.withRate(1)),
                Flow.poisson(2.2)),
            Map.of("meanNumber", 3.1595744681, "meanWait", 0.77234042553)),
        arguments(
            "groups 2-5",
            Model.of(
                Station.servers(1).service(Deterministic.of(1.2)).groupService(2, 5),
                Flow.poisson(2.5)),
            Map.of(
                "meanNumber",
                4.6359125101,
                "meanWait",
                0.65436500404,
                "utilization",
                0.93044094326)));
  }

  static Stream<Arguments> breakdowns() {
    return Stream.of(
        arguments(
            "breakdowns n=3",
            Model.of(
                Station.servers(3)
                    .service(Exponential.withRate(1))
                    .breakdowns(
                        Breakdowns.of(Exponential.withRate(0.1), Exponential.withRate(0.4))
                            .whileBusy()),
                Flow.poisson(1.8)),
            Map.of("meanNumber", 4.2870073615, "availability", 0.85, "meanQueue", 2.4870073615)),
        arguments(
            "breakdowns restarting fixed",
            Model.of(
                Station.servers(1)
                    .service(Deterministic.of(1))
                    .breakdowns(
                        Breakdowns.of(Exponential.withRate(0.2), Exponential.withRate(1.5))
                            .restarting()),
                Flow.poisson(0.4)),
            Map.of("meanNumber", 0.86219593587, "throughput", 0.4)),
        arguments(
            "breakdowns resuming gamma",
            Model.of(
                Station.servers(1)
                    .service(Gamma.withMeanAndCv(1, 0.7))
                    .breakdowns(
                        Breakdowns.of(Exponential.withRate(0.2), Uniform.between(0.5, 2.5))
                            .whileBusy()),
                Flow.poisson(0.5)),
            Map.of("meanNumber", 1.7338452381, "availability", 0.85)));
  }

  static Stream<Arguments> vacations() {
    return Stream.of(
        arguments(
            "vacations multiple uniform",
            Model.of(
                Station.servers(1)
                    .service(Uniform.between(0.5, 1.5))
                    .vacations(Vacations.multiple(Deterministic.of(2))),
                Flow.poisson(0.7)),
            Map.of("meanWait", 2.2638888889, "vacationShare", 0.3, "p(2)", 0.22074151588)),
        arguments(
            "vacations single fixed",
            Model.of(
                Station.servers(1)
                    .capacity(8)
                    .service(Deterministic.of(1))
                    .vacations(Vacations.single(Gamma.withMeanAndCv(3, 1.5))),
                Flow.poisson(0.9)),
            Map.of("meanWait", 3.956865984, "vacationShare", 0.14960954701, "p(2)", 0.12813899035)),
        arguments(
            "threshold 4 and setup",
            Model.of(
                Station.servers(1)
                    .service(Gamma.withMeanAndCv(1, 0.8))
                    .vacations(Vacations.untilPresent(4))
                    .setup(Deterministic.of(2)),
                Flow.poisson(0.6)),
            Map.of("meanWait", 4.9223076923)),
        arguments(
            "working vacations n=1",
            Model.of(
                Station.servers(1)
                    .service(Exponential.withRate(1))
                    .vacations(Vacations.multiple(Exponential.withRate(0.2)).workingAt(0.4)),
                Flow.poisson(0.7)),
            Map.of("meanNumber", 4.096205854, "vacationShare", 0.41237582645)));
  }

  static Stream<Arguments> networks() {
    return Stream.of(
        arguments(
            "blocking line (4 2 2)",
            Model.of(
                List.of(
                    Station.servers(1).named("a").capacity(4).service(Exponential.withRate(1.2)),
                    Station.servers(1)
                        .named("b")
                        .capacity(2)
                        .service(Exponential.withRate(1))
                        .blocking(),
                    Station.servers(1)
                        .named("c")
                        .capacity(2)
                        .service(Exponential.withRate(1.1))
                        .blocking()),
                Flow.poisson(1).route(Route.startAt("a").link("a", "b", 1).link("b", "c", 1))),
            Map.of(
                "throughput",
                0.69519815005,
                "meanNumber@b",
                1.4599032575,
                "blockedShare@a",
                0.32954361914)),
        arguments(
            "shortest queue 1.5",
            Model.of(
                List.of(
                    Station.servers(1).named("a").service(Exponential.withRate(1)),
                    Station.servers(1).named("b").service(Exponential.withRate(1))),
                Flow.poisson(1.5).route(Route.startAt("either").shortestOf("either", "a", "b"))),
            Map.of("meanResponse", 2.4480535268, "throughput@a", 0.75)),
        arguments(
            "fork and join 0.6",
            Model.of(
                List.of(
                    Station.servers(1).named("a").service(Exponential.withRate(1)),
                    Station.servers(1).named("b").service(Exponential.withRate(1))),
                Flow.poisson(0.6).route(Route.startAt("both").allOf("both", "a", "b"))),
            Map.of("meanResponse", 3.5625, "meanNumber@a", 1.5)));
  }
}
