package org.queuecheck.validation.internal;

import org.queuecheck.analytic.Answer;
import org.queuecheck.simulation.Estimate;

/** A range of values that a source vouches for. */
record Span(double low, double high) {
  /** Exact methods differ by rounding that their own error estimates cannot see. */
  private static final double ROUNDING = 1e-13;

  /** A model without chance rounds its sums the same way in every replication. */
  private static final double SUMMING = 1e-9;

  static Span around(double value, double reach) {
    double wider = Double.isFinite(value) ? reach + ROUNDING * Math.abs(value) : 0;
    return new Span(value - wider, value + wider);
  }

  static Span of(Answer answer) {
    return around(answer.value(), answer.error());
  }

  static Span of(Estimate estimate, double miss) {
    Estimate wide = estimate.withConfidence(1 - miss);
    return new Span(wide.low() * (1 - SUMMING), wide.high() * (1 + SUMMING));
  }

  /** 1 if this lies wholly above the other, -1 if wholly below, and 0 if they meet. */
  int sideOf(Span other) {
    return low > other.high ? 1 : high < other.low ? -1 : 0;
  }

  boolean meets(Span other) {
    return sideOf(other) == 0;
  }
}
