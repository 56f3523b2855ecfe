package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.StateSpace;
import org.queuecheck.core.Flow;
import org.queuecheck.core.internal.Text;

/**
 * Tells from small chains how large a wider one would be, so that a chain that is far past the
 * budget is declined at once and not after a long search.
 */
final class SizeForecast {
  private static final int PROBE_STATES = 6000;

  /** A chain with no more states is simply tried. */
  private static final int SMALL = 10_000;

  /** A forecast for a whole model can be too high by about this factor. */
  private static final double DOUBT = 2;

  /** The number of states within some cuts, or the work that they take. */
  record Size(Cuts cuts, double amount) {}

  private SizeForecast() {}

  /**
   * The amount within wider cuts, if it goes on growing as a power of the points within the cuts.
   */
  static double at(Cuts wider, Size coarse, Size fine) {
    return fine.amount()
        * Math.exp(power(coarse, fine) * (wider.logVolume() - fine.cuts().logVolume()));
  }

  /** Explores a model up to its cuts, unless that is clearly past the budget. */
  static StateSpace<State> explore(Parts parts, Budget budget) {
    var rule = new ModelRule(parts);
    var space = new StateSpace<>(rule, budget);
    space.indexOf(rule.start());
    if (!space.completeWithin(SMALL)) {
      requireFit(parts, budget);
      space.complete();
    }
    return space;
  }

  private static void requireFit(Parts parts, Budget budget) {
    Cuts whole = parts.cuts();
    List<Size> sizes = probe(parts, budget);
    if (sizes.isEmpty()) {
      return;
    }
    Size fine = sizes.get(sizes.size() - 1);
    double states = fine.amount() * Math.exp(whole.logVolume() - fine.cuts().logVolume());
    if (sizes.size() > 2) {
      Size coarse = sizes.get(sizes.size() - 2);
      // Once all servers are busy, a chain grows only by its line, which may be a mere count.
      Cuts served =
          whole.at(
              i ->
                  Math.min(
                      whole.reach(i),
                      Math.max(
                          fine.cuts().reach(i),
                          coarse.cuts().reach(i) < servers(whole, i)
                              ? servers(whole, i)
                              : Double.POSITIVE_INFINITY)));
      states =
          at(served, coarse, fine)
              * Math.exp(
                  Math.min(1, power(coarse, fine)) * (whole.logVolume() - served.logVolume()));
    }
    // Customers who share a population or a capacity fill only a corner of the box.
    int sharing =
        parts.model().flows().stream().anyMatch(Flow::isClosed)
            ? whole.size()
            : whole.size() - parts.stations().size() + 1;
    Decline.unless(
        !(states / CombinatoricsUtils.factorialDouble(Math.min(sharing, 170))
            > DOUBT * budget.states()),
        "its chain is too large: with "
            + Text.count(Math.min(SMALL, budget.states()))
            + " states so far, it would need about "
            + "10^"
            + Math.round(Math.log10(Math.min(states, 1e300)))
            + ", and the limit is "
            + Text.count(budget.states())
            + ". "
            + Budget.REMEDY);
  }

  /** The sizes of the small chains that result from low cuts. */
  private static List<Size> probe(Parts parts, Budget budget) {
    var sizes = new ArrayList<Size>();
    Cuts whole = parts.cuts();
    for (int cut = 0;
        sizes.isEmpty() || sizes.get(sizes.size() - 1).cuts().logVolume() < whole.logVolume();
        cut += 1 + cut / 2) {
      int limit = cut;
      Cuts cuts = whole.at(i -> Math.min(limit, whole.reach(i)));
      try {
        sizes.add(
            new Size(
                cuts,
                StateSpace.explore(new ModelRule(parts.cutAt(cuts)), budget.limitedTo(PROBE_STATES))
                    .size()));
      } catch (DeclinedException pastProbe) {
        break;
      }
    }
    return sizes;
  }

  private static double servers(Cuts cuts, int dimension) {
    return cuts.dimensions().get(dimension).servers();
  }

  private static double power(Size coarse, Size fine) {
    return Math.log(fine.amount() / coarse.amount())
        / (fine.cuts().logVolume() - coarse.cuts().logVolume());
  }
}
