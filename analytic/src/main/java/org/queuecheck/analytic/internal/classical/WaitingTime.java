package org.queuecheck.analytic.internal.classical;

import org.queuecheck.analytic.internal.numerics.Bounded;

/** The distribution of the wait at one server in order of arrival. */
interface WaitingTime {
  /** The mean, whose error is infinite if it cannot be told. */
  Bounded mean();

  /**
   * The probability of waiting longer than this time.
   *
   * @throws org.queuecheck.analytic.DeclinedException if the time is out of reach
   */
  Bounded tail(double time);
}
