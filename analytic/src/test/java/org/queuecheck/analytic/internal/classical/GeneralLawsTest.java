package org.queuecheck.analytic.internal.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Pareto;

class GeneralLawsTest {
  private static final Distribution TWO_PHASES = Erlang.withMean(2, 1);
  private static final Distribution UNIT = Deterministic.of(1);
  private static final List<Measure> BASICS =
      List.of(
          Measure.meanNumber(),
          Measure.meanWait(),
          Measure.sdNumber(),
          Measure.utilization(),
          Measure.meanBusyPeriod(),
          Measure.p(0),
          Measure.p(1),
          Measure.p(7));

  private static Solution solve(String solver, Station station, Flow... flows) {
    return Analytic.solver(solver).solve(Model.of(station, flows));
  }

  private static void assertCovers(Answer answer, double truth, double mostError) {
    assertThat(answer.value()).isCloseTo(truth, within(answer.error()));
    assertThat(answer.error()).isLessThan(mostError);
  }

  private static void assertAsChain(
      String solver, List<Measure> measures, Station station, Flow... flows) {
    Solution solution = solve(solver, station, flows);
    Solution chain = solve("markov-chain", station, flows);
    for (Measure measure : measures) {
      assertThat(solution.get(measure).value())
          .as("%s", measure)
          .isCloseTo(chain.get(measure).value(), within(1e-7));
    }
  }

  @Test
  void batchesAgreeWithTheChain() {
    assertAsChain(
        "pollaczek-khinchine",
        BASICS,
        Station.servers(1).service(TWO_PHASES),
        Flow.poisson(0.3).batches(0.5, 0.2, 0.3));
  }

  @Test
  void prioritiesAgreeWithTheChain() {
    for (Discipline order : List.of(Discipline.FIFO, Discipline.PREEMPTIVE_RESUME)) {
      assertAsChain(
          "cobham",
          List.of(
              Measure.meanWait(),
              Measure.meanWait().forFlow("a"),
              Measure.meanNumber().forFlow("b")),
          Station.servers(1)
              .discipline(order)
              .service("a", TWO_PHASES)
              .service("b", Exponential.withRate(2)),
          Flow.poisson(0.1).named("a").priority(1),
          Flow.poisson(0.2).named("b"));
    }
  }

  @Test
  void sharingAgreesWithTheChain() {
    Station shared = Station.servers(2).discipline(Discipline.PROCESSOR_SHARING);
    assertAsChain(
        "processor-sharing", BASICS, shared.service(TWO_PHASES).capacity(8), Flow.poisson(2.5));
    assertAsChain(
        "processor-sharing", BASICS, shared.service(Exponential.withRate(1)), Flow.poisson(1.5));
  }

  @Test
  void renewalArrivalsAgreeWithTheChain() {
    for (double rate : new double[] {1.2, 5}) {
      assertAsChain(
          "gi-m-1",
          BASICS,
          Station.servers(1).service(Exponential.withRate(rate)),
          Flow.open(TWO_PHASES));
    }
  }

  @Test
  void exponentialServiceHasExponentialDelaysInHeavyTraffic() {
    for (String solver : List.of("pollaczek-khinchine", "gi-m-1")) {
      Solution solution =
          solve(solver, Station.servers(1).service(Exponential.withRate(1)), Flow.poisson(0.999));
      assertCovers(solution.get(Measure.waitTail(500)), 0.999 * Math.exp(-0.5), 1e-5);
      assertCovers(solution.get(Measure.waitQuantile(0.9)), 1000 * Math.log(9.99), 1);
      assertCovers(solution.get(Measure.responseQuantile(0.9)), 1000 * Math.log(10), 1);
    }
  }

  /** Erlang's formula for M/D/1, at and between its kinks. */
  @Test
  void constantServiceHasErlangsWaits() {
    for (String solver : List.of("pollaczek-khinchine", "m-d-n")) {
      Solution solution = solve(solver, Station.servers(1).service(UNIT), Flow.poisson(0.7));
      for (double time : new double[] {0, 0.5, 0.999, 1, 1.5, 2}) {
        double below =
            0.3 * (Math.exp(0.7 * time) - 0.7 * Math.max(0, time - 1) * Math.exp(0.7 * (time - 1)));
        assertCovers(solution.get(Measure.waitTail(time)), 1 - below, 1e-3);
      }
      assertCovers(solution.get(Measure.responseQuantile(0.2)), 1, 1e-3);
      assertCovers(solution.get(Measure.p(1)), 0.3 * Math.expm1(0.7), 1e-9);
      assertCovers(solution.get(Measure.meanWait()), 0.7 / 0.6, 1e-9);
    }
  }

  /** Crommelin's sum over the roots, by mpmath at 30 digits. */
  @Test
  void manyConstantServersHaveCrommelinsQueue() {
    assertCovers(
        solve("m-d-n", Station.servers(10).service(UNIT), Flow.poisson(9)).get(Measure.meanQueue()),
        3.10123845341713,
        1e-8);
    assertCovers(
        solve("m-d-n", Station.servers(1000).service(UNIT), Flow.poisson(990))
            .get(Measure.meanQueue()),
        33.6711903891352,
        1e-8);
  }

  @Test
  void infiniteMomentsGiveInfiniteAnswers() {
    Solution solution =
        solve(
            "pollaczek-khinchine",
            Station.servers(1).service(Pareto.withMeanAndShape(1, 1.5)),
            Flow.poisson(0.5));
    assertThat(solution.get(Measure.meanWait()).value()).isInfinite();
    assertThat(solution.get(Measure.sdNumber()).value()).isInfinite();
    assertCovers(solution.get(Measure.meanBusyPeriod()), 2, 1e-9);
  }
}
