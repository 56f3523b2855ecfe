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
    // Working outwards spares a user's formula the huge arguments at which it overflows.
    long fails = -1;
    double bound = 1;
    while (Double.isFinite(bound) && !test.test(bound)) {
      fails = Double.doubleToLongBits(bound);
      bound *= 2;
    }
    // Non-negative doubles are ordered as their bits are, so this takes at most 62 steps.
    long passes = Double.doubleToLongBits(bound);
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

  /** A law's distribution function, refused where it gives no probability. */
  public static double checkedCdf(Distribution law, double x) {
    double value = law.cdf(x);
    if (!(value >= -1e-9 && value <= 1 + 1e-9)) {
      Require.probability("Distribution " + law, Text.call("cdf", x), value);
    }
    return Math.max(0, Math.min(1, value));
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
    return cutsAround(law, Double.isFinite(law.mean()) ? law.mean() : law.quantile(0.5), extra);
  }

  /** The same for a law whose mean is not known yet, given a typical value. */
  public static double[] cutsAround(Distribution law, double scale, double... extra) {
    double end = Math.min(exceededWith(law, 1e-320), 1e300);
    var points = new TreeSet<>(List.of(end, Math.min(end, least(x -> law.cdf(x) > 0))));
    atoms(law).forEach(points::add);
    for (double tail : new double[] {1e-100, 1e-30, 1e-15, 1e-8, 1e-4, 0.01, 0.15, 0.5}) {
      points.add(least(x -> law.cdf(x) >= tail));
      points.add(exceededWith(law, tail));
    }
    Arrays.stream(extra).filter(x -> x < end).forEach(points::add);
    for (double x = Math.max(1e-20 * scale, Double.MIN_NORMAL); x < end; x *= 4) {
      points.add(x);
    }
    return DoubleStream.concat(
            DoubleStream.of(0),
            points.stream().mapToDouble(x -> x).filter(x -> x > 1e-21 * scale && x <= end))
        .toArray();
  }

  /**
   * A finite law's values, or the whole numbers where a law on them has its mass: 5,000 at most.
   */
  private static DoubleStream atoms(Distribution law) {
    if (law instanceof Discrete discrete) {
      return IntStream.range(0, discrete.size() <= MOST_ATOMS_AS_CUTS ? discrete.size() : 0)
          .mapToDouble(discrete::value);
    }
    double median = least(x -> law.cdf(x) >= 0.5);
    if (median != Math.rint(median) || law.cdf(median + 0.5) > law.cdf(median)) {
      return DoubleStream.empty();
    }
    return DoubleStream.iterate(Math.floor(least(x -> law.cdf(x) >= 1e-17)), x -> x + 1)
        .limit(MOST_ATOMS_AS_CUTS);
  }

  /** The part of a moment that the survival function gives between the first and last cut. */
  public static double momentOver(Distribution law, int order, double[] cuts) {
    // Far out, the power alone can overflow while the product is tiny.
    return Quadrature.of(
        x ->
            order == 1
                ? law.survival(x)
                : order * Math.pow(x * Math.pow(law.survival(x), 1.0 / (order - 1)), order - 1),
        cuts);
  }

  /**
   * The index &alpha; of a tail that falls as x<sup>-&alpha;</sup> as far as it can be seen, and
   * infinity for any other. Moments of that order and above are infinite.
   */
  public static double tailIndex(Distribution law) {
    // A tail that is found as 1 - cdf ends at 1e-15, and has few digits well before.
    boolean precise = law.survival(exceededWith(law, 1e-17)) > 0;
    double step = precise ? 1e-40 : 1e-3;
    double[] x = new double[3];
    Arrays.setAll(x, i -> exceededWith(law, Math.pow(step, i + 2)));
    double near = Math.log(step) / Math.log(x[0] / x[1]);
    double far = Math.log(step) / Math.log(x[1] / x[2]);
    double scale = precise ? 1e10 : 1e2;
    boolean goesOn = precise || law.survival(x[2] * Math.pow(300, 1 / far)) > 0;
    return far > 0 && Math.abs(far - near) <= 1 / scale && goesOn
        ? Math.rint(far * scale) / scale
        : Double.POSITIVE_INFINITY;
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

  /** Checks that a law is given, and has a finite mean above 0. */
  public static Distribution positive(String owner, String name, Distribution law) {
    Require.positive(owner, "the mean of " + name, checked(owner, name, law).mean());
    return law;
  }

  /** Checks that a law is given and has a finite mean. */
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
