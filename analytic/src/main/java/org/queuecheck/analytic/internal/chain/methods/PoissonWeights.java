package org.queuecheck.analytic.internal.chain.methods;

/** The Poisson probabilities that are not negligible, built outwards from the likeliest count. */
final class PoissonWeights {
  static final double NEGLIGIBLE = 1e-45;

  private final int first;
  private final double[] weights;

  PoissonWeights(double mean) {
    int mode = (int) mean;
    first = (int) Math.max(0, mean - reach(mean));
    weights = new double[last(mean) - first + 1];
    weights[mode - first] = 1;
    for (int count = mode; count < last(mean); count++) {
      weights[count + 1 - first] = weights[count - first] * (mean / (count + 1));
    }
    for (int count = mode; count > first; count--) {
      weights[count - 1 - first] = weights[count - first] * (count / mean);
    }
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
  }

  /** How far from the mean a count can lie. */
  static double reach(double mean) {
    return 15 * Math.sqrt(mean) + 40;
  }

  static int last(double mean) {
    return (int) Math.min(Integer.MAX_VALUE / 2.0, mean + reach(mean));
  }

  int first() {
    return first;
  }

  int last() {
    return first + weights.length - 1;
  }

  double at(int count) {
    return weights[count - first];
  }
}
