package org.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.Lognormal;
import org.queuecheck.core.distribution.Pareto;
import org.queuecheck.core.distribution.Uniform;

/**
 * The single-server formulas for retrials, vacations, breakdowns and orders by size, and the fork.
 * Values with eleven or twelve digits come from Markov chains or quadratures that were written
 * separately.
 */
class FeatureFormulasTest {
  private static final Exponential UNIT = Exponential.withRate(1);
  private static final Station SERVER = Station.servers(1).service(UNIT);
  private static final Distribution HEAVY = Pareto.withMeanAndShape(1, 1.5);

  /** Checks measures and their values, given in turn. */
  private static void check(String solver, Model model, Object... expected) {
    Solution solution = Analytic.solver(solver).solve(model);
    for (int i = 0; i < expected.length; i += 2) {
      Answer answer = solution.get(Measure.parse((String) expected[i]));
      double value = ((Number) expected[i + 1]).doubleValue();
      assertThat(answer.value())
          .as("%s in %s", expected[i], model)
          .isCloseTo(value, within(answer.error() + 5e-11 * value));
      assertThat(answer.error()).as("error of %s", expected[i]).isLessThan(1e-7 * value + 1e-9);
    }
  }

  private static void declines(String solver, Model model) {
    assertThatThrownBy(() -> Analytic.solver(solver).solve(model))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("below 1");
  }

  @Test
  void retrials() {
    Station line = SERVER.capacity(1);
    Retrial retrial = Retrial.after(Exponential.withRate(0.8));
    check(
        "m-g-1-retrials",
        Model.of(line.service(Gamma.withMeanAndCv(1, 1.3)), Flow.poisson(0.6).retrying(retrial)),
        "meanOrbit",
        2.3355,
        "utilization",
        0.6,
        "loss",
        0);
    check(
        "m-g-1-retrials",
        Model.of(
            line.service(Erlang.withMean(2, 1)), Flow.poisson(0.4).retrying(retrial.oneAtATime())),
        "meanOrbit",
        0.95);
    declines("m-g-1-retrials", Model.of(line, Flow.poisson(0.6).retrying(retrial.oneAtATime())));
  }

  @Test
  void vacations() {
    check(
        "m-g-1-vacations",
        Model.of(
            SERVER
                .service(Uniform.between(0.5, 1.5))
                .vacations(Vacations.multiple(Deterministic.of(2))),
            Flow.poisson(0.7)),
        "meanWait",
        2.2638888889,
        "vacationShare",
        0.3);
    check(
        "m-g-1-vacations",
        Model.of(
            SERVER
                .service(Gamma.withMeanAndCv(1, 0.8))
                .vacations(Vacations.untilPresent(4))
                .setup(Deterministic.of(2)),
            Flow.poisson(0.6)),
        "meanWait",
        4.9223076923);
    Station slow = SERVER.setup(Exponential.withRate(2));
    Distribution length = Erlang.withMean(2, 2);
    check(
        "m-g-1-vacations",
        Model.of(slow.vacations(Vacations.single(length)), Flow.poisson(0.4)),
        "meanNumber",
        1.1845045045,
        "p(0)",
        0.397297297297,
        "vacationShare",
        0.317837837838);
    check(
        "m-g-1-vacations",
        Model.of(slow.vacations(Vacations.multiple(length)), Flow.poisson(0.1), Flow.poisson(0.3)),
        "meanNumber",
        1.40121212121,
        "p(0)",
        0.327272727273,
        "vacationShare",
        0.534545454545);
    declines("m-g-1-vacations", Model.of(slow, Flow.poisson(1)));
  }

