package org.queuecheck.analytic.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * A tail probability from the Laplace transform of the tail, by Abate and Whitt's Euler algorithm.
 *
 * <p>A smooth tail comes out to about 1e-9. Near a kink or a jump the series converges slowly, and
 * the error says so. It is taken from the complex series, since at a jump the real part alone
 * settles quickly, on the midpoint.
 *
 * @param value the probability
 * @param error an estimate of its absolute error
 */
public record Inversion(double value, double error) {
  /** The fewest values of the transform that an inversion takes. */
  public static final int LEAST_TERMS = 48;

  private static final int AVERAGED = 12;
  private static final double DAMPING = 22;
  private static final double ALIASING_AND_ROUNDING = 1e-9;
  private static final double SAFETY = 5;
  private static final double TARGET = 1e-8;

  /**
   * Inverts at a positive time.
   *
   * @param transform that of a function that falls from at most 1, accurate as doubles are
   * @param mostTerms how often the transform may be evaluated, if more than {@link #LEAST_TERMS}
   * @param stepped whether the tail may fall in steps too close together for the series to see
   */
  public static Inversion ofTail(
      UnaryOperator<Complex> transform, double time, int mostTerms, boolean stepped) {
    var tailSums = new ArrayList<Complex>();
    var slopeSums = new ArrayList<Complex>();
    Complex tailSum = Complex.ZERO;
    Complex slopeSum = Complex.ZERO;
    for (int terms = LEAST_TERMS; ; terms *= 2) {
      for (int k = tailSums.size(); k < terms; k++) {
        var point = new Complex(DAMPING / 2, k * Math.PI);
        double weight = Math.exp(DAMPING / 2) * (k == 0 ? 0.5 : k % 2 == 0 ? 1 : -1);
        Complex term = transform.apply(point.divide(time)).divide(time).multiply(weight);
        tailSum = tailSum.add(term);
        slopeSum = slopeSum.add(term.multiply(point));
        tailSums.add(tailSum);
        slopeSums.add(slopeSum);
      }
      int last = terms - AVERAGED - 1;
      Complex best = average(tailSums, last);
      double drift =
          IntStream.range(last / 2, last)
              .mapToDouble(first -> average(tailSums, first).subtract(best).abs())
              .max()
              .orElseThrow();
      double unseenStep = stepped ? 2 * Math.abs(average(slopeSums, last).getReal()) / last : 0;
      double error = SAFETY * drift + unseenStep + ALIASING_AND_ROUNDING;
      if (error <= TARGET || 2 * terms > mostTerms) {
        double value = best.getReal() + remainderAtKink(tailSums, last);
        return new Inversion(Math.max(0, Math.min(1, value)), Math.min(1, error));
      }
    }
  }

  /**
   * At a kink the remainder after n terms falls as 1/n, and Richardson's extrapolation finds it. It
   * is less than the drift, so the error covers it.
   */
  private static double remainderAtKink(List<Complex> sums, int last) {
    int centre = last + AVERAGED / 2;
    double[] partial =
        IntStream.of(centre / 4, centre / 2, centre)
            .mapToDouble(middle -> average(sums, middle - AVERAGED / 2).getReal())
            .toArray();
    double step = partial[2] - partial[1];
    return Math.abs(partial[1] - partial[0] - 2 * step) < 0.1 * Math.abs(step) ? step : 0;
  }

  /** The binomial average of the partial sums from one on. */
  private static Complex average(List<Complex> sums, int first) {
    return IntStream.rangeClosed(0, AVERAGED)
        .mapToObj(
            i ->
                sums.get(first + i)
                    .multiply(CombinatoricsUtils.binomialCoefficientDouble(AVERAGED, i)))
        .reduce(Complex.ZERO, Complex::add)
        .divide(1 << AVERAGED);
  }
}
