package org.queuecheck.simulation.internal.random;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Picks one of a few alternatives by weight. A sure pick draws nothing. */
public final class Choice {
  /** Up to this many alternatives, counting beats a search. */
  static final int FEW = 16;

  private final int first;
  private final double[] thresholds;
  private final UniformRandomProvider bits;

  /** Takes weights that need not sum to 1. */
  public Choice(double[] weights, UniformRandomProvider bits) {
    int[] possible = IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    double total = Arrays.stream(weights).sum();
    first = possible[0];
    thresholds = new double[possible[possible.length - 1] - first];
    double sum = 0;
    for (int i = 0; i < thresholds.length; i++) {
      sum += weights[first + i];
      thresholds[i] = sum / total;
    }
    this.bits = bits;
  }

  /** The index of the alternative picked. */
  public int next() {
    int picked = first;
    if (thresholds.length > 0) {
      double uniform = Xoshiro.open(bits);
      for (double threshold : thresholds) {
        // The sign bit counts the thresholds passed without a branch that could not be predicted.
        picked += (int) (Double.doubleToRawLongBits(threshold - uniform) >>> 63);
      }
    }
    return picked;
  }
}