  @Test
  void breakdowns() {
    Breakdowns how = Breakdowns.of(Exponential.withRate(0.2), Exponential.withRate(1.5));
    check(
        "m-g-1-breakdowns",
        Model.of(
            SERVER.service(Deterministic.of(1)).breakdowns(how.restarting()), Flow.poisson(0.4)),
        "meanNumber",
        0.86219593587,
        "throughput",
        0.4);
    declines("m-g-1-breakdowns", Model.of(SERVER.breakdowns(how), Flow.poisson(0.9)));
    Breakdowns slow = Breakdowns.of(Exponential.withRate(0.2), Erlang.withMean(2, 2));
    checkBreakdowns(slow, 1.48415584416, 1.08415584416, 0.714285714286, 0.4);
    check(
        "m-g-1-breakdowns",
        Model.of(SERVER.service(Erlang.withMean(2, 1)).breakdowns(slow), Flow.poisson(0.4)),
        "p(0)",
        0.391253644315);
    checkBreakdowns(slow.restarting(), 1.70735090153, 1.28735090153, 0.714285714286, 0.4);
    checkBreakdowns(slow.losing(), 0.934320867674, 0.587213429657, 0.714285714286, 0.330578512397);
    checkBreakdowns(slow.whileBusy(), 1.31272727273, 0.912727272727, 0.84, 0.4);
    checkBreakdowns(slow.whileBusy().restarting(), 1.5359223301, 1.1159223301, 0.832, 0.4);
    checkBreakdowns(
        slow.whileBusy().losing(), 0.762892296245, 0.415784858229, 0.861157024793, 0.330578512397);
  }

  private static void checkBreakdowns(
      Breakdowns how, double number, double queue, double availability, double throughput) {
    check(
        "m-g-1-breakdowns",
        Model.of(SERVER.service(Erlang.withMean(2, 1)).breakdowns(how), Flow.poisson(0.4)),
        "meanNumber",
        number,
        "meanQueue",
        queue,
        "availability",
        availability,
        "throughput",
        throughput);
  }

  /** Two fixed sizes are two priorities, so the waits can be worked out by hand. */
  @Test
  void equalSizesAreServedInOrderOfArrival() {
    Station sized =
        SERVER.service("flow1", Deterministic.of(1)).service("flow2", Deterministic.of(2));
    Flow flow = Flow.poisson(0.2);
    check(
        "m-g-1-shortest",
        Model.of(sized.discipline(Discipline.SHORTEST_FIRST), flow, flow),
        "meanWait[flow1]",
        0.5 / 0.8,
        "meanWait[flow2]",
        0.5 / 0.32,
        "meanWait",
        1.09375);
    // The long ones are interrupted only in the first half of their service.
    check(
        "m-g-1-shortest",
        Model.of(sized.discipline(Discipline.SHORTEST_REMAINING), flow, flow),
        "meanWait[flow1]",
        0.2 / 0.8,
        "meanWait[flow2]",
        0.5 / 0.32 + 0.25,
        "meanWait",
        1.03125);
  }

  @Test
  void continuousSizes() {
    Station mixed = SERVER.service("flow2", Uniform.between(0, 3));
    Flow[] flows = {Flow.poisson(0.5), Flow.poisson(0.2)};
    check(
        "m-g-1-shortest",
        Model.of(mixed.discipline(Discipline.SHORTEST_FIRST), flows),
        "meanWait[flow1]",
        1.92011168353,
        "meanWait[flow2]",
        2.424262515,
        "meanWait",
        2.06415477824);
    check(
        "m-g-1-shortest",
        Model.of(mixed.discipline(Discipline.SHORTEST_REMAINING), flows),
        "meanWait[flow1]",
        1.46929783192,
        "meanWait[flow2]",
        2.00565596584,
        "meanWait",
        1.62254301304);
    check(
        "m-g-1-shortest",
        Model.of(SERVER.service(HEAVY).discipline(Discipline.SHORTEST_REMAINING), flows[0]),
        "meanWait",
        0.40135350928);
    declines(
        "m-g-1-shortest", Model.of(SERVER.discipline(Discipline.SHORTEST_FIRST), Flow.poisson(1)));
  }

