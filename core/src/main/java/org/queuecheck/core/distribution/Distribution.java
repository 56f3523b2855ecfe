package org.queuecheck.core.distribution;

import java.io.Serializable;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.ShiftedLaw;
import org.queuecheck.core.internal.TruncatedLaw;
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
    if (order == 1) {
      return mean();
    }
    return order >= Laws.tailIndex(this)
        ? Double.POSITIVE_INFINITY
        : Laws.momentOver(this, order, Laws.cuts(this));
  }

  /** Draws one value, using no randomness but the stream's. */
  default double sample(RandomStream stream) {
    return quantile(stream.nextDouble());
  }

  /** The law of X given that low &le; X &le; high. Low is 0 or above, and high may be infinite. */
  default Distribution truncated(double low, double high) {
    return new TruncatedLaw(this, low, high);
  }

  /** The law of X + shift. The shift may be negative if that leaves no value below 0. */
  default Distribution shifted(double shift) {
    return new ShiftedLaw(this, shift);
  }

  /**
   * Adapts an SSJ distribution that is negative with a probability of 1e-6 at most. Its cdf defines
   * it, and is checked. Do not change its parameters afterwards.
   */
  static Distribution fromSsj(umontreal.ssj.probdist.Distribution law) {
    return SsjLaws.adapt(law);
  }
}
