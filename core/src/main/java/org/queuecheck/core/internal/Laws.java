package org.queuecheck.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/** Numerical work that needs nothing of a law but its distribution function. */
public final class Laws {
  private static final int MOST_ATOMS_AS_CUTS = 5000;

  private Laws() {}

  /** The least non-negative double that passes a test which every larger one passes too. */
  public static double least(DoublePredicate test) {
    // Non-negative doubles are ordered as their bits are, so this takes 63 steps at any scale.
    long fails = -1;
    long passes = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (passes - fails > 1) {
      long middle = fails + (passes - fails) / 2;
      if (test.test(Double.longBitsToDouble(middle))) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
    return Double.longBitsToDouble(passes);
  }

  /** The least x that is exceeded with at most this probability. Exact in the far tail too. */
  public static double exceededWith(Distribution law, double probability) {
    return least(x -> law.survival(x) <= probability);
  }

  /**
   * Cuts for integrating against a law from 0 to where its tail underflows: its atoms and
   * quantiles, the given extra points, and enough between them that no panel spans a wide ratio.
   */
  public static double[] cuts(Distribution law, double... extra) {
    double end = Math.min(exceededWith(law, 1e-320), 1e300);
    var points = new TreeSet<>(List.of(end, Math.min(end, least(x -> law.cdf(x) > 0))));
    if (law instanceof Discrete discrete && discrete.size() <= MOST_ATOMS_AS_CUTS) {
      IntStream.range(0, discrete.size()).forEach(i -> points.add(discrete.value(i)));
    }
    for (double tail : new double[] {1e-100, 1e-30, 1e-15, 1e-8, 1e-4, 0.01, 0.15, 0.5}) {
      points.add(least(x -> law.cdf(x) >= tail));
      points.add(exceededWith(law, tail));
    }
    Arrays.stream(extra).filter(x -> x < end).forEach(points::add);
    double scale = Double.isFinite(law.mean()) ? law.mean() : law.quantile(0.5);
    for (double x = Math.max(1e-20 * scale, Double.MIN_NORMAL); x < end; x *= 4) {
      points.add(x);
    }
    return DoubleStream.concat(
            DoubleStream.of(0),
            points.stream().mapToDouble(x -> x).filter(x -> x > 1e-21 * scale && x <= end))
        .toArray();
  }

  /** The variance over the squared mean; infinite where the second moment is. */
  public static double squaredVariation(Distribution law) {
    double mean = law.mean();
    return mean == 0 ? 0 : Math.max(0, law.moment(2) / mean / mean - 1);
  }

  /** Whether the law is surely one number. */
  public static boolean isConstant(Distribution law) {
    return law instanceof Discrete discrete && discrete.size() == 1;
  }

  /** Checks what a user's own law could get wrong, and that it has a finite mean. */
  public static Distribution checked(String owner, String name, Distribution law) {
    double mean = Require.present(owner, name, law).mean();
    Require.that(
        mean >= 0 && Double.isFinite(mean),
        "%s: %s (%s) has the mean %s. Give a law with a finite mean, 0 or above.",
        owner,
        name,
        law,
        Text.number(mean));
    return law;
  }
}
