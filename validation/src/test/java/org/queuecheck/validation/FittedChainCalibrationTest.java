package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * Measures how much of the fitted chain's ranges its true errors use, in the full and in the brief
 * form. It runs only with a number of hard models, such as -DfittedModels=45. The truth is an exact
 * answer, or else a simulated interval. The chance of any false alarm is at most 1%.
 */
@EnabledIfSystemProperty(named = "fittedModels", matches = "\\d+")
class FittedChainCalibrationTest {
  private static final int FIRST = Integer.getInteger("firstFittedModel", 2001);
  private static final int MODELS = Integer.getInteger("fittedModels", 1);
  private static final int MOST_SIMULATED_MEASURES = 100;
  private static final double CONFIDENCE = 1 - 0.01 / (MODELS * MOST_SIMULATED_MEASURES);
  private static final int REPLICATIONS = 64;
  private static final double CUSTOMERS_PER_REPLICATION = 25_000;

  /** The distance from a fitted value to the truth's interval, as a share of the stated error. */
  private record Comparison(int model, Measure measure, Answer answer, double low, double high) {
    double used() {
      double distance = Math.max(low - answer.value(), answer.value() - high);
      return distance <= 0 ? 0 : distance / answer.error();
    }
  }

  @Test
  void everyRangeMeetsTheTruth() {
    List<Comparison> all =
        IntStream.range(FIRST, FIRST + MODELS).boxed().flatMap(n -> compare(n).stream()).toList();
    System.out.printf(
        Locale.ROOT,
        "%d models solved, %d ranges, %d with more than half in use; at most %.2f is in use%n",
        all.stream().map(Comparison::model).distinct().count(),
        all.size(),
        all.stream().filter(each -> each.used() > 0.5).count(),
        all.stream().mapToDouble(Comparison::used).max().orElseThrow());
    assertThat(all).hasSizeGreaterThan(10 * MODELS);
    assertThat(all.stream().filter(each -> each.used() > 1)).isEmpty();
  }

  private static List<Comparison> compare(int number) {
    Model model = GeneralTimesModel.number(number);
    Solver full = Analytic.solver("fitted-chain");
    List<Solution> fitted =
        Stream.of(full, ((Costly) full).brief())
            .flatMap(solver -> attempt(solver, model).stream())
            .toList();
    if (fitted.isEmpty()) {
      return List.of();
    }
    List<Solution> exact =
        Analytic.solvers().stream()
            .filter(solver -> !solver.name().equals(full.name()))
            .map(solver -> solver instanceof Costly costly ? costly.brief() : solver)
            .flatMap(solver -> attempt(solver, model).stream())
            .limit(1)
            .toList();
    Optional<SimulationResult> run =
        exact.isEmpty() ? Optional.of(simulate(number, model)) : Optional.empty();
    var comparisons = new ArrayList<Comparison>();
    for (Measure measure : measures(number, model, run)) {
      Optional<double[]> truth =
          run.isPresent()
              ? run.get()
                  .find(measure)
                  .filter(Estimate::canRefute)
                  .map(estimate -> estimate.withConfidence(CONFIDENCE))
                  .map(estimate -> new double[] {estimate.low(), estimate.high()})
              : exact.get(0).find(measure).map(known -> new double[] {known.low(), known.high()});
      truth.ifPresent(
          ends ->
              fitted.stream()
                  .flatMap(solution -> solution.find(measure).stream())
                  .map(answer -> new Comparison(number, measure, answer, ends[0], ends[1]))
                  .forEach(comparisons::add));
    }
    return comparisons;
  }

  private static List<Measure> measures(int number, Model model, Optional<SimulationResult> run) {
    Stream<Measure> states =
        run.map(result -> result.wellVisitedStates(60).stream())
            .orElseGet(
                () -> IntStream.iterate(0, k -> k < 500, k -> k + 1 + k / 10).mapToObj(Measure::p));
    return Stream.of(Measures.standard(model).stream(), Stream.of(ofTimes(number, model)), states)
        .flatMap(measures -> measures)
        .toList();
  }

  /** Tails are slow to solve, so only every fifth model is asked for them. */
  private static Measure[] ofTimes(int number, Model model) {
    String first = model.stations().get(0).name();
    boolean impatient = model.flows().get(0).patience().isPresent();
    return Stream.of(
            Measure.meanBusyPeriod(),
            Measure.waitTail(0),
            Measure.waitTail(0.5),
            Measure.waitTail(2),
            Measure.responseQuantile(0.9))
        .limit(number % 5 == 0 ? 5 : 1)
        // The simulation rounds a very short patience, and so that wait, to 0.
        .filter(measure -> !(impatient && measure.equals(Measure.waitTail(0))))
        .map(measure -> Measures.resolve(model, measure.at(first)))
        .toArray(Measure[]::new);
  }

  private static SimulationResult simulate(int number, Model model) {
    // Every service time has a mean of about 1.
    Flow flow = model.flows().get(0);
    double rate =
        flow.isClosed()
            ? Math.min(3, flow.sources() / (1 + flow.gaps().mean()))
            : flow.batchSize().mean() / flow.gaps().mean();
    double horizon = CUSTOMERS_PER_REPLICATION / rate;
    return Simulation.of(model)
        .seed(number)
        .measures(ofTimes(number, model))
        .warmUp(horizon / 10)
        .horizon(horizon)
        .replications(REPLICATIONS)
        .run();
  }

  private static Optional<Solution> attempt(Solver solver, Model model) {
    try {
      return Optional.of(solver.solve(model));
    } catch (DeclinedException declined) {
      return Optional.empty();
    }
  }
}
