package org.queuecheck.core.distribution;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * The number of trials up to the first success: P(X = k) = p (1 - p)<sup>k-1</sup> for k &ge; 1.
 */
public final class Geometric extends BuiltIn {
  private final double p;

  private Geometric(double p) {
    super(Text.call("Geometric.withProbability", p));
    this.p = Require.positive("Geometric", "p", Require.probability("Geometric", "p", p));
  }

  /** The law with this chance of success, above 0 and at most 1. */
  public static Geometric withProbability(double p) {
    return new Geometric(p);
  }

  /** The law with this mean of 1 or more. */
  public static Geometric withMean(double mean) {
    Require.that(
        mean >= 1 && Double.isFinite(mean),
        "Geometric: mean (%s) is out of range. Give a finite number, 1 or above.",
        Text.number(mean));
    return new Geometric(1 / mean);
  }

  /** The chance of success. */
  public double probability() {
    return p;
  }

  @Override
  public double cdf(double x) {
    return x < 1 ? 0 : -Math.expm1(Math.floor(x) * Math.log1p(-p));
  }

  @Override
  public double survival(double x) {
    return x < 1 ? 1 : Math.exp(Math.floor(x) * Math.log1p(-p));
  }

  @Override
  public double quantile(double u) {
    // At a jump of the cdf, rounding can put the ratio on the wrong side of a whole number.
    double nearest = Math.max(1, Math.rint(Math.log1p(-u) / Math.log1p(-p)));
    return cdf(nearest) >= u ? nearest : nearest + 1;
  }

  @Override
  public double moment(int order) {
    // X is 1, or 1 plus a copy of itself.
    double[] moments = new double[order + 1];
    for (int n = 0; n <= order; n++) {
      double lower = 0;
      double binomial = 1;
      for (int k = 0; k < n; k++) {
        lower += binomial * moments[k];
        binomial *= (n - k) / (k + 1.0);
      }
      moments[n] = 1 + (1 - p) / p * lower;
    }
    return moments[order];
  }
}
