package org.queuecheck.analytic.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;

/**
 * Solves any system at rising orders, until its distribution settles to 1e-6 or stops improving, up
 * to order 12, or until the next chain would be past the budget.
 *
 * <p>Order 1 is too coarse to tell the error of another. If there are not three orders above it,
 * variants of the highest one take the place of those missing.
 */
final class Refinement {
  private static final int HIGHEST_ORDER = 12;

  /** Up to this order, an uncertainty that stalls may still fall again. */
  private static final int PATIENT_ORDERS = 8;

  private static final Budget FULL = new Budget(150_000, 3e9);
  private static final Budget BRIEF = new Budget(15_000, 2e8);
  private static final double LITTLE_WORK = 2e8;

  /** Once the distribution has settled this far, a further order may cost only a fifth as much. */
  private static final double GOOD_ENOUGH = 1e-3;

  private final String method;
  private final GeneralTimes times;
  private final Budget budget;
  private final BiFunction<Resolution, Budget, Optional<Approximation>> system;
  private final List<Approximation> solved = new ArrayList<>();
  private final List<Convergence> results = new ArrayList<>();

  /**
   * Solves nothing yet.
   *
   * @param brief whether to stop after about a second
   * @param system solves at one resolution. It gives nothing if those fits are unsound, and
   *     declines if the chain is past the budget.
   */
  Refinement(
      String method,
      GeneralTimes times,
      boolean brief,
      BiFunction<Resolution, Budget, Optional<Approximation>> system) {
    this.method = method;
    this.times = times;
    this.system = system;
    budget = brief ? BRIEF : FULL;
  }

  /** The best answers within the budget. */
  Convergence solve() {
    raiseOrder();
    addVariants();
    // High orders can be the worse for the rounding in their data.
    return Decline.ifEmpty(
        results.stream().min(Comparator.comparingDouble(Convergence::uncertainty)),
        "too few fits of its distributions give sound probabilities");
  }

  private void raiseOrder() {
    for (int order = 1; order <= HIGHEST_ORDER && isWorthSolving(order); order++) {
      try {
        solveAt(order, 0).ifPresent(next -> add(solved.size(), next));
      } catch (DeclinedException declined) {
        if (solved.size() < 2) {
          throw declined;
        }
        // A chain that should have been cheap has failed for its fit, and the next may not.
        if (expectedWork(order) > budget.work() / 10) {
          return;
        }
      }
    }
  }

  /**
   * An answer takes three chains above order 1, so first chains that are large are given up. So is
   * one far larger than expected: an unsound fit can make a queue seem endless.
   */
  private Optional<Approximation> solveAt(int order, int variant) {
    var resolution = new Resolution(order, variant);
    if (solved.size() < 2) {
      return system.apply(
          resolution, budget.limitedTo(budget.states() / (solved.isEmpty() ? 10 : 4)));
    }
    double work = Math.max(LITTLE_WORK, 4 * expectedWork(order));
    // A budget allows ten transitions for each state.
    return system.apply(
        resolution, budget.limitedToWork(work).limitedTo(work / Budget.WORK_PER_TRANSITION / 10));
  }

  private void addVariants() {
    for (int variant : new int[] {1, -1}) {
      if (results.isEmpty() && solved.size() > 1) {
        int last = solved.size() - 1;
        solveAt(solved.get(last).resolution().order(), variant)
            .ifPresent(other -> add(last, other));
      }
    }
  }

  private void add(int position, Approximation approximation) {
    solved.add(position, approximation);
    if (solved.size() > Convergence.COMPARED) {
      results.add(new Convergence(method, times, solved));
    }
  }

  private boolean isWorthSolving(int order) {
    if (!results.isEmpty() && results.get(results.size() - 1).isSettled()) {
      return false;
    }
    return solved.size() < 2 || (isAffordable(order) && (order <= PATIENT_ORDERS || isImproving()));
  }

  private boolean isAffordable(int order) {
    return expectedWork(order) <= budget.work() / (isGoodEnough() ? 5 : 1);
  }

  /** The work grows about as a power of the order. */
  private double expectedWork(int order) {
    Approximation last = solved.get(solved.size() - 1);
    Approximation before =
        solved.stream()
            .filter(lower -> lower.resolution().order() < last.resolution().order())
            .reduce((first, second) -> second)
            .orElseThrow();
    double lastOrder = last.resolution().order();
    double power =
        Math.log(last.solved().work() / before.solved().work())
            / Math.log(lastOrder / before.resolution().order());
    return last.solved().work() * Math.pow(order / lastOrder, power + 1);
  }

  private boolean isGoodEnough() {
    return !results.isEmpty() && results.get(results.size() - 1).unsettled() < GOOD_ENOUGH;
  }

  /** Whether the last two orders have halved the uncertainty. */
  private boolean isImproving() {
    int last = results.size() - 1;
    return last < 2 || results.get(last).uncertainty() < results.get(last - 2).uncertainty() / 2;
  }
}
