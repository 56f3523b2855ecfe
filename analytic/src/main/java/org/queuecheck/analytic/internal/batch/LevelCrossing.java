package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/**
 * The stable method for exponential servers with an unlimited queue and Poisson batches, any of
 * whose flows may share one gate. Departures come singly, so they balance the batches that cross
 * each level, and no step subtracts.
 *
 * <p>It takes up to 1,000,000 levels below the upper threshold or the last server in use, 2,000,000
 * for levels times flows, and 100,000,000 for levels times batch sizes, in which a geometric law
 * counts as 1.
 */
public final class LevelCrossing extends BuiltInSolver {
  public LevelCrossing() {
    super(
        Feature.BATCHES,
        Feature.WHOLE_BATCHES,
        Feature.ADMISSION_HYSTERESIS,
        Feature.PRIORITIES,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "level-crossing";
  }

  @Override
  protected Solution solveSupported(Model model) {
    BatchSystem system = BatchSystem.of(model);
    var levels = new Levels(system);
    var figures = new BatchFigures(name(), system, levels.top());
    boolean inOrder =
        system.station().discipline() == Discipline.FIFO
            && model.flows().stream().mapToInt(Flow::priority).distinct().count() == 1;
    for (Input input : system.inputs()) {
      Admissions admissions = Admissions.of(system, levels, input);
      figures.flow(input, admissions.admitted(), admissions.lost());
      if (inOrder) {
        figures.flowQueue(input, admissions.admitted(), admissions.queue());
      }
    }
    double[] p = levels.all();
    Levels.Excess tail = levels.tail();
    double mean = meanAbove(levels, 0);
    double offset = levels.top() - mean;
    double variance =
        Figures.expectation(p, k -> (k - mean) * (k - mean))
            + 2 * tail.second()
            + (2 * offset - 1) * tail.first()
            + offset * offset * tail.mass();
    return figures
        .gate(levels.shutShare(), levels.switchRate())
        .law(
            new FarLevels(system, levels.open(), p)::probability,
            Arrays.stream(p).skip(1).sum() + tail.mass())
        .totals(mean, meanAbove(levels, system.servers()))
        .put(Measure.sdNumber(), Math.sqrt(variance));
  }

  private static double meanAbove(Levels levels, int floor) {
    return floor > levels.top()
        ? 0
        : Figures.expectation(levels.all(), k -> Math.max(0, k - floor))
            + levels.tail().first()
            + (levels.top() - floor) * levels.tail().mass();
  }
}
