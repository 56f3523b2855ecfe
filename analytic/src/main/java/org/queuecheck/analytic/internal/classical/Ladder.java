package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;

/**
 * The queue of M/D/n seen once per service time, which is the highest point of a walk with steps of
 * A - n for Poisson arrivals A. Grassmann and Jain's iteration finds its ladder heights from
 * positive terms, where Crommelin's roots lose all digits for many servers.
 */
final class Ladder {
  private static final int MOST_ROUNDS = 500;
  private static final double MOST_LEVELS = 2e6;
  private static final double MOST_PRODUCTS = 2e9;

  /** At j, the chance that the walk first rises above its start by j. */
  private final double[] rises;

  private final double empty;
  private double[] exactly = new double[0];
  private double[] above = new double[0];

  Ladder(double work, int servers) {
    double[] arrivals = poisson(work, servers + 2);
    rises = new double[arrivals.length - servers];
    double[] falls = Arrays.copyOf(new double[] {0, 1}, servers + 1);
    boolean settled = false;
    for (int round = 0; !settled; round++) {
      Decline.unless(round < MOST_ROUNDS, "its iteration does not settle");
      double[] before = falls.clone();
      double moving = Arrays.stream(falls).skip(1).sum();
      for (int j = rises.length - 1; j > 0; j--) {
        rises[j] = (arrivals[servers + j] + overlap(falls, rises, j)) / moving;
      }
      for (int i = servers; i >= 0; i--) {
        falls[i] = arrivals[servers - i] + overlap(rises, falls, i);
      }
      double total = Arrays.stream(falls).sum();
      Arrays.setAll(falls, i -> falls[i] / total);
      settled =
          round > 0
              && IntStream.rangeClosed(0, servers)
                  .allMatch(i -> Math.abs(falls[i] - before[i]) <= 1e-13 * falls[i] + 1e-30);
    }
    empty = (servers - work) / Figures.expectation(falls, i -> i);
  }

  /** Poisson probabilities up to where they underflow, and at least so many. */
  static double[] poisson(double mean, int least) {
    if (mean <= 0) {
      return Arrays.copyOf(new double[] {1}, least);
    }
    var law = new PoissonDistribution(mean);
    return IntStream.iterate(0, k -> k < least || k < mean || law.probability(k) > 0, k -> k + 1)
        .mapToDouble(law::probability)
        .toArray();
  }

  private static double overlap(double[] first, double[] second, int shift) {
    double sum = 0;
    for (int i = Math.min(first.length, second.length - shift) - 1; i > 0; i--) {
      sum += first[i] * second[i + shift];
    }
    return sum;
  }

  /** The chance that somebody waits. */
  double occupied() {
    return Arrays.stream(rises).sum();
  }

  double empty() {
    return empty;
  }

  double mean() {
    return Figures.expectation(rises, j -> j) / empty;
  }

  double variance() {
    return Figures.expectation(rises, j -> (double) j * j) / empty + mean() * mean();
  }

  boolean reaches(double level) {
    return level < Math.min(MOST_LEVELS, MOST_PRODUCTS / rises.length);
  }

  /** The chance of a queue of this length, which may be negative. */
  double exactly(int length) {
    exactly = extended(exactly, length, k -> k == 0 ? empty : 0);
    return length < 0 ? 0 : exactly[length];
  }

  /** The chance of a queue longer than this. */
  double above(int length) {
    above =
        extended(
            above,
            length,
            k -> Arrays.stream(rises, Math.min(k + 1, rises.length), rises.length).sum());
    return length < 0 ? 1 : above[length];
  }

  /** Continues the solution of a renewal equation in the rises as far as a level. */
  private double[] extended(double[] known, int level, IntToDoubleFunction source) {
    if (level < known.length) {
      return known;
    }
    double[] values = Arrays.copyOf(known, level + 1);
    for (int k = known.length; k <= level; k++) {
      double sum = source.applyAsDouble(k);
      for (int j = Math.min(k, rises.length - 1); j > 0; j--) {
        sum += rises[j] * values[k - j];
      }
      values[k] = sum < Double.MIN_NORMAL ? 0 : sum;
    }
    return values;
  }
}
