package org.queuecheck.analytic.internal.memory;

import java.util.function.IntToDoubleFunction;

/**
 * An upper bound on log R^k(V) that needs no convolution: the least over s of s + k log r(s), where
 * r is the Laplace transform of R in units of the memory. The best s rises with k, so k must not
 * fall between calls.
 */
final class ChernoffBound implements IntToDoubleFunction {
  private static final double STEP = 1.2;
  private static final double LARGEST_ARGUMENT = 1e9;

  private final VolumeSum sums;
  private final Atoms load;
  private double argument = 0;
  private double transform;
  private double nextArgument = 1;
  private double nextTransform;

  ChernoffBound(VolumeSum sums, Atoms load) {
    this.sums = sums;
    this.load = load;
    transform = logTransform(argument);
    nextTransform = logTransform(nextArgument);
  }

  @Override
  public double applyAsDouble(int count) {
    while (nextArgument < LARGEST_ARGUMENT
        && nextArgument + count * nextTransform < argument + count * transform) {
      argument = nextArgument;
      transform = nextTransform;
      nextArgument *= STEP;
      nextTransform = logTransform(nextArgument);
    }
    return count == 0 ? 0 : argument + count * transform;
  }

  private double logTransform(double s) {
    return load.logIntegral(position -> sums.transform(position, s));
  }
}
