package org.queuecheck.analytic.internal;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.StateModel;

/** A built-in solver that applies to state models too. */
public interface RuleSolver extends Solver {
  @Override
  Solution solve(StateModel<?> model);
}
