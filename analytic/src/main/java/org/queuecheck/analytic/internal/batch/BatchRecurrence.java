package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.batch.BatchEquations.Result;
import org.queuecheck.analytic.internal.numerics.WorkingPrecision;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;

/**
 * The method of Zhernovyi and Kopytko for two flows of batches, the second of which a hysteretic
 * gate cuts: the recurrences of their Theorem 1, and the mean by the generating function. It
 * cancels digits, so it runs at a growing precision.
 *
 * <p>It takes an upper threshold of up to 1,000, bounded batches of up to 2,000, and up to 40,000
 * for the threshold times the batch sizes below it, which makes a threshold of 200 for geometric
 * batches.
 */
public final class BatchRecurrence extends BuiltInSolver {
  private static final int HIGHEST_THRESHOLD = 1000;
  private static final int LARGEST_BATCH = 2000;
  private static final int MOST_WORK = 40_000;
  private static final int MOST_DIGITS = 3000;

  public BatchRecurrence() {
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
    return "batch-recurrence";
  }

  @Override
  protected Solution solveSupported(Model model) {
    BatchSystem system = BatchSystem.of(model).withTwoFlows();
    requireCovered(system);
    int onAt = system.gate().onAt();
    double[] results =
        WorkingPrecision.settle(
            30 + onAt / 4, MOST_DIGITS, digits -> new BatchEquations(system, digits).results());
    ToDoubleFunction<Result> figure = result -> results[List.of(Result.values()).indexOf(result)];
    double[] p = Arrays.copyOfRange(results, Result.values().length, results.length);
    Input first = system.ungated().get(0);
    return new BatchFigures(name(), system, onAt)
        .flow(first, first.offered(), 0)
        .flow(
            system.gated().get(0),
            figure.applyAsDouble(Result.SECOND_ADMITTED),
            figure.applyAsDouble(Result.SECOND_LOST))
        .gate(figure.applyAsDouble(Result.SHUT_SHARE), figure.applyAsDouble(Result.SWITCH_RATE))
        // Recurrence (12) only adds, so doubles serve. No gated batch gets past the threshold.
        .law(
            new FarLevels(system, new double[0], p)::probability,
            figure.applyAsDouble(Result.OCCUPIED))
        .totals(figure.applyAsDouble(Result.MEAN_NUMBER), figure.applyAsDouble(Result.MEAN_QUEUE));
  }

  private static void requireCovered(BatchSystem system) {
    Hysteresis gate = system.gate();
    Decline.unless(
        gate.offAt() > system.servers() && gate.onAt() - gate.offAt() >= 3,
        "it needs offAt above the number of servers, and onAt at least 3 above offAt");
    Decline.above(HIGHEST_THRESHOLD, gate.onAt(), "for the upper threshold");
    for (Input input : system.inputs()) {
      Weights sizes = input.sizes();
      Decline.above(LARGEST_BATCH, sizes.last() + 1, "customers in a bounded batch");
      int reach = sizes.ratio() > 0 ? gate.onAt() : Math.min(gate.onAt(), sizes.last() + 1);
      Decline.above(
          MOST_WORK,
          (double) gate.onAt() * reach,
          "for the upper threshold times the batch sizes below it");
    }
  }
}
