package org.queuecheck.analytic.internal.batch;

import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Flow;

/**
 * One flow of batches, with rates per mean service time.
 *
 * @param flow the flow in the model
 * @param rate the rate of batches
 * @param sizes at j, the chance of a batch of j + 1
 * @param reaching at j, the rate of batches of more than j
 */
record Input(Flow flow, double rate, Weights sizes, Weights reaching) {
  private static final double WIDEST_RATIO = 1e100;

  static Input of(Flow flow, double serviceRate) {
    double rate = Shape.rate(flow) / serviceRate;
    Decline.unless(
        rate <= WIDEST_RATIO && rate >= 1 / WIDEST_RATIO,
        "it needs arrival and service rates within a factor of 1e100");
    Weights sizes = Weights.ofSizes(flow.batchSize());
    return new Input(flow, rate, sizes, sizes.tails().times(rate));
  }

  /** The rate at which customers are offered. */
  double offered() {
    return reaching.tails().at(0);
  }

  boolean isGated() {
    return flow.gate().isPresent();
  }

  /** Whether a batch can lose the members that would take the number past the upper threshold. */
  boolean isCut() {
    return isGated() && !flow.admitsWholeBatches();
  }
}
