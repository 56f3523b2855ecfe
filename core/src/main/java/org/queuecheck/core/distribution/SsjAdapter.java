package org.queuecheck.core.distribution;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** An SSJ distribution seen as one of ours. */
final class SsjAdapter implements Distribution {
  private final umontreal.ssj.probdist.Distribution law;

  SsjAdapter(umontreal.ssj.probdist.Distribution law) {
    double negative = Require.present("Distribution.fromSsj", "law", law).cdf(-Double.MIN_NORMAL);
    Require.that(
        negative == 0,
        "Distribution.fromSsj: law (%s) is negative with probability %s. Truncate it at 0, for"
            + " example with SSJ's TruncatedDist.",
        law,
        Text.rounded(negative, 3));
    this.law = law;
  }

  @Override
  public double cdf(double x) {
    return law.cdf(x);
  }

  @Override
  public double survival(double x) {
    // SSJ's barF is P(X >= x) for its discrete laws.
    return law instanceof umontreal.ssj.probdist.ContinuousDistribution
        ? law.barF(x)
        : 1 - law.cdf(x);
  }

  @Override
  public double mean() {
    return law.getMean();
  }

  @Override
  public double quantile(double p) {
    return law.inverseF(p);
  }

  @Override
  public double moment(int order) {
    double variance = law.getVariance();
    return switch (order) {
      case 1 -> mean();
      case 2 -> variance + mean() * mean();
      default ->
          Double.isFinite(variance) ? Distribution.super.moment(order) : Double.POSITIVE_INFINITY;
    };
  }

  @Override
  public String toString() {
    return law.toString();
  }
}
