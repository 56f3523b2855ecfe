package org.queuecheck.analytic.internal.chain;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.RuleSolver;
import org.queuecheck.analytic.internal.chain.components.Timing;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;

/**
 * Solves a station or a network in which at most one time without phases runs at once, such as
 * M/G/1 and GI/M/n with any further features. It is exact, and fits nothing.
 */
public final class RegenerativeChain extends ChainSolver implements RuleSolver {
  /** Its multiplications are scattered, and so several times as slow as those of elimination. */
  private static final Budget BUDGET = new Budget(300_000, 3e10);

  public RegenerativeChain() {
    this(BUDGET);
  }

  private RegenerativeChain(Budget budget) {
    super("regenerative-chain", Features.OF_THE_CHAIN, budget);
  }

  @Override
  public Solver brief() {
    return new RegenerativeChain(Budget.BRIEF);
  }

  @Override
  public Solution solve(Model model) {
    return solve(
        model, law -> Phases.of(law).map(Timing::of).orElseGet(() -> Timing.byTimer(law)), true);
  }

  @Override
  public Solution solve(StateModel<?> model) {
    return solve(
        model,
        diagram ->
            Decline.unless(
                !diagram.generalTimes().isEmpty(),
                "it is for times without phases, and this model has none"),
        Phases::of);
  }
}
