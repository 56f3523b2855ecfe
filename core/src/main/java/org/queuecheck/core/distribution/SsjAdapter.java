package org.queuecheck.core.distribution;

import java.io.ObjectStreamException;
import java.util.function.DoubleSupplier;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import umontreal.ssj.probdist.ContinuousDistribution;
import umontreal.ssj.probdist.DiscreteDistributionInt;

/** An SSJ distribution seen as one of ours. */
record SsjAdapter(umontreal.ssj.probdist.Distribution law) implements Distribution {
  SsjAdapter {
    Require.present("Distribution.fromSsj", "law", law);
    // SSJ's laws on the integers cut their argument towards 0.
    double negative = law.cdf(law instanceof DiscreteDistributionInt ? -1 : -Double.MIN_NORMAL);
    Require.that(
        negative == 0,
        "Distribution.fromSsj: law (%s) is negative with probability %s. Truncate it to a finite"
            + " range from 0, for example with SSJ's TruncatedDist.",
        law,
        Text.rounded(negative, 3));
  }

  @Override
  public double cdf(double x) {
    return x < 0 ? 0 : law.cdf(x);
  }

  @Override
  public double survival(double x) {
    // SSJ's barF is P(X >= x) for its discrete laws.
    return law instanceof ContinuousDistribution ? law.barF(x) : Distribution.super.survival(x);
  }

  @Override
  public double mean() {
    return orInfinite(law::getMean);
  }

  @Override
  public double quantile(double p) {
    return law.inverseF(p);
  }

  @Override
  public double moment(int order) {
    if (order == 1) {
      return mean();
    }
    double second = orInfinite(law::getVariance) + mean() * mean();
    return order == 2 || Double.isInfinite(second) ? second : Distribution.super.moment(order);
  }

  @Override
  public String toString() {
    return law.toString();
  }

  private Object writeReplace() throws ObjectStreamException {
    return SsjRecipe.of(law);
  }

  /** SSJ refuses to give a moment that is infinite. */
  private static double orInfinite(DoubleSupplier moment) {
    try {
      return moment.getAsDouble();
    } catch (IllegalArgumentException infinite) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
