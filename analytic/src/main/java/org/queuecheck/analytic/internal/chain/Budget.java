package org.queuecheck.analytic.internal.chain;

import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.internal.Text;

/**
 * The limits of a chain. They are fixed, so that no result depends on the machine, and together
 * they fit a heap of 512 MB.
 */
enum Budget {
  STATES(1_500_000, "states"),
  TRANSITIONS(8_000_000, "transitions"),
  STATE_BYTES(48_000_000, "bytes of state descriptions"),
  /** The sum of the levels' squared widths, which shows early that elimination would not fit. */
  PAIRS(60_000_000, "pairs of states with the same number present"),
  BYTES(300_000_000, "bytes"),
  WORK(6e9, "multiplications"),
  BATCH_STEPS(10_000_000, "steps through batches"),
  BATCH_OUTCOMES(20_000, "outcomes of one batch"),
  VOLUMES(1000, "distinct volumes in a flow");

  private final double most;
  private final String unit;

  Budget(double most, String unit) {
    this.most = most;
    this.unit = unit;
  }

  boolean allows(double amount) {
    return amount <= most;
  }

  /** Declines the model if it needs more than the limit. */
  void check(double amount) {
    check(amount, 0);
  }

  /** As {@link #check(double)}, and says how many states have been found. */
  void check(double amount, int states) {
    if (!allows(amount)) {
      throw new DeclinedException(
          "its chain is too large: "
              + (states > 0 ? "with " + Text.count(states) + " states so far, " : "")
              + "it needs at least "
              + Text.count(amount)
              + " "
              + unit
              + ", and the limit is "
              + Text.count(most)
              + ". Fewer places, sources, servers or phases would shrink it, as would flows that"
              + " are served alike");
    }
  }
}
