package org.queuecheck.analytic.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.queuecheck.analytic.internal.chain.Expect.rate;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.FirstAnswer;
import org.queuecheck.analytic.internal.fit.FittedChain;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Uniform;

/** The general chain on each named feature, against independently computed values. */
class FeatureValuesTest {
  static Stream<Arguments> byNumber() {
    return Stream.of(
        Arguments.of(
            Model.of(
                Station.servers(2).service(rate(1)),
                Flow.poisson(3).joining(k -> k < 2 ? 1 : 1.0 / (k - 2 + 2))),
            1e-08,
            Map.of("meanNumber", 2.3269305387, "loss", 0.44871297417, "meanWait", 0.40696856007)),
        Arguments.of(
            Model.of(
                Station.servers(1).service(Gamma.withMeanAndCv(0.7, 1.5)),
                Flow.poisson(1.1)
                    .batches(0.6, 0.4)
                    .joining(k -> Math.min(1, Math.max(0, (12 - k) / 8.0)))),
            1e-08,
            Map.of("meanNumber", 4.4510110525, "loss", 0.21008085811, "p(12)", 0.0047454291127)),
        Arguments.of(
            Model.of(
                Station.servers(1).service(Erlang.withMean(2, 1)).speed(k -> Math.pow(k, 0.5)),
                Flow.poisson(2)),
            1e-08,
            Map.of("meanNumber", 4.4181888453, "p(0)", 0.025653022533)),
        Arguments.of(
            Model.of(
                Station.servers(2).service(rate(1)).speed(Hysteresis.onAt(8).offAt(3), 2),
                Flow.poisson(2.4)),
            1e-08,
            Map.of("meanNumber", 4.5462300707, "overloadShare", 0.28760400203)),
        Arguments.of(
            Model.of(
                Station.servers(2).service(rate(1)).extraServers(Hysteresis.onAt(9).offAt(4), 2),
                Flow.poisson(2.7)),
            1e-08,
            Map.of(
                "meanNumber",
                6.0726154574,
                "meanQueue",
                3.3726154574,
                "overloadShare",
                0.37721824362)),
        Arguments.of(
            Model.of(Station.serversWithSpeeds(2, 1).service(rate(1)), Flow.poisson(2.2)),
            1e-08,
            Map.of("meanNumber", 3.1595744681, "meanWait", 0.77234042553)));
  }

  static Stream<Arguments> retrials() {
    return Stream.of(
        Arguments.of(
            Model.of(
                Station.servers(1).capacity(1).service(Gamma.withMeanAndCv(1, 1.3)),
                Flow.poisson(0.6).retrying(Retrial.after(rate(0.8)))),
            1e-08,
            Map.of("meanOrbit", 2.3355, "utilization", 0.6)),
        Arguments.of(
            Model.of(
                Station.servers(5).capacity(5).service(rate(1)),
                Flow.poisson(4.5).retrying(Retrial.after(rate(0.7)).persistence(0.9, 0.6))),
            1e-08,
            Map.of("meanOrbit", 3.1963408659, "loss", 0.13723751075, "p(5)", 0.38846975068)),
        Arguments.of(
            Model.of(
                Station.servers(2).capacity(2).service(rate(1)),
                Flow.closed(10, rate(0.15)).retrying(Retrial.after(rate(1.2)).oneAtATime())),
            1e-08,
            Map.of("meanOrbit", 1.1924550492, "throughput", 1.148810211)),
        Arguments.of(
            Model.of(
                Station.servers(2)
                    .capacity(4)
                    .service(rate(1))
                    .breakdowns(Breakdowns.of(rate(0.1), rate(0.5)).losing()),
                Flow.poisson(1.5).patience(rate(0.2)).retrying(Retrial.after(rate(0.6)))),
            1e-08,
            Map.of(
                "meanNumber",
                2.0055925522,
                "meanOrbit",
                0.99408739135,
                "throughput",
                1.2209794328)));
  }

