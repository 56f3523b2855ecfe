package org.queuecheck.core.internal;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Adaptive Gauss-Legendre quadrature of many integrands at once. Each reaches a relative accuracy
 * of about 1e-13 of the integral of its absolute value, however small it is beside the others.
 */
public final class Quadrature {
  /** A vector of integrands. */
  @FunctionalInterface
  public interface Integrand {
    /**
     * Adds {@code weight} times each integrand's value at {@code x} to its entry of {@code sums}.
     */
    void add(double x, double weight, double[] sums);
  }

  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(12);
  private static final double TOLERANCE = 2e-13;
  private static final double NEGLIGIBLE = 1e-315;
  private static final int MAX_DEPTH = 45;
  private static final int MAX_HALVINGS = 20_000;

  private final Integrand integrand;
  private final double negligible;
  private final double[] magnitude;
  private final double[] total;
  private final double[] error;
  private int halvingsLeft;

  private Quadrature(int size, Integrand integrand, double negligible) {
    this.negligible = negligible;
    this.integrand = integrand;
    magnitude = new double[size];
    total = new double[size];
    error = new double[size];
  }

  /**
   * Integrates from the first cut to the last. The cuts, in rising order, should include every jump
   * and kink, and lie close enough that no peak hides between two.
   */
  public static Quadrature of(int size, Integrand integrand, double[] cuts) {
    return of(size, integrand, cuts, NEGLIGIBLE);
  }

  /** The same, where an absolute error this small does not matter. */
  public static Quadrature of(int size, Integrand integrand, double[] cuts, double negligible) {
    var result = new Quadrature(size, integrand, negligible);
    for (int i = 1; i < cuts.length; i++) {
      double[] rough = result.panel(cuts[i - 1], cuts[i]);
      for (int j = 0; j < size; j++) {
        result.magnitude[j] += Math.abs(rough[j]);
      }
    }
    for (int i = 1; i < cuts.length; i++) {
      // A noisy integrand must not use up the effort before the later panels are reached.
      result.halvingsLeft += 1 + MAX_HALVINGS / cuts.length;
      result.refine(cuts[i - 1], cuts[i], result.panel(cuts[i - 1], cuts[i]), 0);
    }
    return result;
  }

  /** The integral of one function. */
  public static double of(DoubleUnaryOperator function, double[] cuts) {
    return of(1, (x, weight, sums) -> sums[0] += weight * function.applyAsDouble(x), cuts).value(0);
  }

  public double value(int index) {
    return total[index];
  }

  /** An estimate of the absolute error, which is large where the effort ran out. */
  public double error(int index) {
    return error[index];
  }

  private void refine(double from, double to, double[] whole, int depth) {
    double middle = from + (to - from) / 2;
    double[] left = panel(from, middle);
    double[] right = panel(middle, to);
    boolean settled = true;
    for (int j = 0; j < whole.length; j++) {
      double halves = left[j] + right[j];
      magnitude[j] = Math.max(magnitude[j], Math.abs(halves));
      settled &= Math.abs(halves - whole[j]) <= TOLERANCE * magnitude[j] + negligible;
    }
    if (settled || depth == MAX_DEPTH || halvingsLeft == 0) {
      for (int j = 0; j < whole.length; j++) {
        total[j] += left[j] + right[j];
        error[j] += Math.abs(left[j] + right[j] - whole[j]);
      }
    } else {
      halvingsLeft--;
      refine(from, middle, left, depth + 1);
      refine(middle, to, right, depth + 1);
    }
  }

  private double[] panel(double from, double to) {
    double[] sums = new double[total.length];
    double half = (to - from) / 2;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      integrand.add(from + half * (1 + RULE.getPoint(i)), half * RULE.getWeight(i), sums);
    }
    return sums;
  }
}
