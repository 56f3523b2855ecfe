package org.queuecheck.analytic.internal.chain.methods;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The integral of a smooth function whose values are costly and come with errors. Two Gauss rules
 * are compared, and a piece on which they differ is halved.
 */
public final class SmoothIntegral {
  private static final GaussIntegrator COARSE = new GaussIntegratorFactory().legendre(5);
  private static final GaussIntegrator FINE = new GaussIntegratorFactory().legendre(8);
  private static final int DEEPEST = 12;

  private SmoothIntegral() {}

  /** Takes an absolute error that does not matter. */
  public static Amount of(
      DoubleFunction<Amount> function, double from, double to, double negligible) {
    return refined(function, from, to, negligible, 0);
  }

  private static Amount refined(
      DoubleFunction<Amount> function, double from, double to, double negligible, int depth) {
    Amount coarse = byRule(COARSE, function, from, to);
    Amount fine = byRule(FINE, function, from, to);
    double gap = Math.abs(fine.value() - coarse.value());
    if (gap <= Math.max(negligible, 4 * fine.error()) || depth == DEEPEST) {
      return fine.plus(new Amount(0, 2 * gap + negligible));
    }
    double middle = (from + to) / 2;
    return refined(function, from, middle, negligible, depth + 1)
        .plus(refined(function, middle, to, negligible, depth + 1));
  }

  private static Amount byRule(
      GaussIntegrator rule, DoubleFunction<Amount> function, double from, double to) {
    double half = (to - from) / 2;
    return IntStream.range(0, rule.getNumberOfPoints())
        .mapToObj(
            i ->
                function
                    .apply(from + half * (1 + rule.getPoint(i)))
                    .times(half * rule.getWeight(i)))
        .reduce(Amount.ZERO, Amount::plus);
  }
}