  static Stream<Arguments> breakdowns() {
    return Stream.of(
        Arguments.of(
            Model.of(
                Station.servers(3)
                    .service(rate(1))
                    .breakdowns(Breakdowns.of(rate(0.1), rate(0.4)).whileBusy()),
                Flow.poisson(1.8)),
            1e-08,
            Map.of("meanNumber", 4.2870073615, "availability", 0.85, "meanQueue", 2.4870073615)),
        Arguments.of(
            Model.of(
                Station.servers(1)
                    .service(Deterministic.of(1))
                    .breakdowns(Breakdowns.of(rate(0.2), rate(1.5)).restarting()),
                Flow.poisson(0.4)),
            1e-08,
            Map.of("meanNumber", 0.86219593587, "throughput", 0.4)),
        Arguments.of(
            Model.of(
                Station.servers(1)
                    .service(Gamma.withMeanAndCv(1, 0.7))
                    .breakdowns(Breakdowns.of(rate(0.2), Uniform.between(0.5, 2.5)).whileBusy()),
                Flow.poisson(0.5)),
            0.0001,
            Map.of("meanNumber", 1.7338452381, "availability", 0.85)));
  }

  static Stream<Arguments> vacations() {
    return Stream.of(
        Arguments.of(
            Model.of(
                Station.servers(1)
                    .service(Uniform.between(0.5, 1.5))
                    .vacations(Vacations.multiple(Deterministic.of(2))),
                Flow.poisson(0.7)),
            1e-08,
            Map.of("meanWait", 2.2638888889, "vacationShare", 0.3, "p(2)", 0.22074151588)),
        Arguments.of(
            Model.of(
                Station.servers(1)
                    .capacity(8)
                    .service(Deterministic.of(1))
                    .vacations(Vacations.single(Gamma.withMeanAndCv(3, 1.5))),
                Flow.poisson(0.9)),
            1e-08,
            Map.of("meanWait", 3.956865984, "vacationShare", 0.14960954701, "p(2)", 0.12813899035)),
        Arguments.of(
            Model.of(
                Station.servers(1)
                    .service(Gamma.withMeanAndCv(1, 0.8))
                    .vacations(Vacations.untilPresent(4))
                    .setup(Deterministic.of(2)),
                Flow.poisson(0.6)),
            1e-08,
            Map.of("meanWait", 4.9223076923)),
        Arguments.of(
            Model.of(
                Station.servers(1)
                    .service(rate(1))
                    .vacations(Vacations.multiple(rate(0.2)).workingAt(0.4)),
                Flow.poisson(0.7)),
            1e-08,
            Map.of("meanNumber", 4.096205854, "vacationShare", 0.41237582645)));
  }

  static Stream<Arguments> groupsAndArrivals() {
    return Stream.of(
        Arguments.of(
            Model.of(
                Station.servers(1).service(Deterministic.of(1.2)).groupService(2, 5),
                Flow.poisson(2.5)),
            1e-08,
            Map.of(
                "meanNumber",
                4.6359125101,
                "meanWait",
                0.65436500404,
                "utilization",
                0.93044094326)),
        Arguments.of(
            Model.of(
                Station.servers(2).service(rate(1)),
                Flow.modulated(new double[] {3, 0.9}, new double[][] {{-0.2, 0.2}, {0.2, -0.2}})),
            1e-07,
            Map.of("meanNumber", 92.847206675, "p(0)", 0.015583878347)),
        Arguments.of(
            Model.of(
                Station.servers(1).capacity(10).service(Deterministic.of(0.8)),
                Flow.markovian(
                    new double[][] {{-2.2, 0.1}, {0.05, -0.45}},
                    new double[][] {{2, 0.1}, {0.1, 0.3}})),
            1e-08,
            Map.of("meanNumber", 4.2121940922, "loss", 0.1236824977)),
        Arguments.of(
            Model.of(
                Station.servers(10).service(Deterministic.of(10)),
                Flow.poisson(0.05).serversNeeded(7)),
            1e-8,
            Map.of("meanWait", 5.0, "utilization", 0.35)));
  }

