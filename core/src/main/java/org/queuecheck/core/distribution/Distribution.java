package org.queuecheck.core.distribution;

import java.io.Serializable;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;
import umontreal.ssj.rng.RandomStream;

/**
 * The law of a non-negative random quantity. It is immutable and owns no generator.
 *
 * <p>A law of your own needs {@link #cdf} and {@link #mean}. The rest is derived numerically;
 * override {@link #quantile} or {@link #sample} for speed, {@link #survival} for accuracy in the
 * far tail, and {@link #moment} if some moments are infinite.
 */
public interface Distribution extends Serializable {
  /** P(X &le; x), for any x &ge; 0. */
  double cdf(double x);

  /** E[X]. */
  double mean();

  /** P(X &gt; x). */
  default double survival(double x) {
    // Rounding can hold a cdf just short of 1 for ever, which would read as mass at infinity.
    double rest = 1 - Laws.checkedCdf(this, x);
    return rest < 1e-15 ? 0 : rest;
  }

  /** The least x with P(X &le; x) &ge; p, for p strictly between 0 and 1. */
  default double quantile(double p) {
    return p < 0.5
        ? Laws.least(x -> Laws.checkedCdf(this, x) >= p)
        : Laws.exceededWith(this, 1 - p);
  }

  /** E[X<sup>order</sup>] for an order of 1 or more; it may be infinite. */
  default double moment(int order) {
    return order == 1
        ? mean()
        : Quadrature.of(x -> order * Math.pow(x, order - 1) * survival(x), Laws.cuts(this));
  }

  /** Draws one value, using no randomness but the stream's. */
  default double sample(RandomStream stream) {
    return quantile(stream.nextDouble());
  }

  /**
   * Adapts an SSJ distribution that has no mass below 0. Do not change its parameters afterwards.
   * SSJ's laws are not serializable, so neither is a model that holds one.
   */
  static Distribution fromSsj(umontreal.ssj.probdist.Distribution law) {
    return new SsjAdapter(law);
  }
}
