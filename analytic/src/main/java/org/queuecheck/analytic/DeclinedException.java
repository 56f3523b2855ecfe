package org.queuecheck.analytic;

/** A solver does not take a model; the message says why. */
public final class DeclinedException extends RuntimeException {
  /** Takes the reason, such as "it needs a single server". */
  public DeclinedException(String reason) {
    super(reason);
  }
}