  static Stream<Arguments> networks() {
    return Stream.of(
        Arguments.of(
            Model.of(
                List.of(
                    Station.servers(1).named("a").capacity(4).service(rate(1.2)),
                    Station.servers(1).named("b").capacity(2).service(rate(1)).blocking(),
                    Station.servers(1).named("c").capacity(2).service(rate(1.1)).blocking()),
                Flow.poisson(1).route(Route.startAt("a").link("a", "b", 1).link("b", "c", 1))),
            1e-08,
            Map.of(
                "throughput",
                0.69519815005,
                "meanNumber@b",
                1.4599032575,
                "blockedShare@a",
                0.32954361914)),
        Arguments.of(
            Model.of(
                List.of(
                    Station.servers(1).named("a").service(rate(1)),
                    Station.servers(1).named("b").service(rate(1))),
                Flow.poisson(1.5).route(Route.startAt("either").shortestOf("either", "a", "b"))),
            1e-08,
            Map.of("meanResponse", 2.4480535268, "throughput@a", 0.75)),
        Arguments.of(
            Model.of(
                List.of(
                    Station.servers(1).named("a").service(rate(1)),
                    Station.servers(1).named("b").service(rate(1))),
                Flow.poisson(0.6).route(Route.startAt("both").allOf("both", "a", "b"))),
            1e-08,
            Map.of("meanResponse", 3.5625, "meanNumber@a", 1.5)),
        Arguments.of(
            Model.of(
                List.of(
                    Station.servers(1).named("a").service(rate(1)),
                    Station.servers(1).named("b").capacity(1).service(rate(1)).blocking()),
                Flow.poisson(0.5).route(Route.startAt("a").link("a", "b", 1))),
            1e-8,
            Map.of("throughput", 0.5, "meanNumber", 2.8)));
  }

  @ParameterizedTest
  @MethodSource({
    "byNumber",
    "retrials",
    "breakdowns",
    "vacations",
    "groupsAndArrivals",
    "networks"
  })
  void givesTheReferenceValues(Model model, double accuracy, Map<String, Double> values) {
    Solution solution =
        new FirstAnswer(
            solver -> solver.solve(model),
            List.of(
                new MarkovChain(), new NetworkChain(), new RegenerativeChain(), new FittedChain()));
    values.forEach(
        (measure, expected) -> {
          Answer answer = solution.get(Measure.parse(measure));
          assertThat(answer.value()).as(measure).isCloseTo(expected, within(accuracy * expected));
          assertThat(answer.error())
              .as(measure)
              .isLessThan((answer.isApproximate() ? 0.01 : accuracy) * expected);
        });
  }

  @Test
  void numbersTheServersAndWatchesArrivals() {
    // By hand for M/M/2/2 with all rates 1: p = 2/5, 2/5, 1/5, and the first server is M/M/1/1.
    Expect.of(
            Station.servers(2).capacity(2).service(rate(1)),
            Flow.poisson(1).volume(Deterministic.of(3)))
        .has("serverUtilization(1)", 0.5)
        .has("serverUtilization(2)", 0.3)
        .has("pAtArrival(2)", 0.2)
        .has("volumeTail(3)", 0.2)
        .has("volumeLoss", 0.2);
  }

  @Test
  void reportsADeadlock() {
    Station tight = Station.servers(1).capacity(1).service(rate(1)).blocking();
    Model model =
        Model.of(
            List.of(tight.named("a"), tight.named("b")),
            Flow.poisson(1).route(Route.startAt("a").link("a", "b", 1).link("b", "a", 0.5)));
    assertThatExceptionOfType(UnstableModelException.class)
        .isThrownBy(() -> new NetworkChain().solve(model))
        .withMessageContainingAll("deadlock", "[a, b]");
  }

  @Test
  void namesTheNumberAtWhichAFunctionFails() {
    Model model =
        Model.of(
            Station.servers(1).capacity(9).service(rate(1)),
            Flow.poisson(1).joining(k -> k == 4 ? 1.3 : 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MarkovChain().solve(model))
        .withMessageContaining("gives 1.3 at k = 4");
  }

  /** Each has the load 0.5 when nearly empty, and a load above 1 from about 200 present on. */
  @Test
  void declinesAQueueThatSlowlyOverloadsItself() {
    Station plain = Station.servers(1).service(rate(1));
    Flow half = Flow.poisson(0.5);
    for (Model model :
        List.of(
            Model.of(plain.speed(k -> 1 / (1 + k / 200.0)), half),
            Model.of(Station.servers(1).serviceByNumber(k -> rate(1 / (1 + k / 200.0))), half),
            Model.of(plain, Flow.poisson(2).joining(k -> (k + 100.0) / (k + 400))))) {
      assertThatExceptionOfType(DeclinedException.class)
          .isThrownBy(() -> new MarkovChain().solve(model))
          .withMessageContaining("may have no steady state");
    }
  }
}
