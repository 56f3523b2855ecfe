package org.queuecheck.analytic.internal.memory;

import org.apache.commons.statistics.distribution.GammaDistribution;

/** Positions are the shapes of gamma laws that share a scale. */
final class GammaSum implements VolumeSum {
  private final double scale;
  private final double room;
  private final Effort effort;

  GammaSum(double scale, double memory, Effort effort) {
    this.scale = scale;
    this.effort = effort;
    room = memory / scale;
  }

  @Override
  public double fits(double shape) {
    if (shape == 0) {
      return 0;
    }
    double chance = law(shape).cumulativeProbability(room);
    if (chance > 1e-250) {
      return Math.log(chance);
    }
    // P(a, x) = x^a exp(-x) / Gamma(a + 1) times 1 + x / (a + 1) + x^2 / ((a + 1)(a + 2)) + ...
    double sum = 0;
    double term = 1;
    for (int i = 1; term > 1e-18 * sum; i++) {
      sum += term;
      term *= room / (shape + i);
      effort.spend(0.1);
    }
    return shape * Math.log(room)
        - room
        - org.apache.commons.math3.special.Gamma.logGamma(shape + 1)
        + Math.log(sum);
  }

  @Override
  public double overflows(double shape) {
    return shape == 0 ? Logs.ZERO : Math.log(law(shape).survivalProbability(room));
  }

  @Override
  public double transform(double shape, double s) {
    return -shape * Math.log1p(s / room);
  }

  @Override
  public double volume(double shape) {
    return Math.log(shape * scale) + fits(shape + 1);
  }

  private GammaDistribution law(double shape) {
    effort.spend(8);
    return GammaDistribution.of(shape, 1);
  }
}
