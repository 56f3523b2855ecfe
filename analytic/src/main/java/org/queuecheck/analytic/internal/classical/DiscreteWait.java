package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.Optional;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.internal.Laws;

/** The exact wait in G/G/1 where all times are multiples of one span. */
record DiscreteWait(LatticeWait lattice, double span) implements WaitingTime {
  private static final int MOST_POINTS = 1 << 19;

  /** Solves the queue if both distributions lie on a lattice that is not too fine. */
  static Optional<WaitingTime> of(Distribution service, Distribution gaps) {
    double span = span(service, gaps);
    if (span == 0 || Laws.exceededWith(service, 1e-20) > span * MOST_POINTS) {
      return Optional.empty();
    }
    return LatticeWait.of(probabilities(service, span), probabilities(gaps, span), MOST_POINTS)
        .map(lattice -> new DiscreteWait(lattice, span));
  }

  /** The greatest common divisor of the distributions' values, or 0 if they have none in reach. */
  static double span(Distribution... laws) {
    double span = 0;
    for (Distribution law : laws) {
      if (!(law instanceof Discrete || law instanceof Geometric)) {
        return 0;
      }
      Discrete atoms = law instanceof Discrete discrete ? discrete : Deterministic.of(1);
      for (int i = 0; i < atoms.size(); i++) {
        double value = atoms.value(i);
        span = span == 0 ? value : span;
        int parts = 1;
        while (value > 0 && !isWhole(value / span * parts)) {
          parts++;
          if (parts * Math.max(1, value / span) > MOST_POINTS) {
            return 0;
          }
        }
        span /= parts;
      }
    }
    return span;
  }

  private static boolean isWhole(double x) {
    return Math.abs(x - Math.rint(x)) <= 2e-15 * x;
  }

  private static double[] probabilities(Distribution law, double span) {
    double last = Math.min(MOST_POINTS, Math.rint(Laws.exceededWith(law, 1e-20) / span));
    double[] p = new double[(int) last + 1];
    Arrays.setAll(
        p, k -> (k == 0 ? 1 : law.survival((k - 0.5) * span)) - law.survival((k + 0.5) * span));
    return p;
  }

  @Override
  public Bounded mean() {
    return lattice.mean().times(span);
  }

  @Override
  public Bounded tail(double time) {
    // Three services of 0.1 do not exceed 0.3.
    return lattice.tail(Math.floor(time / span * (1 + 1e-11)));
  }
}
