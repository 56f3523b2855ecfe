package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.methods.MatrixGeometric;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Measures;

/**
 * A model solved as a chain. What the smallest chain cannot tell comes from a larger one when it is
 * asked for, and stays unanswered if that is past the budget.
 */
public final class ModelChains {
  private final String method;
  private final Model model;
  private final Function<Distribution, Timing> timings;
  private final Budget budget;
  private final Parts smallest;

  /** The exact solution of an unlimited queue whose levels repeat. */
  private final Optional<SolvedChain> repeating;

  private final Map<Families, Optional<Truncations>> truncations = new HashMap<>();

  /**
   * Solves the smallest chain.
   *
   * @param needsTimer whether to decline a model whose times all have phases
   */
  public ModelChains(
      String method,
      Model model,
      Function<Distribution, Timing> timings,
      Budget budget,
      boolean needsTimer) {
    this.method = method;
    this.model = model;
    this.timings = timings;
    this.budget = budget;
    smallest = Parts.of(model, Families.lumped(model), timings);
    Decline.unless(
        !needsTimer || smallest.hasTimers(),
        "it is for times without phases, and this model has none");
    repeating =
        RepeatingQueue.of(smallest)
            .flatMap(
                rule ->
                    unlessDeclined(
                        () ->
                            new SolvedChain(
                                method, smallest, new MatrixGeometric<>(rule, budget), budget)));
    if (repeating.isEmpty()) {
      truncations.put(smallest.families(), Optional.of(new Truncations(method, smallest, budget)));
    }
  }

  public double[] distribution() {
    return repeating.orElseGet(() -> cut().first()).distribution();
  }

  public boolean isCut() {
    return repeating.isEmpty() && cut().isCut();
  }

  public double work() {
    return repeating.map(SolvedChain::work).orElseGet(() -> cut().work());
  }

  public Optional<Answer> findAtOnce(Measure measure) {
    return repeating.isPresent() ? repeating.get().find(measure) : cut().find(measure, false);
  }

  public Optional<Answer> find(Measure asked) {
    Measure measure = Measures.resolve(model, asked);
    if (measure.isInTime()) {
      return Optional.empty();
    }
    return (repeating.isPresent() ? repeating.get().find(measure) : cut().find(measure, true))
        .or(
            () ->
                familiesFor(measure)
                    .flatMap(this::truncationsOf)
                    .flatMap(chains -> chains.find(measure, true)));
  }

  private Truncations cut() {
    return truncationsOf(smallest.families()).orElseThrow();
  }

  private Optional<Truncations> truncationsOf(Families families) {
    return truncations.computeIfAbsent(
        families,
        key ->
            unlessDeclined(
                () ->
                    new Truncations(
                        method,
                        Parts.of(model, key, timings),
                        budget.limitedTo(Budget.MODERATE.states() / 3))));
  }

  private Optional<Families> familiesFor(Measure measure) {
    Families lumped = smallest.families();
    Optional<Integer> lumpedFlow =
        measure.flow().map(model::flowIndex).filter(flow -> lumped.relatives(flow).length > 1);
    return switch (measure.kind()) {
      case MEAN_NUMBER,
          MEAN_QUEUE,
          MEAN_WAIT,
          MEAN_RESPONSE,
          THROUGHPUT,
          UTILIZATION,
          ABANDONMENT,
          MEAN_VOLUME ->
          lumpedFlow.map(lumped::tagging);
      case SD_NUMBER, PROBABILITY -> Optional.of(Families.separate(model));
      case RESPONSE_QUANTILE ->
          Optional.of(
              lumpedFlow.filter(flow -> !lumped.areServedAlike(model, flow)).isPresent()
                  ? Families.separate(model)
                  : lumped);
      case WAIT_TAIL, WAIT_QUANTILE, PROBABILITY_AT_ARRIVAL, VOLUME_TAIL -> Optional.of(lumped);
      case SERVER_UTILIZATION -> Optional.of(lumped.numberingServers());
      default -> Optional.empty();
    };
  }

  private static <T> Optional<T> unlessDeclined(Supplier<T> attempt) {
    try {
      return Optional.of(attempt.get());
    } catch (DeclinedException declined) {
      return Optional.empty();
    }
  }
}
