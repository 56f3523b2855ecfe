package org.queuecheck.simulation.internal.rare;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How many thresholds lie between the bulk of the distribution and each number present: positive
 * above the bulk, negative below. Each threshold halves the probability and doubles the trials.
 */
final class Thresholds implements Serializable {
  static final Thresholds NONE = new Thresholds(0, new int[] {0});

  /** Splitting starts where less than this share of time lies beyond. */
  private static final double BULK = 0.1;

  private final int first;
  private final int[] depths;

  private Thresholds(int first, int[] depths) {
    this.first = first;
    this.depths = depths;
  }

  /**
   * Thresholds from estimated probabilities, between two numbers. The last on each side are raised
   * by a boost, for a next step that is too steep to be seen otherwise.
   */
  static Thresholds of(
      IntToDoubleFunction shareAtMost,
      IntToDoubleFunction shareAtLeast,
      int from,
      int to,
      int boostBelow,
      int boostAbove) {
    int[] depths =
        IntStream.rangeClosed(from, to)
            .map(
                k ->
                    halvings(shareAtLeast.applyAsDouble(k))
                        - halvings(shareAtMost.applyAsDouble(k)))
            .toArray();
    depths[0] -= depths[0] <= 0 ? boostBelow : 0;
    depths[to - from] += depths[to - from] >= 0 ? boostAbove : 0;
    return new Thresholds(from, depths);
  }

  /** Without the thresholds that lie further out than two numbers, where nothing is sought. */
  Thresholds limitedTo(int from, int to) {
    int lowest = Math.min(0, depthAt(from));
    int highest = Math.max(0, depthAt(to));
    return new Thresholds(
        first,
        Arrays.stream(depths).map(depth -> Math.max(lowest, Math.min(highest, depth))).toArray());
  }

  int depthAt(int number) {
    return depths[Math.max(0, Math.min(depths.length - 1, number - first))];
  }

  private static int halvings(double share) {
    return Math.max(0, Math.getExponent(BULK / Math.max(share, 1e-305)));
  }
}
