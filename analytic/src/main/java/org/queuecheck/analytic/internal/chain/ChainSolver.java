package org.queuecheck.analytic.internal.chain;

import java.util.HashMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.components.ModelChains;
import org.queuecheck.analytic.internal.chain.components.Timing;
import org.queuecheck.analytic.internal.chain.rules.RuleDiagram;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.core.internal.states.Specification;

/** What the solvers on the general state space share. */
abstract class ChainSolver implements Costly {
  private final String name;
  private final Set<Feature> features;
  private final Budget budget;

  ChainSolver(String name, Set<Feature> features, Budget budget) {
    this.name = name;
    this.features = features;
    this.budget = budget;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Set<Feature> features() {
    return features;
  }

  final ChainSolution solve(
      Model model, Function<Distribution, Timing> timings, boolean needsTimer) {
    Features.require(features, model);
    new Traffic(model).requireNoOverload();
    FarLoad.requireBelowOne(model);
    var known = new HashMap<Distribution, Timing>();
    return new ChainSolution(
        new ModelChains(
            name, model, law -> known.computeIfAbsent(law, timings), budget, needsTimer));
  }

  final Solution solve(
      StateModel<?> model,
      Consumer<RuleDiagram<?>> requirement,
      Function<Distribution, Optional<Phases>> phases) {
    return RuleDiagram.solveEach(
        name,
        Specification.of(model),
        diagram -> {
          requirement.accept(diagram);
          return diagram.exactly(name, phases, budget);
        });
  }

  static Timing requirePhases(Distribution law, Optional<Phases> phases) {
    return Timing.of(
        Decline.ifEmpty(phases, "it needs exponential or phase-type times, not " + law));
  }
}
