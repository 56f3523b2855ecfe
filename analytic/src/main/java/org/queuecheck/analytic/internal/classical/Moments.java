package org.queuecheck.analytic.internal.classical;

import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Text;

/**
 * The first two moments of a time.
 *
 * @param square the second moment, which may be infinite
 */
record Moments(Bounded mean, Bounded square) {
  static final Bounded ONE = new Bounded(1, 0);
  static final Moments ZERO = new Moments(Bounded.ZERO, Bounded.ZERO);

  private static final double ROUNDING = 1e-11;

  static Moments of(Distribution law) {
    double square = law.moment(2);
    Decline.unless(
        Double.isFinite(square) || Laws.tailIndex(law) <= 2,
        "the second moment of " + law + " is too large for a double");
    double doubt = Double.isFinite(square) ? Workload.doubt(law, 2) : 0;
    Decline.unless(doubt <= 0.05, "it cannot tell the second moment of " + law);
    return new Moments(
        Bounded.relative(law.mean(), 1e-14), Bounded.relative(square, ROUNDING + doubt));
  }

  /** Returns 1 - load, and declines unless that is surely positive. */
  static Bounded slack(Bounded load, String name) {
    Bounded slack = ONE.minus(load);
    Decline.unless(
        slack.value() > 2 * slack.error(),
        "it needs " + name + " below 1, and this model has " + Text.rounded(load.value(), 6));
    return slack;
  }
}
