package org.queuecheck.simulation.internal;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a sum changed from the first half of a replication to the second.
 *
 * @param harmless the change that rounding, or the place of the cut between two events, explains
 */
public record Drift(double change, double harmless) implements Serializable {
  /** The chance that one look at a steady run takes noise for a sign. */
  static final double FALSE_SIGN = 1e-4;

  static final double ROUNDING = 1e-6;

  /** Takes a sum in each half, and the most that one event adds to it. */
  public static Drift of(double before, double after, double edge) {
    return new Drift(after - before, edge + ROUNDING * Math.abs(before));
  }

  /** Whether any sum moves the same way in too many replications for chance. */
  public static boolean showsIn(List<? extends Experiment.Result> results) {
    int count = results.get(0).drifts().size();
    return IntStream.range(0, count)
        .anyMatch(
            index -> {
              Ratio change = mean(results, index, Drift::change);
              double excess =
                  Math.abs(change.value()) - mean(results, index, Drift::harmless).value();
              return excess > change.standardError()
                  && excess > change.student(FALSE_SIGN / count) * change.standardError();
            });
  }

  private static Ratio mean(
      List<? extends Experiment.Result> results, int index, ToDoubleFunction<Drift> part) {
    return Ratio.of(results, result -> part.applyAsDouble(result.drifts().get(index)), result -> 1)
        .orElseThrow();
  }
}
