package org.queuecheck.validation.internal;

import java.util.OptionalDouble;

/** The error that a claim is allowed beyond its rounding. */
public sealed interface Noise {
  /** For a claim that is meant to be exact. */
  Noise NONE = new Bounded(0);

  /**
   * Standard deviations that a simulated claim may be off: as unlikely as a confirmed false alarm.
   */
  double DEVIATIONS = 5.33;

  /**
   * How far the claim may be from this true value; empty if that cannot be told.
   *
   * @param unitVariance the variance of a simulation's estimate, times its length
   */
  OptionalDouble allowance(double truth, OptionalDouble unitVariance);

  /** A known bound. */
  record Bounded(double error) implements Noise {
    @Override
    public OptionalDouble allowance(double truth, OptionalDouble unitVariance) {
      return OptionalDouble.of(error);
    }
  }

  /** The noise of one run of this length. */
  record OfRun(double time) implements Noise {
    @Override
    public OptionalDouble allowance(double truth, OptionalDouble unitVariance) {
      return unitVariance.stream()
          .map(variance -> DEVIATIONS * Math.sqrt(variance / time))
          .findFirst();
    }
  }

  /** Binomial noise, with a term for the skewness of small counts. */
  record OfSnapshots(double count) implements Noise {
    @Override
    public OptionalDouble allowance(double truth, OptionalDouble unitVariance) {
      return OptionalDouble.of(
          DEVIATIONS * Math.sqrt(Math.max(0, truth * (1 - truth)) / count)
              + DEVIATIONS * DEVIATIONS / 6 / count);
    }
  }
}
