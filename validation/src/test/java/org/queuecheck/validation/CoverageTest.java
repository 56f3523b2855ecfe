package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Weibull;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * Measures how often 95% intervals hold the exact value. It is quick by default; with -Dseeds=1000
 * it gives the table of the page on verdicts. Each assertion has a false-alarm rate of 1e-4.
 */
class CoverageTest {
  private static final int SEEDS = Integer.getInteger("seeds", 100);
  private static final Distribution UNIT = Exponential.withRate(1);
  private static final Station SERVER = Station.servers(1).service(UNIT);

  /** A model, and the exact values of some of its measures. */
  private record Trial(String name, Model model, double precision, Map<Measure, Double> exact) {
    static Trial solved(String name, Model model, double precision, String measures) {
      Solution solution = Analytic.solveInTime(model);
      var exact = new LinkedHashMap<Measure, Double>();
      Stream.of(measures.split(" "))
          .map(Measure::parse)
          .forEach(measure -> exact.put(measure, solution.get(measure).value()));
      return new Trial(name, model, precision, exact);
    }

    List<Measure> covered(int seed) {
      Measure[] watched =
          exact.keySet().stream()
              .filter(
                  measure ->
                      measure.isInTime() || measure.toString().matches(".*(Quantile|Tail).*"))
              .toArray(Measure[]::new);
      SimulationResult run =
          Simulation.of(model).seed(seed).precision(precision).measures(watched).threads(1).run();
      return exact.keySet().stream()
          .filter(
              measure ->
                  run.get(measure).low() <= exact.get(measure)
                      && exact.get(measure) <= run.get(measure).high())
          .toList();
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Trial> trials() {
    Stream<Trial> quick =
        Stream.of(
            Trial.solved(
                "M/M/2/8 at load 0.9",
                Model.of(Station.servers(2).capacity(8).service(UNIT), Flow.poisson(1.8)),
                0.03,
                "meanNumber meanWait loss meanBusyPeriod p(3)"),
            Trial.solved(
                "M/M/1 at load 0.7",
                Model.of(SERVER, Flow.poisson(0.7)),
                0.03,
                "meanNumber meanWait meanBusyPeriod p(3) responseQuantile(0.9)"));
    return (SEEDS > 100
            ? Stream.of(quick, inTime(), longTails(), slowOrRare(), slowChanges())
                .flatMap(trials -> trials)
            : quick)
        .filter(trial -> trial.name().matches(System.getProperty("trials", ".*")));
  }

  private static Stream<Trial> inTime() {
    Model filling = Model.of(SERVER.startingWith(3), Flow.poisson(1.2));
    Model day =
        Model.of(
            Station.servers(Schedule.of(5).from(3, 8).from(6, 4)).service(UNIT),
            Flow.poisson(Schedule.of(4).from(3, 9).from(6, 3)).patience(Exponential.withRate(0.5)));
    return Stream.of(
        Trial.solved("a transient", filling, 0.03, "meanNumber{6.5} p(2){6.5} meanWait{6.5}"),
        Trial.solved(
            "a window", day, 0.03, "meanQueue{3..6} waitTail(0.1){3..6} abandonment{3..6}"),
        Trial.solved("a first passage", filling, 0.03, "meanTimeUntil(10)"));
  }

  private static Stream<Trial> longTails() {
    Station beds = Station.servers(200).capacity(200);
    return Stream.of(
        Trial.solved(
            "200 beds, lognormal stays",
            Model.of(beds.service(Lognormal.withMeanAndCv(1, 1.8)), Flow.poisson(230)),
            0.02,
            "meanNumber meanResponse loss p(195)"),
        Trial.solved(
            "200 beds, Weibull stays",
            Model.of(beds.service(Weibull.withMeanAndCv(1, 2)), Flow.poisson(230)),
            0.02,
            "meanNumber meanResponse loss p(195)"),
        Trial.solved(
            "200 sources, lognormal think times",
            Model.of(
                Station.servers(10).service(UNIT),
                Flow.closed(200, Lognormal.withMeanAndCv(20, 2))),
            0.03,
            "meanNumber meanWait p(10)"),
        // The values are from src/test/python/long_patience.py.
        new Trial(
            "20 servers, lognormal patience",
            Model.of(
                Station.servers(20).service(UNIT),
                Flow.poisson(26).patience(Lognormal.withMeanAndCv(2, 3))),
            0.02,
            Map.of(
                Measure.abandonment(), 0.242890996051318, Measure.meanWait(), 0.203681255713574)),
        Trial.solved(
            "gamma service with cv 4",
            Model.of(SERVER.service(Gamma.withMeanAndCv(1, 4)), Flow.poisson(0.5)),
            0.05,
            "meanNumber meanWait meanBusyPeriod p(3)"));
  }

  private static Stream<Trial> slowOrRare() {
    return Stream.of(
        Trial.solved(
            "hysteresis from 40 to 5",
            Model.of(
                SERVER.overloadService(Hysteresis.onAt(40).offAt(5), Exponential.withRate(2)),
                Flow.poisson(0.95)),
            0.03,
            "meanNumber switchRate meanBusyPeriod p(30)"),
        Trial.solved(
            "a state of 1.5e-5",
            Model.of(SERVER.capacity(16), Flow.poisson(0.5)),
            0.005,
            "meanNumber p(15) loss"),
        Trial.solved(
            "10,000 sources",
            Model.of(SERVER.service(Exponential.withRate(2000)), Flow.closed(10_000, UNIT)),
            0.03,
            "meanNumber meanWait p(8000)"),
        Trial.solved(
            "M/M/1 at load 0.95",
            Model.of(SERVER, Flow.poisson(0.95)),
            0.05,
            "meanNumber meanWait meanBusyPeriod p(20)"),
        Trial.solved(
            "M/M/1 at load 0.9",
            Model.of(SERVER, Flow.poisson(0.9)),
            0.05,
            "meanWait responseQuantile(0.99) responseQuantile(0.999)"));
  }

  private static Stream<Trial> slowChanges() {
    // M/M/1 with breakdowns at the rate f and repairs at the rate r, from its generating function:
    // the mean number is (x + x f a^2 / r^2) / (a - x), at the arrival rate x and availability a.
    double available = 1 / 1.01;
    double number = (0.5 + 0.5 * 1e-4 * available * available / 1e-4) / (available - 0.5);
    // With infinitely many servers and two phases that each last 1 / s, the number has the variance
    // of a Poisson law, plus the variance of the rate over 1 + 2 s.
    double variance = 2 + 1 / 1.002;
    return Stream.of(
        new Trial(
            "rare breakdowns with long repairs",
            Model.of(
                SERVER.breakdowns(
                    Breakdowns.of(Exponential.withMean(10_000), Exponential.withMean(100))),
                Flow.poisson(0.5)),
            0.1,
            Map.of(Measure.meanNumber(), number, Measure.availability(), available)),
        new Trial(
            "slow modulation",
            Model.of(
                Station.infiniteServers().service(UNIT),
                Flow.modulated(new double[] {1, 3}, new double[][] {{-1e-3, 1e-3}, {1e-3, -1e-3}})),
            0.03,
            Map.of(Measure.meanNumber(), 2.0, Measure.sdNumber(), Math.sqrt(variance))),
        // The M/M/1/1 retrial queue at the load x has an orbit of x (x + x * delay) / (1 - x).
        new Trial(
            "a slow orbit",
            Model.of(
                SERVER.capacity(1),
                Flow.poisson(0.5).retrying(Retrial.after(Exponential.withMean(500)))),
            0.03,
            Map.of(Measure.meanOrbit(), 250.5, Measure.meanNumber(), 0.5)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("trials")
  @Tag("slow")
  void intervalsCoverNineteenTimesInTwenty(Trial trial) {
    List<Measure> covered =
        IntStream.range(0, SEEDS)
            .parallel()
            .mapToObj(trial::covered)
            .flatMap(List::stream)
            .toList();
    var counts = new LinkedHashMap<Measure, Integer>();
    trial
        .exact()
        .keySet()
        .forEach(measure -> counts.put(measure, Collections.frequency(covered, measure)));
    System.out.println("Covered, of " + SEEDS + ": " + trial + " " + counts);
    var binomial = BinomialDistribution.of(SEEDS, 0.95);
    assertThat(counts.values())
        .allSatisfy(
            count ->
                assertThat(count)
                    .isBetween(
                        binomial.inverseCumulativeProbability(5e-5),
                        binomial.inverseSurvivalProbability(5e-5)));
  }
}
