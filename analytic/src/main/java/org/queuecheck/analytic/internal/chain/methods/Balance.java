package org.queuecheck.analytic.internal.chain.methods;

import java.util.Optional;
import org.queuecheck.analytic.internal.chain.space.Budget;

/**
 * The solution of a chain's balance equations, by the cheapest method that keeps its accuracy.
 *
 * @param weights for each state; those of the counted states sum to 1
 */
@SuppressWarnings("ArrayRecordComponent") // handed on once, and never compared
record Balance(double[] weights, Accuracy accuracy, double work) {
  static final double ROUNDING = 1e-10;
  static final String TOO_FAR_APART = "its rates are too far apart, or cancel, in double precision";

  /** Up to this cost for each transition, no other method is worth planning. */
  private static final double CHEAP = 3000;

  /** Elimination keeps the relative accuracy of tiny probabilities, which is worth this much. */
  private static final double WORTH_ELIMINATING = 6e9;

  /** A thousand iterations cost about this much for each transition. */
  private static final double ITERATING = 2e4;

  static Balance of(Chain chain, Budget budget) {
    int[] states = chain.recurrentStates();
    var byLevels = new Elimination(chain, states);
    if (byLevels.fits(budget)
        && byLevels.work() <= CHEAP * Math.max(1e4, chain.rates().entries())) {
      return byLevels.solve();
    }
    int anchor = chain.likelyState(states[0]);
    var dissection = new Dissection(chain, states, anchor);
    boolean dissected =
        dissection.fits(budget)
            && (dissection.work() < byLevels.work() / 2 || !byLevels.fits(budget));
    double work =
        dissected
            ? dissection.work()
            : byLevels.fits(budget) ? byLevels.work() : Double.POSITIVE_INFINITY;
    if (work > Math.max(WORTH_ELIMINATING, ITERATING * chain.rates().entries())) {
      Optional<Balance> iterated =
          Iteration.solve(chain, states, anchor, Math.min(budget.work(), work));
      if (iterated.isPresent()) {
        return iterated.get();
      }
    }
    if (Double.isInfinite(work)) {
      budget.checkWork(Math.min(dissection.work(), byLevels.work()));
      Budget.checkBytes(dissection.work() <= budget.work() ? dissection.bytes() : byLevels.bytes());
    }
    return dissected ? new FrontalElimination(chain, dissection).solve() : byLevels.solve();
  }
}
