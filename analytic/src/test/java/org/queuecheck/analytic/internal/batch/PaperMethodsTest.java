package org.queuecheck.analytic.internal.batch;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.queuecheck.analytic.internal.batch.BatchModels.check;
import static org.queuecheck.analytic.internal.batch.BatchModels.paper;
import static org.queuecheck.analytic.internal.batch.BatchModels.twoFlows;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;

class PaperMethodsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "hysteretic-input.csv")
  void matchThePapersTables(double firstRate, String measure, double expected) {
    for (Solver solver : List.of(new BatchRecurrence(), new LevelCrossing())) {
      check(solver.solve(paper(firstRate, flow -> flow)), measure, expected);
    }
  }

  /** The values are from the full chain, solved at 40 digits. */
  @Test
  void matchTheChainForSingleArrivals() {
    for (Solver solver :
        List.of(new SingleArrivalFormula(), new BatchRecurrence(), new LevelCrossing())) {
      Solution solution = solver.solve(twoFlows(2, Flow.poisson(1.2), Flow.poisson(2), 9, 4));
      check(solution, "meanQueue", 5.080534819355);
      check(solution, "meanWait", 2.578186447545);
      check(solution, "loss", 0.3841922749379);
      check(solution, "loss[second]", 0.6147076399006);
      check(solution, "p(0)", 0.005656784577163);
      check(solution, "p(9)", 0.1133815947644);
    }
  }

  @Property(tries = 40, seed = "1")
  void recurrenceAgreesWithLevelCrossing(@ForAll long seed) {
    var random = new Random(seed);
    int servers = random.nextInt(1, 8);
    int offAt = servers + random.nextInt(1, 15);
    Distribution sizes = sizes(random);
    Flow first =
        Flow.poisson(servers * Math.pow(random.nextDouble(), 3) / sizes.mean()).batches(sizes);
    Flow second = Flow.poisson(Math.exp(random.nextDouble(-6, 5))).batches(sizes(random));
    agree(
        new BatchRecurrence(),
        twoFlows(servers, first, second, offAt + random.nextInt(3, 25), offAt));
  }

  @Property(tries = 100, seed = "1")
  void formulaAgreesWithLevelCrossing(
      @ForAll @IntRange(min = 1, max = 50) int servers,
      @ForAll @IntRange(max = 300) int margin,
      @ForAll @IntRange(min = 1, max = 300) int width,
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double load,
      @ForAll @DoubleRange(min = 0.01, max = 3) double gatedLoad) {
    int offAt = servers - 1 + margin;
    agree(
        new SingleArrivalFormula(),
        twoFlows(
            servers,
            Flow.poisson(servers * load),
            Flow.poisson(servers * gatedLoad),
            offAt + width,
            offAt));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 1.5, 1.5001, 40})
  void agreeAtHighThresholdsAndAtTheLoadOne(double gatedRate) {
    agree(
        new SingleArrivalFormula(),
        twoFlows(2, Flow.poisson(0.5), Flow.poisson(gatedRate), 100_000, 40_000));
    agree(new BatchRecurrence(), twoFlows(2, Flow.poisson(0.5), Flow.poisson(gatedRate), 200, 20));
  }

  @Test
  void declineWhatThePaperExcludes() {
    Flow single = Flow.poisson(0.5);
    declines(new BatchRecurrence(), paper(1, Flow::wholeBatches), "whole batches");
    declines(new BatchRecurrence(), twoFlows(3, single, single, 12, 3), "offAt above");
    declines(new BatchRecurrence(), twoFlows(3, single, single, 12, 10), "at least 3 above");
    declines(new BatchRecurrence(), twoFlows(3, single, single, 1001, 10), "at most 1,000");
    declines(new BatchRecurrence(), Model.of(BatchModels.servers(1, 1), single), "two flows");
    declines(new SingleArrivalFormula(), paper(1, flow -> flow), "batch arrivals");
    declines(new SingleArrivalFormula(), twoFlows(3, single, single, 12, 1), "all servers busy");
  }

  private static void declines(Solver solver, Model model, String reason) {
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(DeclinedException.class)
        .hasMessageContaining(reason);
  }

  private static Distribution sizes(Random random) {
    return random.nextBoolean()
        ? Geometric.withMean(random.nextDouble(1, 6))
        : Discrete.of(Map.of(random.nextInt(1, 3), 0.7, random.nextInt(3, 40), 0.3));
  }

  private static void agree(Solver solver, Model model) {
    Solution solution = solver.solve(model);
    Solution stable = new LevelCrossing().solve(model);
    int onAt = model.flows().get(0).gate().orElseThrow().onAt();
    Stream.concat(
            Stream.of(
                "meanNumber meanQueue meanWait throughput utilization loss loss[second] loss[first] overloadShare switchRate[second] meanBusyPeriod"
                    .split(" ", -1)),
            IntStream.of(0, 1, onAt / 2, onAt - 1, onAt, onAt + 1, onAt + 200)
                .mapToObj(k -> "p(" + k + ")"))
        .forEach(
            measure ->
                stable
                    .find(Measure.parse(measure))
                    .ifPresent(answer -> check(solution, measure, answer.value())));
  }
}
