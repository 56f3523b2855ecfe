package org.queuecheck.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.fitting.internal.Advice;
import org.queuecheck.fitting.internal.DailyRate;
import org.queuecheck.fitting.internal.Modulation;

/**
 * Laws and flows are recovered from samples. Each bound is four standard errors or more, so a false
 * alarm has a chance below 1e-3.
 */
class ArrivalsTest {
  private static double[] modulated(int count, long seed) {
    var random = new SplittableRandom(seed);
    double[] gaps = new double[count];
    boolean high = true;
    for (int next = 0; next < count; ) {
      double arriving = high ? 2 : 0.25;
      double switching = high ? 0.1 : 0.05;
      gaps[next] += random.nextExponential() / (arriving + switching);
      if (random.nextDouble() * (arriving + switching) < arriving) {
        next++;
      } else {
        high = !high;
      }
    }
    return gaps;
  }

  private static double[] instants(DoubleUnaryOperator rate, int days, long seed) {
    var random = new SplittableRandom(seed);
    return DoubleStream.iterate(
            0, time -> time < days * 86_400, time -> time + 10 * random.nextExponential())
        .filter(time -> 0.1 * random.nextDouble() < rate.applyAsDouble(time % 86_400))
        .toArray();
  }

  private static double meanWait(Flow flow, Distribution service) {
    return Analytic.solve(Model.of(Station.servers(1).service(service), flow))
        .get(Measure.meanWait())
        .value();
  }

  @Test
  void aPhaseTypeLawIsRecoveredAndGivesTheTrueWait() {
    var random = new SplittableRandom(1);
    double[] values =
        DoubleStream.generate(
                () ->
                    random.nextDouble() < 0.7
                        ? DoubleStream.generate(random::nextExponential).limit(4).sum() / 8
                        : DoubleStream.generate(random::nextExponential).limit(6).sum() / 2)
            .limit(200_000)
            .toArray();
    Fit best = Fit.ranked(Durations.of(values)).get(0);
    assertThat(best.family()).isEqualTo("phase-type");
    assertThat(best.ksDistance()).isLessThan(0.005);
    // The mean is 1.25 and the second moment 3.36875, which go into the Pollaczek-Khinchine
    // formula.
    assertThat(meanWait(Flow.poisson(0.4), best.law())).isCloseTo(0.4 * 3.36875, within(0.04));
  }

  @Test
  void aModulatedFlowIsRecoveredAndGivesTheTrueWait() {
    Modulation found = Modulation.of(modulated(50_000, 2)).orElseThrow();
    assertThat(
            List.of(
                found.high() / 2,
                found.low() / 0.25,
                found.calming() / 0.1,
                found.rousing() / 0.05))
        .allMatch(ratio -> Math.abs(ratio - 1) < 0.15);
    Distribution service = Exponential.withRate(2);
    assertThat(
            meanWait(found.flow(), service)
                / meanWait(new Modulation(2, 0.25, 0.1, 0.05).flow(), service))
        .isBetween(0.88, 1.12);
  }

  @Test
  void independentGapsGetNoFlow() {
    var random = new SplittableRandom(3);
    assertThat(
            Modulation.of(
                DoubleStream.generate(
                        () -> random.nextExponential() * (random.nextBoolean() ? 1 : 9))
                    .limit(3000)
                    .toArray()))
        .isEmpty();
  }

  @Test
  void aDailyRateIsRecoveredAndGivesTheTrueWait() {
    Schedule truth =
        Schedule.of(0.02).from(9 * 3600, 0.1).from(17 * 3600, 0.02).repeatingEvery(86_400);
    Schedule found = DailyRate.of(instants(truth::at, 60, 4)).orElseThrow().schedule();
    assertThat(
            IntStream.range(0, 24)
                .mapToDouble(hour -> found.at(hour * 3600) / truth.at(hour * 3600)))
        .allMatch(ratio -> Math.abs(ratio - 1) < 0.07);
    assertThat(
            meanWait(Flow.poisson(found), Exponential.withMean(5))
                / meanWait(Flow.poisson(truth), Exponential.withMean(5)))
        .isBetween(0.97, 1.03);
  }

  /** Two or more alarms among these forty have a chance below 1e-3. */
  @Test
  void neitherASteadyRateNorBurstsAreADailyPattern() {
    Stream<double[]> bursts =
        LongStream.range(0, 20)
            .mapToObj(seed -> modulated(20_000, seed))
            .map(
                gaps -> {
                  Arrays.parallelPrefix(gaps, Double::sum);
                  return Arrays.stream(gaps).map(time -> 20 * time).toArray();
                });
    assertThat(
            Stream.concat(
                    LongStream.range(0, 20).mapToObj(seed -> instants(time -> 0.01, 1, seed)),
                    bursts)
                .flatMap(times -> DailyRate.of(times).stream()))
        .hasSizeLessThan(2);
  }

  @Test
  void aLawThatLosesTheMeanIsReplacedByOneThatKeepsIt() {
    assertThat(
            new Advice(new double[] {1, 2, 9})
                .onMoments(List.of(Exponential.withMean(2), Erlang.withMean(2, 4)))
                .orElseThrow())
        .contains("0.5 times", Erlang.withMean(2, 4).toString());
  }
}
