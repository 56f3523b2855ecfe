package org.queuecheck.analytic.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/**
 * Solves a single station with general service laws, by the Markov chain of their {@link
 * TransformFit}s. It takes every feature that the chain takes.
 *
 * <p>The order rises until the distribution settles to 1e-6 or stops improving, up to 12, or until
 * the next chain would cost more than 3e9 multiplications (5e8 for an unlimited queue), a second or
 * two. A model is declined unless three orders fit the chain's own limits. {@link Convergence}
 * estimates the error.
 */
public final class FittedChain implements Solver {
  static final String NAME = "fitted-chain";
  private static final int HIGHEST_ORDER = 12;

  /** Up to this order, an uncertainty that stalls may still fall again. */
  private static final int PATIENT_ORDERS = 8;

  private static final double MOST_WORK = 3e9;

  /**
   * Chains with a cut are long, so their cost grows slowly and the lower orders add as much again.
   */
  private static final double MOST_WORK_WITH_CUT = 5e8;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<Feature> features() {
    return Features.originalExcept(Feature.NETWORK);
  }

  @Override
  public Solution solve(Model model) {
    Features.require(features(), model);
    var service = new FittedService(model);
    var orders = new ArrayList<Approximation>();
    var results = new ArrayList<Convergence>();
    for (int order = 1; order <= HIGHEST_ORDER && isWorthSolving(order, orders, results); order++) {
      try {
        service.solve(order).ifPresent(orders::add);
      } catch (DeclinedException declined) {
        if (results.isEmpty()) {
          throw declined;
        }
        break;
      }
      if (orders.size() == results.size() + Convergence.COMPARED) {
        var result = new Convergence(orders);
        if (result.isSettled()) {
          return result;
        }
        results.add(result);
      }
    }
    // High orders can be the worse for the rounding in their data.
    return Decline.ifEmpty(
        results.stream().min(Comparator.comparingDouble(Convergence::uncertainty)),
        "too few fits of its service laws give sound probabilities");
  }

  private static boolean isWorthSolving(
      int order, List<Approximation> orders, List<Convergence> results) {
    return results.isEmpty()
        || (isAffordable(order, orders) && (order <= PATIENT_ORDERS || isImproving(results)));
  }

  private static boolean isAffordable(int order, List<Approximation> orders) {
    Approximation last = orders.get(orders.size() - 1);
    Approximation before = orders.get(orders.size() - 2);
    double growth = last.solution().work() / before.solution().work();
    double steps = (double) (order - last.order()) / (last.order() - before.order());
    return last.solution().work() * Math.pow(growth, steps)
        <= (last.solution().isCut() ? MOST_WORK_WITH_CUT : MOST_WORK);
  }

  /** Whether the last two orders have halved the uncertainty. */
  private static boolean isImproving(List<Convergence> results) {
    int last = results.size() - 1;
    return last < 2 || results.get(last).uncertainty() < results.get(last - 2).uncertainty() / 2;
  }
}
