package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.numerics.Transform;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/** The transform g(s) = (1 - f(s)) / s of any law's survival function, at real s, in doubles. */
final class SurvivalTransform {
  /** Atoms that differ in only these last bits of a double, by 0.1% at most, are taken together. */
  private static final int MERGED_BITS = 42;

  private final Distribution law;
  private final double[] cuts;

  SurvivalTransform(Distribution law) {
    this.law = law instanceof Discrete atoms && !Transform.isKnown(law) ? thinned(atoms) : law;
    cuts = law instanceof Discrete ? new double[0] : Laws.cuts(law);
  }

  /** The values at points of 0 or more. */
  double[] at(double[] points) {
    if (law instanceof Discrete atoms) {
      return Arrays.stream(points).map(s -> s == 0 ? law.mean() : overAtoms(atoms, s)).toArray();
    }
    double slowest =
        Arrays.stream(points).filter(s -> s > 0).min().orElse(Double.POSITIVE_INFINITY);
    long needed = Arrays.stream(cuts).filter(x -> x * slowest < 50).count() + 1;
    Quadrature integrals =
        Quadrature.of(
            points.length,
            (x, weight, sums) -> {
              double mass = weight * law.survival(x);
              for (int i = 0; i < points.length; i++) {
                sums[i] += points[i] == 0 ? 0 : mass * Math.exp(-points[i] * x);
              }
            },
            Arrays.stream(cuts).limit(needed).toArray());
    return IntStream.range(0, points.length)
        .mapToDouble(i -> points[i] == 0 ? law.mean() : integrals.value(i))
        .toArray();
  }

  private static double overAtoms(Discrete atoms, double s) {
    return IntStream.range(0, atoms.size())
            .mapToDouble(i -> -Math.expm1(-s * atoms.value(i)) * atoms.probability(i))
            .sum()
        / s;
  }

  /**
   * Puts two atoms with the same mean and variance for each group, which moves g by under 1e-10.
   */
  private static Discrete thinned(Discrete atoms) {
    var thinned = new TreeMap<Double, Double>();
    for (int next = 0; next < atoms.size(); ) {
      double least = atoms.value(next);
      double mass = 0;
      double sum = 0;
      double squares = 0;
      for (; next < atoms.size() && group(atoms.value(next)) == group(least); next++) {
        double excess = atoms.value(next) - least;
        mass += atoms.probability(next);
        sum += atoms.probability(next) * excess;
        squares += atoms.probability(next) * excess * excess;
      }
      double shift = sum / mass;
      double deviation = Math.sqrt(Math.max(0, squares / mass - shift * shift));
      thinned.merge(least + shift - deviation, mass / 2, Double::sum);
      thinned.merge(least + shift + deviation, mass / 2, Double::sum);
    }
    return Discrete.of(thinned);
  }

  private static long group(double value) {
    return Double.doubleToLongBits(value) >>> MERGED_BITS;
  }
}
