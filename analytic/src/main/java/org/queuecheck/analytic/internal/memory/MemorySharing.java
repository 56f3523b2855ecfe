package org.queuecheck.analytic.internal.memory;

import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Model;

/**
 * Solves processor sharing on n servers with limited memory, for any joint law of volume and
 * service in each flow. Only the mean service time at each volume matters.
 */
public final class MemorySharing extends BuiltInSolver {
  public MemorySharing() {
    super(
        Feature.CAPACITY,
        Feature.MEMORY,
        Feature.VOLUME_DEPENDENT_SERVICE,
        Feature.PRIORITIES,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "memory-sharing";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = ProductForm.shapeOf(model);
    Decline.unless(
        shape.station().discipline() == Discipline.PROCESSOR_SHARING, "it needs processor sharing");
    return MemoryFigures.of(name(), shape, true);
  }
}
