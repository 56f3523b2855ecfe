package org.queuecheck.analytic.internal.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Uniform;

class PriorityTest {
  private static final Solver SOLVER = new PriorityGeneratingFunction();

  private static Station server(double urgentRate, double bulkRate) {
    return Station.servers(1)
        .discipline(Discipline.PREEMPTIVE_RESUME)
        .service("urgent", Exponential.withRate(urgentRate))
        .service("bulk", Exponential.withRate(bulkRate));
  }

  private static Flow urgent(double rate) {
    return Flow.poisson(rate).named("urgent").priority(1);
  }

  private static Flow bulk(double rate) {
    return Flow.poisson(rate).named("bulk");
  }

  private static Model limited(
      Station station, double urgentRate, double bulkRate, Distribution volume) {
    return Model.of(station, urgent(urgentRate).volume(volume), bulk(bulkRate).volume(volume));
  }

  private static void assertHolds(Solution solution, Measure measure, double expected) {
    Answer answer = solution.get(measure);
    assertThat(answer.value()).as("%s", measure).isCloseTo(expected, within(answer.error()));
  }

  @Test
  void matchesTheChainWithTheFlowsInEitherOrder() {
    Station station = server(2, 0.4);
    for (Model model :
        List.of(
            Model.of(station, urgent(0.5), bulk(0.1)), Model.of(station, bulk(0.1), urgent(0.5)))) {
      Solution chain = new MarkovChain().solve(model);
      Solution solution = SOLVER.solve(model);
      Stream<String> byFlow =
          Stream.of(
                  "meanNumber",
                  "sdNumber",
                  "meanQueue",
                  "meanWait",
                  "meanResponse",
                  "throughput",
                  "utilization",
                  "p(0)",
                  "p(4)")
              .flatMap(name -> Stream.of(name, name + "[urgent]", name + "[bulk]"));
      Stream.concat(
              byFlow, Stream.of("p(0,0)", "p(3,0)", "p(0,3)", "p(2,5)", "p(6,1)", "meanBusyPeriod"))
          .map(Measure::parse)
          .forEach(
              measure ->
                  assertThat(solution.get(measure).value())
                      .as("%s", measure)
                      .isCloseTo(chain.get(measure).value(), withinPercentage(1e-6)));
    }
  }

  /** With one service rate the total number is that of M/M/1. */
  @Test
  void keepsItsDigitsNearFullLoadAndFarOut() {
    for (double load : new double[] {0.875, 1 - 0x1p-10, 1 - 0x1p-30}) {
      Solution solution = SOLVER.solve(Model.of(server(1, 1), urgent(0.75), bulk(load - 0.75)));
      assertHolds(solution, Measure.meanNumber(), load / (1 - load));
      assertHolds(solution, Measure.sdNumber(), Math.sqrt(load) / (1 - load));
      for (int k : new int[] {0, 7, 5000}) {
        assertHolds(solution, Measure.p(k), (1 - load) * Math.pow(load, k));
      }
      assertThat(
              IntStream.rangeClosed(0, 100)
                  .mapToDouble(i -> solution.get(Measure.p(i, 100 - i)).value())
                  .sum())
          .isCloseTo((1 - load) * Math.pow(load, 100), withinPercentage(1e-10));
      assertThat(solution.find(Measure.p(5001))).isEmpty();
    }
  }

  @Test
  void declinesWhatTheFunctionDoesNotDescribe() {
    assertThatThrownBy(
            () -> SOLVER.solve(limited(server(1, 1).memory(2), 0.3, 0.4, Deterministic.of(1))))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("memory");
    assertThatThrownBy(
            () -> SOLVER.solve(Model.of(server(1, 1), urgent(0.3).priority(0), bulk(0.4))))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining("different priorities");
    assertThatThrownBy(() -> SOLVER.solve(Model.of(server(1, 1), urgent(0.5), bulk(0.6))))
        .isInstanceOf(UnstableModelException.class);
  }

  /** The second model's r(i, j) came from the balance equations on 30 by 140 states, in SciPy. */
  @Test
  void theHypothesisIsComputedAsThePaperStatesIt() {
    var six = new VolumeHypothesis(limited(server(1, 1).memory(2), 0.3, 0.4, Deterministic.of(1)));
    assertThat(six.highLoss()).isCloseTo(0.38883, within(5e-6));
    assertThat(six.lowLoss()).isCloseTo(0.09993, within(5e-6));
    assertThat(six.probability(2, 1)).isZero();
    var formula =
        new VolumeHypothesis(limited(server(2, 0.4).memory(4), 0.5, 0.2, Exponential.withMean(1)));
    assertThat(formula.probability(0, 0)).isCloseTo(0.3221872576573, within(1e-11));
    assertThat(formula.probability(1, 1)).isCloseTo(0.0487966785444, within(1e-11));
    assertThat(formula.highLoss()).isCloseTo(0.1475539699560, within(1e-11));
    assertThat(formula.lowLoss()).isCloseTo(0.0705975303367, within(1e-11));
  }

  /** The values are from the chains over every customer's class and volume, solved in NumPy. */
  @Test
  void priorityChangesTheTotalNumberEvenWithOneServiceRateAndVolumeLaw() {
    Distribution volume = Discrete.of(Map.of(1.0, 0.3, 2.0, 0.7));
    Station station = server(1, 1).memory(3);
    Model inOrder =
        Model.of(station, urgent(2).priority(0).volume(volume), bulk(0.3).volume(volume));
    assertHolds(Analytic.solve(inOrder), Measure.p(0), 0.1580675545953);
    assertHolds(Analytic.solve(limited(station, 2, 0.3, volume)), Measure.p(0), 0.1558042240194);
  }

  @Test
  void noExactSolverClaimsPriorityWithContinuousVolumes() {
    Model model = limited(server(1, 1).memory(2), 0.3, 0.4, Uniform.between(0, 2));
    assertThat(Analytic.solvers())
        .filteredOn(solver -> !solver.name().equals("fitted-chain"))
        .allSatisfy(
            solver ->
                assertThatThrownBy(() -> solver.solve(model))
                    .isInstanceOf(DeclinedException.class));
  }
}
