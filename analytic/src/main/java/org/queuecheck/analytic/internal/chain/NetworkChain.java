package org.queuecheck.analytic.internal.chain;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Model;

/** Solves a network, with or without product form, as {@link MarkovChain} solves a station. */
public final class NetworkChain extends ChainSolver {
  public NetworkChain() {
    this(Budget.FULL);
  }

  private NetworkChain(Budget budget) {
    super("network-chain", Features.OF_THE_CHAIN, budget);
  }

  @Override
  public Solver brief() {
    return new NetworkChain(Budget.BRIEF);
  }

  @Override
  public Solution solve(Model model) {
    Decline.unless(model.isNetwork(), "it needs a network");
    return solve(model, law -> requirePhases(law, Phases.of(law)), false);
  }
}
