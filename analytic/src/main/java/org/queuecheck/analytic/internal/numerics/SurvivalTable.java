package org.queuecheck.analytic.internal.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.distribution.BuiltIn;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.internal.Laws;

/**
 * A distribution's survival function as a piecewise polynomial, so that its integrals are cheap.
 * The pieces are good to about 1e-13 of their own size, far into the tail.
 */
public final class SurvivalTable {
  private static final int MOST_HALVINGS = 4000;
  private static final int MOST_GEOMETRIC_STEPS = 200_000;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(20);

  /** Where an exponential weight is split for {@link #RULE}. It is negligible after the last. */
  private static final double[] DECAYS = {0, 8, 24, 45};

  private record Piece(double from, double to, Chebyshev survival, Chebyshev integral) {
    Piece(double from, double to, Chebyshev survival) {
      this(from, to, survival, survival.integral());
    }

    double position(double x) {
      return 2 * (x - from) / (to - from) - 1;
    }

    double areaUpTo(double x) {
      return x <= from ? 0 : integral.at(position(x)) * (to - from) / 2;
    }

    /** The integral of exp(-rate u) P(X &gt; x + u) over the rest of this piece. */
    double discounted(double x, double rate) {
      double length = rate * (to - x);
      if (survival.isConstant()) {
        return -Math.expm1(-length) * survival.at(0) / rate;
      }
      double sum = 0;
      for (int part = 1; part < DECAYS.length && DECAYS[part - 1] < length; part++) {
        double half = (Math.min(length, DECAYS[part]) - DECAYS[part - 1]) / 2;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
          double decay = DECAYS[part - 1] + half * (1 + RULE.getPoint(i));
          sum +=
              half * RULE.getWeight(i) * Math.exp(-decay) * survival.at(position(x + decay / rate));
        }
      }
      return Math.max(0, sum / rate);
    }
  }

  private final Distribution law;
  private final double noise;
  private final List<Piece> pieces = new ArrayList<>();
  private final double[] knots;
  private final double[] areaBefore;
  private final double[] areaAfter;
  private final double[] errorBefore;

  public SurvivalTable(Distribution law) {
    this.law = law;
    boolean stepped = law instanceof Discrete || law instanceof Geometric;
    // A survival function that is found as 1 - cdf has no digits below 1e-15.
    noise =
        law instanceof BuiltIn || law.survival(Laws.exceededWith(law, 1e-17)) > 0 ? 1e-300 : 2e-15;
    double[] cuts = cuts(law);
    for (int i = 1; i < cuts.length; i++) {
      if (stepped) {
        pieces.add(new Piece(cuts[i - 1], cuts[i], new Chebyshev(law.survival(cuts[i - 1]))));
      } else {
        fit(cuts[i - 1], cuts[i], 60 + MOST_HALVINGS / cuts.length);
      }
    }
    pieces.sort(Comparator.comparingDouble(Piece::from));
    knots =
        DoubleStream.concat(DoubleStream.of(0), pieces.stream().mapToDouble(Piece::to)).toArray();
    areaBefore = new double[knots.length];
    areaAfter = new double[knots.length];
    errorBefore = new double[knots.length];
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      areaBefore[i + 1] = areaBefore[i] + piece.areaUpTo(piece.to);
      errorBefore[i + 1] = errorBefore[i] + piece.survival.error() * (piece.to - piece.from);
    }
    for (int i = pieces.size() - 1; i >= 0; i--) {
      areaAfter[i] = areaAfter[i + 1] + pieces.get(i).areaUpTo(knots[i + 1]);
    }
  }

  private static double[] cuts(Distribution law) {
    if (law instanceof Discrete atoms) {
      DoubleStream values = IntStream.range(0, atoms.size()).mapToDouble(atoms::value);
      return DoubleStream.concat(DoubleStream.of(0), values.filter(x -> x > 0)).toArray();
    }
    if (law instanceof Geometric) {
      Decline.above(
          MOST_GEOMETRIC_STEPS, Laws.exceededWith(law, 1e-20), "values of a distribution");
      double last = Math.min(MOST_GEOMETRIC_STEPS, Laws.exceededWith(law, 1e-300));
      return IntStream.rangeClosed(0, (int) last).asDoubleStream().toArray();
    }
    return Laws.cuts(law);
  }

  /** Halves the worst piece first, so that a noisy function cannot waste the effort. */
  private void fit(double from, double to, int halvings) {
    var open =
        new PriorityQueue<Piece>(
            Comparator.comparingDouble(piece -> piece.survival.error() * (piece.from - piece.to)));
    open.add(interpolate(from, to));
    for (int left = halvings; !open.isEmpty(); ) {
      Piece piece = open.remove();
      double size = Math.max(Double.MIN_NORMAL, piece.survival.at(-1));
      double width = piece.to - piece.from;
      if (left == 0
          || width < 1e-14 * piece.to
          || piece.to < 1e-18 * law.mean()
          || piece.survival.error() <= noise + 1e-14 * size * (1 - Math.log(size))) {
        pieces.add(piece);
      } else {
        left--;
        open.add(interpolate(piece.from, piece.from + width / 2));
        open.add(interpolate(piece.from + width / 2, piece.to));
      }
    }
  }

  private Piece interpolate(double from, double to) {
    // A jump at the right end belongs to the next piece.
    double last = Math.nextDown(to);
    return new Piece(
        from,
        to,
        Chebyshev.through(x -> law.survival(Math.min(last, from + (to - from) * (1 + x) / 2))));
  }

  public Distribution law() {
    return law;
  }

  /** The absolute error of the distribution's own survival function in the far tail. */
  public double noise() {
    return noise;
  }

  /** The ends of the pieces, in rising order from 0. They include the jumps and kinks. */
  public DoubleStream knots() {
    return Arrays.stream(knots);
  }

  /** Whether some single value has a noticeable probability. */
  public boolean hasAtoms() {
    return law.cdf(0) > 0
        || knots().skip(1).anyMatch(x -> law.survival(x * (1 - 1e-13)) - law.survival(x) > 1e-8);
  }

  /** E[min(X, x)], the integral of the survival function up to x. */
  public double limitedMean(double x) {
    int i = pieceOf(x);
    return i == pieces.size()
        ? areaBefore[i]
        : Math.max(0, areaBefore[i] + pieces.get(i).areaUpTo(x));
  }

  /** An estimate of the absolute error of {@link #limitedMean} up to x. */
  public double error(double x) {
    int i = pieceOf(x);
    return i == pieces.size()
        ? errorBefore[i]
        : errorBefore[i] + pieces.get(i).survival.error() * (x - knots[i]);
  }

  /** E[max(X - x, 0)], the integral of the survival function from x on. */
  public double excessMean(double x) {
    int i = pieceOf(x);
    return meanBeyondReach()
        + (i == pieces.size() ? 0 : Math.max(0, areaAfter[i] - pieces.get(i).areaUpTo(x)));
  }

  /** The part of the mean that a very long tail holds beyond the last knot. */
  public double meanBeyondReach() {
    double missing = law.mean() - areaAfter[0];
    return missing > 1e-11 * law.mean() ? missing : 0;
  }

  /** The integral over u &gt; 0 of exp(-rate u) P(X &gt; x + u), as a function of x. */
  public DoubleUnaryOperator discounted(double rate) {
    double[] atKnots = new double[knots.length];
    DoubleUnaryOperator function =
        x -> {
          int i = pieceOf(x);
          return i == pieces.size()
              ? 0
              : pieces.get(i).discounted(x, rate)
                  + Math.exp(-rate * (knots[i + 1] - x)) * atKnots[i + 1];
        };
    for (int i = pieces.size() - 1; i >= 0; i--) {
      atKnots[i] = function.applyAsDouble(knots[i]);
    }
    return function;
  }

  /** The same integral for x = 0 alone, which is (1 - E[exp(-rate X)]) / rate. */
  public double transform(double rate) {
    return pieces.stream()
        .takeWhile(piece -> rate * piece.from < DECAYS[DECAYS.length - 1])
        .mapToDouble(piece -> Math.exp(-rate * piece.from) * piece.discounted(piece.from, rate))
        .sum();
  }

  private int pieceOf(double x) {
    int found = Arrays.binarySearch(knots, x + 0.0);
    return found >= 0 ? found : -found - 2;
  }
}
