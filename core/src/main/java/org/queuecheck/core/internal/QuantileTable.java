package org.queuecheck.core.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.queuecheck.core.distribution.Distribution;

/**
 * Fast sampling of one law whose quantiles need a search. The quantile function is interpolated in
 * cells of equal probability. A cell whose polynomial misses the cdf by more than 1e-11, as at a
 * jump or in a tail, keeps the search.
 */
public final class QuantileTable implements Serializable {
  private static final int CELLS = 256;
  private static final double[] NODES = new double[8];
  private static final double[] NO_FIT = {};

  static {
    Arrays.setAll(NODES, i -> (1 - Math.cos(Math.PI * (i + 0.5) / NODES.length)) / 2);
  }

  /** Filled on first use. Threads that race for a cell find the same coefficients. */
  private final AtomicReferenceArray<double[]> cells = new AtomicReferenceArray<>(CELLS);

  /** The quantile of the law, which must be the same at every call. */
  public double at(Distribution law, double p) {
    int cell = Math.min(CELLS - 1, (int) (p * CELLS));
    double[] coefficients = cells.get(cell);
    if (coefficients == null) {
      coefficients = fit(law, cell);
      cells.set(cell, coefficients);
    }
    return coefficients.length == 0 ? law.quantile(p) : value(coefficients, p * CELLS - cell);
  }

  private static double[] fit(Distribution law, int cell) {
    double[] values = Arrays.stream(NODES).map(u -> law.quantile((cell + u) / CELLS)).toArray();
    double[] coefficients =
        new DividedDifferenceInterpolator().interpolate(NODES, values).getNewtonCoefficients();
    boolean fits =
        DoubleStream.of(0, 0.15, 0.3, 0.5, 0.7, 0.85, 1)
            .allMatch(u -> Math.abs(law.cdf(value(coefficients, u)) - (cell + u) / CELLS) <= 1e-11);
    return fits ? coefficients : NO_FIT;
  }

  private static double value(double[] coefficients, double u) {
    double sum = 0;
    for (int i = coefficients.length - 1; i >= 0; i--) {
      sum = sum * (u - NODES[i]) + coefficients[i];
    }
    return Math.max(0, sum);
  }
}
