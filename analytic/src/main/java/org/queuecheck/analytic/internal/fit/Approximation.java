package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.chain.ChainSolution;
import org.queuecheck.core.Measure;

/**
 * A station solved with the fits of one order.
 *
 * @param misfit the likely sum of the errors in p(k) that {@link Misfit} points to
 * @param varianceMisfit the further relative error in the variance of the number present
 */
record Approximation(int order, ChainSolution solution, double misfit, double varianceMisfit) {
  /** Telling flows apart takes a far larger chain, so only a chain of less work is enlarged. */
  private static final double SMALL_WORK = 2e7;

  Optional<Answer> find(Measure measure) {
    return solution.isCut() || solution.work() > SMALL_WORK
        ? solution.findAtOnce(measure)
        : solution.find(measure);
  }

  /** The sum of the absolute differences in p(k). */
  double distanceTo(Approximation other) {
    double[] own = solution.distribution();
    double[] others = other.solution.distribution();
    return IntStream.range(0, Math.max(own.length, others.length))
        .mapToDouble(
            k -> Math.abs((k < own.length ? own[k] : 0) - (k < others.length ? others[k] : 0)))
        .sum();
  }

  /** How far the p(k) are below 0, in sum. */
  double negativeMass() {
    return Arrays.stream(solution.distribution()).map(p -> Math.max(0, -p)).sum();
  }
}
