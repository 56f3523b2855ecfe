package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Lazy;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Traffic;

/**
 * A model's figures in time and its periodic steady state, each from the smallest chain that tells
 * them.
 */
public final class ModelInTime {
  private final String method;
  private final Model model;
  private final Function<Distribution, Timing> timings;
  private final Budget budget;
  private final Map<Families, Supplier<ChainInTime>> fromStart = new HashMap<>();
  private final Map<Families, Supplier<ChainInTime>> periodic = new HashMap<>();

  /** Declines at once a model that the chain cannot describe, and solves nothing yet. */
  public ModelInTime(
      String method, Model model, Function<Distribution, Phases> phases, Budget budget) {
    this.method = method;
    this.model = model;
    var known = new HashMap<Distribution, Timing>();
    timings = law -> known.computeIfAbsent(law, key -> Timing.of(phases.apply(key)));
    this.budget = budget;
    partsOf(model, Families.lumped(model));
  }

  /** Empty for a plain measure of a model whose schedules do not repeat. */
  public Optional<Answer> find(Measure measure) {
    if (measure.kind() == Measure.Kind.CUSTOM) {
      return Optional.empty();
    }
    if (measure.kind() == Measure.Kind.MEAN_TIME_UNTIL) {
      Amount mean =
          new FirstPassage(partsOf(model, familiesFor(model, measure)), measure, budget).mean();
      return mean.value() == Double.POSITIVE_INFINITY && Double.isFinite(mean.error())
          ? Optional.of(Answer.exact(method, mean.value(), 0))
          : mean.answer(method);
    }
    if (measure.isInTime()) {
      return fromStart
          .computeIfAbsent(
              familiesFor(model, measure),
              key -> Lazy.of(() -> ChainInTime.fromStart(method, partsOf(model, key), budget)))
          .get()
          .find(measure);
    }
    if (Schedules.commonCycle(model).isEmpty()) {
      return Optional.empty();
    }
    Model later = model.longRun();
    new Traffic(later).requireNoOverload();
    double cycle = Schedules.commonCycle(later).orElseThrow();
    return periodic
        .computeIfAbsent(
            familiesFor(later, measure),
            key -> Lazy.of(() -> ChainInTime.periodic(method, partsOf(later, key), budget, cycle)))
        .get()
        .overCycle(measure, cycle);
  }

  private Parts partsOf(Model described, Families families) {
    return Parts.of(described, families, timings).forTime();
  }

  /** A tagged customer's flow is known without a chain that tells all flows apart. */
  private static Families familiesFor(Model model, Measure measure) {
    Families lumped = Families.lumped(model);
    boolean tagged =
        CustomerTimes.gives(measure) || (measure.isInTime() && Measures.isOfCustomers(measure));
    boolean apart =
        measure.arguments().length > 1
            || measure
                .flow()
                .map(model::flowIndex)
                .filter(flow -> !tagged || !lumped.areServedAlike(model, flow))
                .isPresent();
    Families families = apart ? Families.separate(model) : lumped;
    return measure.kind() == Measure.Kind.SERVER_UTILIZATION
        ? families.numberingServers()
        : families;
  }
}
