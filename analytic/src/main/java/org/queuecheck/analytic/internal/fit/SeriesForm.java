package org.queuecheck.analytic.internal.fit;

import static org.queuecheck.analytic.internal.fit.Polynomial.MATH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apfloat.Apcomplex;
import org.queuecheck.analytic.internal.Phases;

/**
 * Writes a rational transform as real phases in series, slowest first, entered anywhere. A
 * conjugate pair of rates is two phases with a negative rate back from the second to the first.
 *
 * <p>Unlike a mixture's weights, the start weights stay small when rates meet, and none is negative
 * for a true mixture. Whoever comes from an earlier phase passes a pair with the transform Q(-s) /
 * Q(s), whose modulus is 1 at every frequency. Otherwise the pairs' resonances would multiply, and
 * a nearly constant law would lose a digit with each order.
 */
final class SeriesForm {
  private final double[] start;
  private final double[][] moves;
  private final double[] exit;

  /**
   * For one who leaves the earlier phases, the weight of entering each phase, and last of leaving
   * altogether.
   */
  private final double[] onward;

  private SeriesForm(int size) {
    start = new double[size];
    moves = new double[size][size];
    exit = new double[size];
    onward = new double[size + 1];
    onward[size] = 1;
  }

  /**
   * The phases whose density has this numerator over the monic polynomial with these poles, of
   * which each conjugate pair is given once.
   */
  static Phases of(Polynomial numerator, List<Apcomplex> poles) {
    List<Polynomial> shares = shares(numerator, poles);
    var form = new SeriesForm(numerator.degree() + 1);
    int phase = numerator.degree() + 1;
    for (int block = poles.size() - 1; block >= 0; block--) {
      Polynomial factor = Polynomial.withRoot(poles.get(block));
      phase -= factor.degree();
      if (factor.degree() == 1) {
        form.addSingle(phase, factor, shares.get(block));
      } else {
        form.addPair(phase, factor, shares.get(block), resonates(poles.get(block)));
      }
    }
    return new Phases(form.start, form.moves, form.exit);
  }

  /** For each pole, the numerator of the part of the transform that starts in its phases. */
  private static List<Polynomial> shares(Polynomial numerator, List<Apcomplex> poles) {
    var shares = new ArrayList<Polynomial>();
    Polynomial rest = numerator;
    for (int block = 0; block < poles.size(); block++) {
      Apcomplex pole = poles.get(block);
      Polynomial ahead =
          poles.stream()
              .skip(block + 1L)
              .map(SeriesForm::passage)
              .reduce(new Polynomial(Apcomplex.ONE), Polynomial::times);
      Polynomial share = Polynomial.through(pole, MATH.divide(rest.at(pole), ahead.at(pole)));
      shares.add(share);
      rest = rest.minus(share.times(ahead)).dividedBy(Polynomial.withRoot(pole));
    }
    return shares;
  }

  /** The numerator of the transform of passing a pole's phases. */
  private static Polynomial passage(Apcomplex pole) {
    return resonates(pole)
        ? Polynomial.withRoot(pole.negate())
        : new Polynomial(Polynomial.withRoot(pole).coefficient(0));
  }

  private static boolean resonates(Apcomplex pole) {
    return pole.imag().signum() != 0 && pole.real().signum() < 0;
  }

  private void addSingle(int phase, Polynomial factor, Polynomial share) {
    start[phase] = real(share, 0) / real(factor, 0);
    leave(phase, real(factor, 0));
    enterOnlyAt(phase);
  }

  private void addPair(int phase, Polynomial factor, Polynomial share, boolean resonates) {
    double product = real(factor, 0);
    double sum = real(factor, 1);
    // Equal total rates in both phases keep the elimination's pivots away from 0.
    double forward = Math.abs(sum) > Math.sqrt(product) / 50 ? sum / 2 : Math.sqrt(product);
    double leaving = product / forward;
    start[phase + 1] = real(share, 1) / leaving;
    start[phase] = real(share, 0) / product - start[phase + 1];
    leave(phase + 1, leaving);
    moves[phase][phase + 1] = forward;
    moves[phase + 1][phase] = sum - forward - leaving;
    if (resonates) {
      onward[phase] = 2 * sum / leaving;
      onward[phase + 1] = -onward[phase];
    } else {
      enterOnlyAt(phase);
    }
  }

  private void leave(int phase, double rate) {
    Arrays.setAll(moves[phase], to -> rate * onward[to]);
    exit[phase] = rate * onward[exit.length];
  }

  private void enterOnlyAt(int phase) {
    Arrays.fill(onward, 0);
    onward[phase] = 1;
  }

  private static double real(Polynomial polynomial, int power) {
    return polynomial.coefficient(power).real().doubleValue();
  }
}
