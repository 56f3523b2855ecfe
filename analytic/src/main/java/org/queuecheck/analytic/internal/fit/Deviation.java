package org.queuecheck.analytic.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/** The area between the distribution functions of a law and its fit: the paper's Delta_r(F). */
public final class Deviation {
  /** So many mean lives leave nothing of an exponential that a double could see. */
  private static final double LIVES = 60;

  private static final double PEDESTAL = 100;
  private static final double LARGEST_WEIGHT = 1e4;
  private static final int TAYLOR_TERMS = 18;

  private Deviation() {}

  /** The area, to about 1e-9 of the mean; infinite if the fit does not decay. */
  public static double between(Distribution law, Mixture fit) {
    if (!fit.decays()) {
      return Double.POSITIVE_INFINITY;
    }
    double mean = law.mean();
    double end =
        LIVES
            * fit.rates().stream().mapToDouble(rate -> 1 / rate.getReal()).reduce(mean, Math::max);
    DoubleUnaryOperator survival = survival(fit, end);
    double[] cuts =
        Stream.of(
                Arrays.stream(Laws.cuts(law)),
                DoubleStream.iterate(end, x -> x > mean / 1000, x -> x / 1.1))
            .flatMapToDouble(points -> points)
            .sorted()
            .distinct()
            .toArray();
    // On a pedestal of known area, a close fit's rounding noise is not mistaken for detail.
    double raised =
        Quadrature.of(
            x ->
                Math.abs((x < end ? survival.applyAsDouble(x) : 0) - law.survival(x))
                    + PEDESTAL * Math.exp(-x / mean),
            cuts);
    return Math.max(0, raised - PEDESTAL * mean);
  }

  private static DoubleUnaryOperator survival(Mixture fit, double end) {
    List<Complex> weights = fit.weights();
    List<Complex> rates = fit.rates();
    if (weights.stream().anyMatch(weight -> weight.abs() > LARGEST_WEIGHT)) {
      return overPhases(fit.phases(), end);
    }
    return time -> {
      double sum = 0;
      for (int i = 0; i < rates.size(); i++) {
        double angle = rates.get(i).getImaginary() * time;
        sum +=
            Math.exp(-rates.get(i).getReal() * time)
                * (weights.get(i).getReal() * Math.cos(angle)
                    + weights.get(i).getImaginary() * Math.sin(angle));
      }
      return sum;
    };
  }

  /** By the matrix exponential, for close rates, whose huge weights would cancel. */
  private static DoubleUnaryOperator overPhases(Phases phases, double end) {
    int size = phases.size();
    RealMatrix generator = phases.generator();
    double step = 1 / generator.getNorm();
    RealMatrix leap = MatrixUtils.createRealIdentityMatrix(size);
    for (int row = 0; row < size; row++) {
      leap.setRow(row, advanced(leap.getRow(row), generator, step));
    }
    var leaps = new TreeMap<Double, RealMatrix>(Comparator.reverseOrder());
    for (double length = step; length < end; length *= 2) {
      leaps.put(length, leap);
      leap = leap.multiply(leap);
    }
    return time -> {
      double[] state = phases.starts();
      double left = time;
      for (Map.Entry<Double, RealMatrix> entry : leaps.entrySet()) {
        if (entry.getKey() <= left) {
          state = entry.getValue().preMultiply(state);
          left -= entry.getKey();
        }
      }
      return Arrays.stream(advanced(state, generator, left)).sum();
    };
  }

  private static double[] advanced(double[] state, RealMatrix generator, double shortTime) {
    double[] result = state;
    for (int term = TAYLOR_TERMS; term > 0; term--) {
      result = generator.preMultiply(result);
      for (int i = 0; i < state.length; i++) {
        result[i] = state[i] + result[i] * shortTime / term;
      }
    }
    return result;
  }
}
