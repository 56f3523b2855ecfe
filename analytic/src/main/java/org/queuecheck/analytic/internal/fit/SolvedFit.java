package org.queuecheck.analytic.internal.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Solution;

/**
 * A system that was solved with fitted phases in the place of its general distributions.
 *
 * @param distribution the probabilities of classes of states that are the same for all fits, such
 *     as the numbers present
 * @param work the cost of solving it, in multiplications
 * @param jointStarts the probability of the states in which one event can start several general
 *     times, as a batch does that finds several servers idle; 1 if that is not known
 */
public record SolvedFit(
    Solution solution, List<Double> distribution, double work, double jointStarts) {

  /** The sum of the absolute differences between the two distributions. */
  double distanceTo(SolvedFit other) {
    return IntStream.range(0, Math.max(distribution.size(), other.distribution.size()))
        .mapToDouble(k -> Math.abs(probability(k) - other.probability(k)))
        .sum();
  }

  /** How far the probabilities are below 0, in sum. */
  double negativeMass() {
    return distribution.stream().mapToDouble(p -> Math.max(0, -p)).sum();
  }

  private double probability(int index) {
    return index < distribution.size() ? distribution.get(index) : 0;
  }
}
