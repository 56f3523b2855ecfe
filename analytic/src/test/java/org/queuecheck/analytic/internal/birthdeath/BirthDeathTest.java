package org.queuecheck.analytic.internal.birthdeath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.internal.Measures;

/**
 * The constants are from mpmath at 30 digits: Erlang's recursion, plain sums, matrix exponentials.
 */
class BirthDeathTest {
  private static final Distribution UNIT = Exponential.withRate(1);

  @Test
  void solvesAHundredThousandServers() {
    Station station = Station.servers(100_000).service(UNIT);
    Station loss = station.capacity(100_000).service(Gamma.withMeanAndCv(1, 0.3));
    check(
        new ErlangB().solve(Model.of(loss, Flow.poisson(99_000))),
        Measure.loss(),
        8.225775598504222e-06);
    check(
        new ErlangB().solve(Model.of(loss, Flow.poisson(90_000))),
        Measure.loss(),
        1.98003409635906e-236);
    check(
        new ErlangC().solve(Model.of(station, Flow.poisson(99_900))),
        Measure.waitTail(0.01),
        0.2420622854136908);
    check(
        new ErlangA()
            .solve(Model.of(station, Flow.poisson(100_100).patience(Exponential.withRate(0.5)))),
        Measure.abandonment(),
        0.0015976766815364674);
  }

  @Test
  void givesTheWaitsThatArrivalsSee() {
    Station station = Station.servers(3).capacity(7).service(UNIT);
    check(
        new ErlangA().solve(Model.of(station, Flow.poisson(4).patience(Exponential.withRate(0.5)))),
        Measure.waitTail(0.75),
        0.2187352657488464);
    Solution closed =
        new Engset().solve(Model.of(station, Flow.closed(9, Exponential.withRate(0.5))));
    check(closed, Measure.waitTail(2), 0.021311880127642277);
    check(closed, Measure.waitQuantile(1 - 0.021311880127642277), 2);
    check(closed, Measure.responseQuantile(0.7588827549899084), 2);
    assertThat(closed.get(Measure.waitQuantile(0.01)).value()).isZero();
  }

  @Test
  void aVastCapacityActsAsNone() {
    for (int servers : new int[] {1, 2, 100_000}) {
      Station station = Station.servers(servers).service(UNIT);
      Flow flow = Flow.poisson(servers < 3 ? servers / 2.0 : 99_000);
      Solution unlimited = new ErlangC().solve(Model.of(station, flow));
      Solution limited = new ErlangC().solve(Model.of(station.capacity(1_000_000_000), flow));
      for (Measure measure :
          List.of(
              Measure.sdNumber(),
              Measure.p(servers + 9),
              Measure.waitTail(0.1),
              Measure.responseQuantile(0.9))) {
        check(limited, measure, unlimited.get(measure).value());
      }
    }
  }

  @Test
  void declinesPastItsLimit() {
    Model model = Model.of(Station.infiniteServers().service(UNIT), Flow.poisson(1e12));
    assertThatThrownBy(() -> new ErlangB().solve(model)).hasMessageContaining("at most 5,000,000");
  }

  @Test
  void agreesWithTheMarkovChainOnRandomModels() {
    var random = new Random(7);
    for (int round = 0; round < 120; round++) {
      int servers = 1 + random.nextInt(4);
      Station station =
          Station.servers(servers).service(UNIT).discipline(Discipline.values()[random.nextInt(4)]);
      Station limited = station.capacity(servers + 1 + random.nextInt(5));
      Station either = random.nextBoolean() ? station : limited;
      Flow first = Flow.poisson(servers * random.nextDouble(0.05, 0.4)).named("a");
      Flow second = Flow.poisson(servers * random.nextDouble(0.05, 0.4)).named("b");
      Distribution other = Exponential.withRate(random.nextDouble(0.2, 3));
      Distribution erlang = Gamma.withMeanAndCv(random.nextDouble(0.2, 3), 0.5);
      int sources = 1 + random.nextInt(5);
      switch (round % 6) {
        case 0 ->
            compare(
                new ErlangB(),
                Model.of(station.capacity(servers).service("b", erlang), first, second));
        case 1 -> compare(new ErlangC(), Model.of(either, first, second));
        case 2 ->
            compare(new ErlangA(), Model.of(either, first.patience(other), second.patience(other)));
        case 3 -> compare(new Engset(), Model.of(either, Flow.closed(2 * sources, other)));
        case 4 -> compare(new Engset(), Model.of(station, Flow.closed(sources, erlang)));
        default ->
            compare(
                new Engset(),
                Model.of(station.capacity(servers).service(erlang), Flow.closed(sources, erlang)));
      }
    }
  }

  private static void compare(Solver solver, Model model) {
    Solution solution = solver.solve(model);
    Solution chain = new MarkovChain().solve(model);
    var measures = new ArrayList<>(Measures.standard(model));
    measures.addAll(List.of(Measure.p(0), Measure.p(3), Measure.meanBusyPeriod()));
    measures.forEach(
        measure ->
            chain.find(measure).ifPresent(answer -> check(solution, measure, answer.value())));
  }

  private static void check(Solution solution, Measure measure, double expected) {
    assertThat(solution.get(measure).value())
        .as("%s", measure)
        .isCloseTo(expected, within(1e-9 * expected + 1e-300));
  }
}
