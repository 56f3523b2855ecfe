package org.queuecheck.core.distribution;

import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import umontreal.ssj.probdist.ConstantDist;
import umontreal.ssj.probdist.DiscreteDistribution;
import umontreal.ssj.probdist.DiscreteDistributionInt;
import umontreal.ssj.probdist.EmpiricalDist;
import umontreal.ssj.probdist.HypoExponentialDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.probdist.PiecewiseLinearEmpiricalDist;

/** Chooses the form in which an SSJ law is used. Tables are copied, as sums over them are exact. */
final class SsjLaws {
  private static final double MOST_NEGATIVE = 1e-6;
  private static final int MOST_ATOMS = 1_000_000;
  private static final double NEGLIGIBLE = 1e-40;

  private SsjLaws() {}

  static Distribution adapt(umontreal.ssj.probdist.Distribution law) {
    Require.present("Distribution.fromSsj", "law", law);
    if (law instanceof EmpiricalDist data) {
      return Empirical.of(IntStream.range(0, data.getN()).mapToDouble(data::getObs).toArray());
    }
    // SSJ's laws on the integers cut their argument towards 0.
    double negative = law.cdf(law instanceof DiscreteDistributionInt ? -1 : -Double.MIN_NORMAL);
    Require.that(
        negative <= MOST_NEGATIVE || Double.isNaN(negative),
        "Distribution.fromSsj: law (%s) is negative with probability %s. Use Normal.withMeanAndSd"
            + " for a normal law cut at 0, or SSJ's TruncatedDist with a finite range from 0.",
        law,
        Text.rounded(negative, 3));
    if (law instanceof NormalDist normal) {
      return Normal.withMeanAndSd(normal.getMu(), normal.getSigma());
    }
    if (law instanceof PiecewiseLinearEmpiricalDist data) {
      return new PiecewiseLinear(
          IntStream.range(0, data.getN()).mapToDouble(i -> Math.max(0, data.getObs(i))).toArray());
    }
    // Two of SSJ's three formulas for this family cancel, and the third is slow.
    if (law instanceof HypoExponentialDist series
        && series.getLambda().length <= PhaseType.MAX_PHASES) {
      return PhaseType.series(series.getLambda());
    }
    if (law instanceof ConstantDist) {
      return Deterministic.of(law.getMean());
    }
    if (law instanceof DiscreteDistribution table) {
      var chances = new TreeMap<Double, Double>();
      for (int i = 0; i < table.getN(); i++) {
        chances.merge(Math.max(0, table.getValue(i)), table.prob(i), Double::sum);
      }
      return Discrete.of(chances);
    }
    return (law instanceof DiscreteDistributionInt counts
            ? tabulate(counts)
            : Optional.<Distribution>empty())
        .orElseGet(() -> new SsjAdapter(law));
  }

  /** The probabilities up to where they fade, unless there are too many or they miss the cdf. */
  private static Optional<Distribution> tabulate(DiscreteDistributionInt law) {
    var chances = new TreeMap<Double, Double>();
    double sum = 0;
    int first = Math.max(0, law.getXinf());
    int checked = first;
    for (int k = first; k - first < MOST_ATOMS && k < Integer.MAX_VALUE; k++) {
      double chance = law.prob(k);
      if (chance > NEGLIGIBLE) {
        chances.put((double) k, chance);
        sum += chance;
      }
      if (k == checked && sum < 0.999) {
        if (!(Math.abs(law.cdf(k) - sum) <= 1e-7)) {
          return Optional.empty();
        }
        checked += 1 + (k - first) / 4;
      }
      if (Math.abs(sum - 1) < 1e-9 && (k >= law.getXsup() || !(chance > NEGLIGIBLE))) {
        return Optional.of(Discrete.named(law.toString(), chances));
      }
    }
    return Optional.empty();
  }
}
