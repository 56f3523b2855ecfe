package org.queuecheck.analytic.internal;

import java.util.Optional;
import java.util.Set;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/** A solver that declines every feature that it has not listed, however it is called. */
public abstract class BuiltInSolver implements Solver {
  private final Set<Feature> features;

  /** Takes the features that the method understands. */
  protected BuiltInSolver(Feature... features) {
    this.features = Features.of(features);
  }

  @Override
  public final Set<Feature> features() {
    return features;
  }

  @Override
  public final Solution solve(Model model) {
    Features.require(features, model);
    Solution solution = solveSupported(model);
    return measure -> measure.isInTime() ? Optional.empty() : solution.find(measure);
  }

  /** Solves a model that uses only the listed features, or declines it for another reason. */
  protected abstract Solution solveSupported(Model model);
}
