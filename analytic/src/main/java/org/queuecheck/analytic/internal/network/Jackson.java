package org.queuecheck.analytic.internal.network;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/** Open networks with product form, whose stations are independent at any one time. */
public final class Jackson extends BuiltInSolver {
  public Jackson() {
    super(
        Feature.NETWORK,
        Feature.PATIENCE,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "jackson";
  }

  @Override
  protected Solution solveSupported(Model model) {
    return new NetworkFigures(name(), new Network(model)).figures();
  }
}
