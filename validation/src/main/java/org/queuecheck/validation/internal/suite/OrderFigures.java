package org.queuecheck.validation.internal.suite;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Hyperexponential;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.SimulationResult;
import org.queuecheck.validation.Case;

/**
 * What the hyperexponential paper tabulates about each order in one case, beside the standard
 * measures. A distance is the sum over k of the absolute differences of p(k).
 */
final class OrderFigures {
  static final String TO_SIMULATION = "distanceToSimulation";

  private static final double DEVIATION_ERROR = 1e-9;
  private static final double DISTANCE_ROUNDING = 1e-12;

  private final IntFunction<Hyperexponential> fits;
  private final Map<Integer, double[]> occupancies = new ConcurrentHashMap<>();
  private final Map<Model, Solution> potentials = new ConcurrentHashMap<>();

  OrderFigures(IntFunction<Hyperexponential> fits) {
    this.fits = fits;
  }

  /** The case with one more figure, which is worked out only when the case runs. */
  Case addTo(Case replay, Measure measure, int order) {
    String name = measure.toString();
    if (replay.model().isEmpty()) {
      return replay.figure(measure, () -> ofFit(name, order));
    }
    Model model = replay.model().orElseThrow();
    return name.equals(TO_SIMULATION)
        ? replay.figureFromRun(measure, run -> toSimulation(model, order, run))
        : replay.figure(measure, () -> ofSystem(name, model, order));
  }

  private Answer ofFit(String name, int order) {
    Hyperexponential fit = fits.apply(order);
    if (name.equals("fitDeviation")) {
      return Answer.exact("H" + order, fit.deviation(), DEVIATION_ERROR);
    }
    Hyperexponential.Roots roots = fit.roots();
    int count =
        switch (name) {
          case "complexWeights" -> roots.complexWeights();
          case "complexRates" -> roots.complexRates();
          case "complexWeightsWithNegativeRealPart" -> roots.complexWeightsWithNegativeRealPart();
          case "realWeightsOutsideUnit" -> roots.realWeightsOutsideUnit();
          case "negativeRealRates" -> roots.negativeRealRates();
          default -> throw new IllegalStateException("A fit has no figure " + name);
        };
    return Answer.exact("H" + order, count, 0);
  }

  private Answer ofSystem(String name, Model model, int order) {
    return switch (name) {
      case "distanceToPreviousOrder" -> toOrder(model, order, order - 1);
      case "distanceToOrder6" -> toOrder(model, order, 6);
      case "distanceToPotentials" -> toPotentials(model, order);
      default -> throw new IllegalStateException("A system has no figure " + name);
    };
  }

  private Answer toOrder(Model model, int order, int other) {
    return Answer.exact(
        "H" + order, distance(model, order, k -> occupancy(model, other)[k]), DISTANCE_ROUNDING);
  }

  private Answer toPotentials(Model model, int order) {
    Solution exact = potentials.computeIfAbsent(model, Analytic.solver("potentials")::solve);
    return Answer.exact(
        "H" + order,
        distance(model, order, k -> exact.get(Measure.p(k)).value()),
        DISTANCE_ROUNDING + overStates(model, k -> exact.get(Measure.p(k)).error()));
  }

  /** Its error is the run's: the sum of the half-widths of all p(k). */
  private Answer toSimulation(Model model, int order, SimulationResult run) {
    return Answer.approximate(
        "H" + order,
        distance(model, order, k -> run.get(Measure.p(k)).value()),
        overStates(model, k -> run.get(Measure.p(k)).halfWidth()));
  }

  private double distance(Model model, int order, IntToDoubleFunction other) {
    return overStates(model, k -> Math.abs(occupancy(model, order)[k] - other.applyAsDouble(k)));
  }

  private double[] occupancy(Model model, int order) {
    return occupancies.computeIfAbsent(order, key -> fits.apply(order).pseudoProbabilities(model));
  }

  private static double overStates(Model model, IntToDoubleFunction term) {
    return IntStream.rangeClosed(0, model.flows().get(0).sources()).mapToDouble(term).sum();
  }
}
