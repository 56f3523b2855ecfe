package org.queuecheck.analytic.internal.classical;

import java.util.List;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/** M/G/1 with non-preemptive or preemptive-resume priorities, by Cobham's formula. */
public final class Cobham extends BuiltInSolver {
  public Cobham() {
    super(
        Feature.BATCHES,
        Feature.WHOLE_BATCHES,
        Feature.VOLUME_DEPENDENT_SERVICE,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION);
  }

  @Override
  public String name() {
    return "cobham";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model);
    Decline.unless(hasPriorities(model), "it needs flows of different priorities");
    List<Workload> flows = Workload.atSingleServer(shape);
    return new MeanWaits(flows, shape.station().discipline())
        .addTo(Workload.figures(name(), model, flows));
  }

  static boolean hasPriorities(Model model) {
    return model.flows().stream().mapToInt(Flow::priority).distinct().count() > 1;
  }
}
