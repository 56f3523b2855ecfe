package org.queuecheck.analytic.internal.memory;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/**
 * Solves M/G/n/(0,V), where nobody waits, for any joint law of volume and service in each flow.
 * Only the mean service time at each volume matters.
 */
public final class MemoryLoss extends BuiltInSolver {
  public MemoryLoss() {
    super(
        Feature.CAPACITY,
        Feature.MEMORY,
        Feature.VOLUME_DEPENDENT_SERVICE,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "memory-loss";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = ProductForm.shapeOf(model);
    Decline.unless(
        shape.station().capacity() <= shape.servers(), "it needs a server for every place");
    return MemoryFigures.of(name(), shape, true);
  }
}
