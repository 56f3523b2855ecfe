package org.queuecheck.analytic.internal.fit;

import static org.queuecheck.analytic.internal.fit.Polynomial.MATH;

import java.util.List;
import org.apfloat.Apcomplex;
import org.queuecheck.analytic.internal.Phases;

/**
 * Writes a rational transform as real phases in series, slowest first, entered anywhere and left at
 * the end. A conjugate pair of rates is two phases with a negative rate back from the second to the
 * first.
 *
 * <p>Unlike a mixture's weights, the start weights stay small when rates meet, and none is negative
 * for a true mixture.
 */
final class SeriesForm {
  private SeriesForm() {}

  /**
   * The phases whose density has this numerator over the monic polynomial with these poles, of
   * which each conjugate pair is given once.
   */
  static Phases of(Polynomial numerator, List<Apcomplex> poles) {
    int size = numerator.degree() + 1;
    double[] start = new double[size];
    double[][] moves = new double[size][size];
    double[] exit = new double[size];
    List<Polynomial> factors = poles.stream().map(Polynomial::withRoot).toList();
    Apcomplex ratesAhead =
        factors.stream().map(factor -> factor.coefficient(0)).reduce(Apcomplex.ONE, MATH::multiply);
    Polynomial rest = numerator;
    int phase = 0;
    for (Polynomial factor : factors) {
      Polynomial.Division division = rest.dividedBy(factor);
      double weight = ratio(division.remainder().coefficient(0), ratesAhead);
      double onward = factor.coefficient(0).real().doubleValue();
      if (factor.degree() == 2) {
        double sum = factor.coefficient(1).real().doubleValue();
        double modulus = MATH.sqrt(factor.coefficient(0)).real().doubleValue();
        // Equal total rates in both phases keep the elimination's pivots away from 0.
        double forward = Math.abs(sum) > modulus / 50 ? sum / 2 : modulus;
        onward = modulus * (modulus / forward);
        double second = forward * ratio(division.remainder().coefficient(1), ratesAhead);
        moves[phase][phase + 1] = forward;
        moves[phase + 1][phase] = sum - forward - onward;
        start[phase++] = weight - second;
        weight = second;
      }
      start[phase] = weight;
      if (phase + 1 < size) {
        moves[phase][phase + 1] = onward;
      } else {
        exit[phase] = onward;
      }
      phase++;
      rest = division.quotient();
      ratesAhead = MATH.divide(ratesAhead, factor.coefficient(0));
    }
    return new Phases(start, moves, exit);
  }

  private static double ratio(Apcomplex dividend, Apcomplex divisor) {
    return MATH.divide(dividend, divisor).real().doubleValue();
  }
}
