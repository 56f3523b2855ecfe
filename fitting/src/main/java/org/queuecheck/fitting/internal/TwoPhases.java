package org.queuecheck.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A mixture of two exponential laws, in which the fast one has this weight. */
record TwoPhases(double weight, double fastRate, double slowRate) {
  private static final int MOST_STEPS = 2000;

  private record Bin(double mean, int count) {}

  /** The likeliest result of EM from several starts, for sorted values of mean 1. */
  static TwoPhases estimate(double[] sorted) {
    var bins = new ArrayList<Bin>();
    // Merging values within 1% of each other makes a step cheap, and all but leaves its result.
    for (int first = 0, end = 1; first < sorted.length; end++) {
      if (end == sorted.length || sorted[end] > 1.01 * sorted[first]) {
        bins.add(new Bin(Arrays.stream(sorted, first, end).sum() / (end - first), end - first));
        first = end;
      }
    }
    return Stream.of(
            new TwoPhases(0.1, 10, 0.9), new TwoPhases(0.5, 2, 0.6), new TwoPhases(0.95, 2, 0.1))
        .map(start -> start.improved(bins))
        .max(Comparator.comparingDouble(law -> Arrays.stream(sorted).map(law::logDensity).sum()))
        .orElseThrow();
  }

  double logDensity(double x) {
    double fast = Math.log(weight * fastRate) - fastRate * x;
    double slow = Math.log((1 - weight) * slowRate) - slowRate * x;
    return Math.max(fast, slow) + Math.log1p(Math.exp(-Math.abs(fast - slow)));
  }

  double cdf(double x) {
    return 1 - weight * Math.exp(-fastRate * x) - (1 - weight) * Math.exp(-slowRate * x);
  }

  private TwoPhases improved(List<Bin> bins) {
    TwoPhases law = this;
    for (int step = 0; step < MOST_STEPS; step++) {
      TwoPhases next = law.step(bins);
      if (!(next.weight > 0 && next.weight < 1) || next.equals(law)) {
        break;
      }
      law = next;
    }
    return law;
  }

  private TwoPhases step(List<Bin> bins) {
    double odds = Math.log((1 - weight) * slowRate / (weight * fastRate));
    double fastCount = 0;
    double fastTime = 0;
    double slowCount = 0;
    double slowTime = 0;
    for (Bin bin : bins) {
      double fast = bin.count() / (1 + Math.exp(odds + (fastRate - slowRate) * bin.mean()));
      fastCount += fast;
      fastTime += fast * bin.mean();
      slowCount += bin.count() - fast;
      slowTime += (bin.count() - fast) * bin.mean();
    }
    return new TwoPhases(
        fastCount / (fastCount + slowCount), fastCount / fastTime, slowCount / slowTime);
  }
}
