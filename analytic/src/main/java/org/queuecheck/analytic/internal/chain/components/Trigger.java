package org.queuecheck.analytic.internal.chain.components;

/** What sets off the transitions that are being listed. */
enum Trigger {
  /** The ends of exponential times. Each transition has a rate. */
  RATES,
  /** The expiry of the one general time. Each transition has a probability. */
  EXPIRY
}
