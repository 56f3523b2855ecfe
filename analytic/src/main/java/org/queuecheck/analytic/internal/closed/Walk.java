package org.queuecheck.analytic.internal.closed;

import java.util.Arrays;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;
import org.queuecheck.analytic.internal.numerics.Transform;
import org.queuecheck.analytic.internal.numerics.WorkingPrecision;
import org.queuecheck.core.distribution.Distribution;

/** The paper's basic random walks for one service law at one point s, and their potentials. */
final class Walk {
  /**
   * A weighted sum over n of the potentials R(n, l - n), equation (11).
   *
   * @param remainder by l, from the top on: the recurrence's bracket, which no potential takes up
   * @param time by k: the sum over l of the potential times q(l, k - l)
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or shared
  record Potential(Apcomplex[] remainder, Apcomplex[] time) {}

  private final FixedPrecisionApcomplexHelper math;
  private final int sources;

  /** By thinking sources m - n and arrivals j: f(s) pi(n, j - 1) of equation (4). */
  private final Apcomplex[][] jumps;

  /** Likewise q(n, j), the discounted time of a service during which j have arrived. */
  private final Apcomplex[][] times;

  Walk(Distribution law, int sources, double rate, Apcomplex s, int digits) {
    this.sources = sources;
    math = new FixedPrecisionApcomplexHelper(digits);
    var transform = new Transform(law, digits);
    Apcomplex[] values = transform.along(s, rate, sources);
    Apfloat step = WorkingPrecision.of(rate, digits);
    Apcomplex[] survivals = new Apcomplex[sources];
    Arrays.setAll(
        survivals,
        k -> transform.ofSurvival(math.add(s, math.multiply(new Apfloat(k), step)), values[k]));
    Apcomplex[][] binomials = binomials();
    jumps = differences(values, binomials);
    times = differences(survivals, binomials);
  }

  /** Zeros for each number present. */
  static Apcomplex[] zeros(int sources) {
    Apcomplex[] zeros = new Apcomplex[sources + 1];
    Arrays.fill(zeros, Apcomplex.ZERO);
    return zeros;
  }

  /**
   * Sums the potentials up to l = top with a weight for each n. Recurrence (11) runs along l here,
   * which needs no other rows of R, and so takes quadratic time rather than cubic.
   */
  Potential potential(Apcomplex[] weights, int top) {
    Apcomplex[] bracket = weights.clone();
    Apcomplex[] time = zeros(sources);
    for (int level = 1; level <= top; level++) {
      if (bracket[level - 1].isZero()) {
        continue;
      }
      int thinking = sources - level;
      Apcomplex potential = math.divide(bracket[level - 1], jumps[thinking][0]);
      bracket[level] = math.add(bracket[level], potential);
      for (int j = 0; j <= thinking; j++) {
        time[level + j] = math.add(time[level + j], math.multiply(potential, times[thinking][j]));
        if (j > 0) {
          bracket[level + j - 1] =
              math.subtract(bracket[level + j - 1], math.multiply(potential, jumps[thinking][j]));
        }
      }
    }
    return new Potential(bracket, time);
  }

  private Apcomplex[][] binomials() {
    Apcomplex[][] rows = new Apcomplex[sources][];
    for (int n = 0; n < sources; n++) {
      rows[n] = new Apcomplex[n + 1];
      for (int j = 0; j <= n; j++) {
        rows[n][j] =
            j == 0 || j == n ? Apcomplex.ONE : math.add(rows[n - 1][j - 1], rows[n - 1][j]);
      }
    }
    return rows;
  }

  /** The alternating sums of equation (4), which are finite differences. */
  private Apcomplex[][] differences(Apcomplex[] values, Apcomplex[][] binomials) {
    Apcomplex[][] table = new Apcomplex[sources][];
    Apcomplex[] previous = {};
    for (int n = 0; n < sources; n++) {
      Apcomplex[] row = new Apcomplex[n + 1];
      table[n] = new Apcomplex[n + 1];
      for (int j = 0; j <= n; j++) {
        row[j] = j == 0 ? values[n] : math.subtract(previous[j - 1], row[j - 1]);
        table[n][j] = math.multiply(binomials[n][j], row[j]);
      }
      previous = row;
    }
    return table;
  }
}
