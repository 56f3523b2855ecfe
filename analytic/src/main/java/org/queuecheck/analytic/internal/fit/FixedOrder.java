package org.queuecheck.analytic.internal.fit;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.chain.MarkovChain;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;

/**
 * Solves a closed station with each law replaced by its moment fit of one order. The error is
 * measured against the best answer there is, since the step between two orders can mislead.
 */
public final class FixedOrder implements Solver {
  private final int order;
  private final Map<Distribution, Phases> fits = Collections.synchronizedMap(new WeakHashMap<>());

  public FixedOrder(int order) {
    this.order = order;
  }

  @Override
  public String name() {
    return "H" + order;
  }

  @Override
  public Set<Feature> features() {
    return Features.originalExcept(
        Feature.NETWORK,
        Feature.BATCHES,
        Feature.WHOLE_BATCHES,
        Feature.ADMISSION_HYSTERESIS,
        Feature.PATIENCE,
        Feature.PRIORITIES,
        Feature.MEMORY,
        Feature.PREEMPTION);
  }

  @Override
  public Solution solve(Model model) {
    return solve(model, () -> best(model));
  }

  /** Solves a model for a caller that already has the best answers, which cost far more. */
  public Solution solve(Model model, Supplier<Solution> reference) {
    Features.require(features(), model);
    new Shape(model).closedSources();
    Solution fitted =
        new MarkovChain(
                law ->
                    Optional.of(
                        fits.computeIfAbsent(law, key -> MomentFit.of(key, order).phases())))
            .solve(model);
    Solution best = reference.get();
    return measure ->
        fitted
            .find(measure)
            .map(Answer::value)
            .filter(value -> value >= 0 && (value <= 1 || !measure.isShare()))
            .map(
                value ->
                    Answer.approximate(
                        name(),
                        value,
                        best.find(measure)
                            .map(truth -> reach(value, truth))
                            .orElse(Double.POSITIVE_INFINITY)));
  }

  /** The distance to the far end of the truth's range, rounded outwards. */
  private static double reach(double value, Answer truth) {
    return Math.abs(value - truth.value())
        + truth.error()
        + 4 * Math.ulp(Math.max(value, truth.value()));
  }

  private static Solution best(Model model) {
    try {
      return Analytic.solve(model);
    } catch (DeclinedException none) {
      return measure -> Optional.empty();
    }
  }
}
