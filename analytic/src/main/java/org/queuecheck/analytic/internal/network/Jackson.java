package org.queuecheck.analytic.internal.network;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/** Open networks with product form, whose stations are independent at any one time. */
public final class Jackson implements Solver {
  @Override
  public String name() {
    return "jackson";
  }

  @Override
  public Solution solve(Model model) {
    Decline.unless(model.flows().stream().noneMatch(Flow::isClosed), "it needs open flows");
    return new NetworkFigures(name(), new Network(model)).figures();
  }
}
