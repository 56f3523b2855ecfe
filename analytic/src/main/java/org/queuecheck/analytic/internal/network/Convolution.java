package org.queuecheck.analytic.internal.network;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/**
 * Closed and mixed networks with product form, by Buzen's convolution. Unlike mean value analysis
 * with several servers, it finds no probability by subtraction, so it is stable at any population.
 */
public final class Convolution extends BuiltInSolver {
  public Convolution() {
    super(
        Feature.NETWORK,
        Feature.CLOSED_SOURCES,
        Feature.PATIENCE,
        Feature.CAPACITY,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "convolution";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Decline.unless(model.flows().stream().anyMatch(Flow::isClosed), "it needs a closed flow");
    return new NetworkFigures(name(), new Network(model)).figures();
  }
}