  /** The total and the flows' own waits come from different integrals. */
  @Test
  void theFlowsAddUpForAwkwardSizes() {
    for (Discipline order : List.of(Discipline.SHORTEST_FIRST, Discipline.SHORTEST_REMAINING)) {
      for (Distribution law :
          List.of(
              Gamma.withMeanAndCv(1, 6),
              Discrete.of(Map.of(0, 0.5, 2, 0.5)),
              Lognormal.withMeanAndCv(1, 2),
              Deterministic.of(0))) {
        Model model =
            Model.of(
                SERVER.service("flow2", law).discipline(order),
                Flow.poisson(0.3),
                Flow.poisson(0.4));
        Solution solution = Analytic.solver("m-g-1-shortest").solve(model);
        Answer first = solution.get(Measure.parse("meanQueue[flow1]"));
        Answer second = solution.get(Measure.parse("meanQueue[flow2]"));
        Answer total = solution.get(Measure.meanQueue());
        double error = first.error() + second.error() + total.error();
        assertThat(first.value() + second.value())
            .as("%s", model)
            .isCloseTo(total.value(), within(error));
        assertThat(error).as("%s", model).isLessThan(1e-6);
      }
    }
  }

  @Test
  void anInfiniteSecondMomentMakesTheWaitInfinite() {
    for (Station station :
        List.of(
            SERVER.vacations(Vacations.single(HEAVY)),
            SERVER.setup(HEAVY),
            SERVER.breakdowns(Breakdowns.of(UNIT, HEAVY).losing()),
            SERVER.service(HEAVY).discipline(Discipline.SHORTEST_FIRST))) {
      assertThat(
              Analytic.solve(Model.of(station, Flow.poisson(0.2))).get(Measure.meanWait()).value())
          .isInfinite();
    }
  }

  @Test
  void forkAndJoin() {
    List<Station> pair = List.of(SERVER.named("a"), SERVER.named("b"));
    Route fork = Route.startAt("both").allOf("both", "a", "b");
    check(
        "fork-join",
        Model.of(pair, Flow.poisson(0.6).route(fork)),
        "meanResponse",
        3.5625,
        "meanNumber@a",
        1.5,
        "p(1)@b",
        0.24);
    declines("fork-join", Model.of(pair, Flow.poisson(1).route(fork)));
  }

  /** Volumes 1 and 2 in a memory of 2: the weights of 0, 1, 1 + 1 and 2 are 1, 1, 1/2 and 1. */
  @Test
  void discreteVolumes() {
    Flow flow = Flow.poisson(2).volume(Discrete.of(Map.of(1, 0.5, 2, 0.5)));
    check(
        "memory-loss",
        Model.of(Station.infiniteServers().service(UNIT).memory(2), flow),
        "volumeTail(0)",
        5 / 7.0,
        "volumeTail(1)",
        3 / 7.0,
        "volumeTail(1.5)",
        3 / 7.0,
        "volumeTail(2)",
        0,
        "volumeLoss",
        13 / 21.0);
  }

  /** With one server and a load of 1, the weight of volumes up to x is the renewal function. */
  @Test
  void continuousVolumes() {
    Flow flow = Flow.poisson(1);
    check(
        "memory-queue",
        Model.of(SERVER.memory(2), flow.volume(UNIT)),
        "volumeTail(0.5)",
        0.5,
        "volumeLoss",
        (2 - Math.exp(-2)) / 3);
    // The admitted volume is the integral of y exp(1 - y) over [0, 1], divided by e.
    check(
        "memory-sharing",
        Model.of(
            SERVER.memory(1).discipline(Discipline.PROCESSOR_SHARING),
            flow.volume(Uniform.between(0, 1))),
        "volumeTail(0.25)",
        1 - Math.exp(-0.75),
        "volumeLoss",
        1 - 2 * (Math.E - 2) / Math.E);
  }
}
