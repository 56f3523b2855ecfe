package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.validation.internal.CaseRunner;

/**
 * Cross-checks random models: 40 by default, and any range with -Dmodels=2000 -DfirstModel=500.
 * Each gets brief solvers and a short run. The chance of any false alarm is at most 1%.
 */
class RandomModelsTest {
  private static final int FIRST = Integer.getInteger("firstModel", 0);
  private static final int MODELS = Integer.getInteger("models", 40);
  private static final double PRECISION =
      Double.parseDouble(System.getProperty("precision", "0.02"));
  private static final long EFFORT = Math.max(1_000_000, Math.round(1000 / PRECISION / PRECISION));

  /** What is kept of a model's result, so that a long range fits in memory. */
  private record Outcome(
      boolean skipped, boolean solved, List<Verdict> verdicts, List<String> faults) {}

  static IntStream numbers() {
    return IntStream.range(FIRST, FIRST + MODELS);
  }

  @Test
  void solversAndSimulationNeverDisagree() {
    var runner =
        new CaseRunner(
            new Results.Settings(1, PRECISION, false, Generator.XOSHIRO, false, Results.Sides.BOTH),
            Analytic.solvers().stream()
                .map(solver -> solver instanceof Costly costly ? costly.brief() : solver)
                .toList(),
            new LocalThreads(1),
            MODELS,
            OptionalLong.of(EFFORT));
    List<Outcome> outcomes =
        LocalThreads.map(
            Runtime.getRuntime().availableProcessors(),
            numbers().boxed().toList(),
            number -> check(runner, number));
    long skipped = outcomes.stream().filter(Outcome::skipped).count();
    long solved = outcomes.stream().filter(Outcome::solved).count();
    List<Verdict> verdicts = outcomes.stream().flatMap(each -> each.verdicts().stream()).toList();
    System.out.printf(
        Locale.ROOT,
        "%d models, %d skipped as unstable, %d (%.1f%% of the rest) with an analytic answer; %d"
            + " figures agree, %d disagree, %d are inconclusive%n",
        MODELS,
        skipped,
        solved,
        100.0 * (double) solved / (double) (MODELS - skipped),
        Collections.frequency(verdicts, Verdict.AGREES),
        Collections.frequency(verdicts, Verdict.DISAGREES),
        Collections.frequency(verdicts, Verdict.INCONCLUSIVE));
    assertThat(outcomes.stream().flatMap(each -> each.faults().stream())).isEmpty();
    assertThat(solved).isGreaterThan(MODELS / 2);
  }

  private static Outcome check(CaseRunner runner, int number) {
    Model model = RandomModel.number(number);
    CaseResult result = runner.run("random", caseOf(number, model).spec());
    if (String.valueOf(result.failure()).contains("no steady state")
        && !new Traffic(model).isSurelyStable()) {
      return new Outcome(true, false, List.of(), List.of());
    }
    List<String> faults =
        faults(result)
            .map(
                fault ->
                    result.name()
                        + ": "
                        + fault
                        + "\n  "
                        + RandomFeatures.withLambdas(model.toString()))
            .toList();
    faults.forEach(System.out::println);
    return new Outcome(
        false,
        result.rows().stream().anyMatch(row -> row.kind() == Row.Kind.SOLVER),
        result.rows().stream().flatMap(row -> row.verdict().stream()).toList(),
        faults);
  }

  /** A case with the measures that are not reported unasked. */
  private static Case caseOf(int number, Model model) {
    Station station = model.stations().get(number % model.stations().size());
    var here = new ArrayList<>(List.of(Measure.meanBusyPeriod(), Measure.pAtArrival(number % 3)));
    if (station.serverCount() != Station.UNLIMITED
        && station.discipline() != Discipline.PROCESSOR_SHARING) {
      here.add(Measure.serverUtilization(1 + number % station.mostServers()));
    }
    var measures = new ArrayList<Measure>();
    if (model.flows().stream().anyMatch(flow -> flow.volume().isPresent())) {
      here.add(Measure.volumeTail(0.15));
      measures.add(Measure.volumeLoss());
    }
    here.forEach(measure -> measures.add(measure.at(station.name())));
    for (Flow flow : model.flows()) {
      Route route = model.routeOf(flow);
      String first = route.stationsAt(route.start()).get(0);
      Stream.of(
              Measure.meanQueue(),
              Measure.p(1),
              Measure.switchRate().at(first),
              Measure.pAtArrival(1).at(first))
          .forEach(measure -> measures.add(measure.forFlow(flow.name())));
    }
    return Case.of("model " + number, model).measures(measures.toArray(Measure[]::new));
  }

  private static Stream<String> faults(CaseResult result) {
    Stream<String> rows =
        result.rows().stream()
            .filter(
                row ->
                    row.verdict().equals(Optional.of(Verdict.DISAGREES))
                        || !(row.low() <= row.value()
                            && row.value() <= row.high()
                            && row.low() >= 0))
            .limit(3)
            .map(Row::toString);
    return Stream.concat(Stream.ofNullable(result.failure()), rows);
  }
}
