package org.queuecheck.analytic.internal.memory;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Traffic;

/**
 * Solves M/M/n/(m,V), section 2 of Tikhonenko's paper, with n and m finite or not, at any load.
 *
 * <p>Given their number, the customers present are independent draws from all arrivals, conditioned
 * on fitting. That holds for FIFO, LIFO and random order, with a volume law for each flow.
 * Priorities break it even if all flows share one law: a large customer keeps out those who would
 * overtake it, so the order of service comes to depend on volume. They are taken only with one
 * constant volume, and then leave each flow's means unknown.
 */
public final class MemoryQueue extends BuiltInSolver {
  public MemoryQueue() {
    super(
        Feature.CAPACITY,
        Feature.MEMORY,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION);
  }

  @Override
  public String name() {
    return "memory-queue";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = ProductForm.shapeOf(model);
    shape.serviceRate();
    boolean blindToFlows =
        !new Traffic(model).canWait(shape.station())
            || model.flows().stream().map(Flow::priority).distinct().count() == 1;
    Decline.unless(
        blindToFlows || haveOneConstantVolume(model.flows()),
        "it needs equal priorities, or one constant volume for all flows");
    return MemoryFigures.of(name(), shape, blindToFlows);
  }

  private static boolean haveOneConstantVolume(List<Flow> flows) {
    Optional<Distribution> first = flows.get(0).volume();
    return first.filter(Laws::isConstant).isPresent()
        && flows.stream().allMatch(flow -> flow.volume().equals(first));
  }
}
