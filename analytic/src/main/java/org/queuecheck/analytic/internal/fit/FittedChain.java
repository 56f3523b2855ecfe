package org.queuecheck.analytic.internal.fit;

import java.util.Set;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/**
 * Solves a station or a network with general distributions by the Markov chain of their {@link
 * TransformFit}s. {@link Refinement} chooses the orders, and {@link ErrorEstimate} gives the
 * ranges.
 */
public final class FittedChain implements Costly {
  private static final String NAME = "fitted-chain";

  private final boolean brief;

  public FittedChain() {
    this(false);
  }

  private FittedChain(boolean brief) {
    this.brief = brief;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Features.ORIGINAL;
  }

  @Override
  public Solver brief() {
    return new FittedChain(true);
  }

  @Override
  public Solution solve(Model model) {
    Features.require(features(), model);
    var times = new GeneralTimes(model);
    return new Refinement(NAME, times, brief, new FittedModel(model, times)::solve).solve();
  }
}
