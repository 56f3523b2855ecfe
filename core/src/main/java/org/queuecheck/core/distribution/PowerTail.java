package org.queuecheck.core.distribution;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.queuecheck.core.internal.Laws;

/**
 * A tail that falls as a power of x, read from the density, which keeps its digits where 1 - cdf
 * has none left.
 *
 * @param density the law's density
 * @param index the power; moments of this order and above are infinite
 * @param from where this tail takes over from the cdf
 * @param far where the density has become a pure power
 */
record PowerTail(DoubleUnaryOperator density, double index, double from, double far) {
  private static final double STEP = 100;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48);

  /** The tail of a law, if its density ends as a power and agrees with its cdf. */
  static Optional<PowerTail> of(DoubleUnaryOperator density, SsjCdf law) {
    double from = Laws.least(x -> law.survival(x) <= 1e-5);
    double far = from;
    double slope = Double.NaN;
    double change = Double.NaN;
    while (far < 1e30 * from && !(change < 1e-12)) {
      double next = density.applyAsDouble(far * STEP);
      if (!(next > 1e-290 && Double.isFinite(next))) {
        break;
      }
      double found = Math.log(density.applyAsDouble(far) / next) / Math.log(STEP) - 1;
      change = Math.abs(found - slope);
      slope = found;
      far *= STEP;
    }
    // A whole index decides which moments exist, so rounding must not move it.
    double index = Math.abs(slope - Math.rint(slope)) < 1e-8 ? Math.rint(slope) : slope;
    var tail = new PowerTail(density, index, from, far);
    return change < 1e-8 && index > 0 && Math.abs(tail.survival(from) - law.survival(from)) < 1e-10
        ? Optional.of(tail)
        : Optional.empty();
  }

  double survival(double x) {
    if (x >= far) {
      return density.applyAsDouble(far) * far / index * Math.pow(far / x, index);
    }
    // On a logarithmic scale the integrand falls exponentially, and is soon negligible.
    double span = Math.min(Math.log(far / x), 40 / index);
    double near =
        RULE.integrate(
            u -> {
              double y = x * Math.exp(span * (1 + u) / 2);
              return density.applyAsDouble(y) * y * span / 2;
            });
    return near + survival(far);
  }

  /** The part of a finite moment that lies beyond {@link #far}. */
  double remainder(int order) {
    return order * Math.exp(Math.log(survival(far)) + order * Math.log(far)) / (index - order);
  }
}
