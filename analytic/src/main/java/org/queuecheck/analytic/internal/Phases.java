package org.queuecheck.analytic.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.distribution.Weibull;

/**
 * A law as exponential phases. A fitted law may have negative "probabilities" and "rates": they
 * cancel in every figure that is summed over phases.
 */
public final class Phases {
  private static final int MOST_ERLANG_PHASES = 50;

  private final double[] start;
  private final double[][] moves;
  private final double[] exit;

  /** Takes the start weights, the rates between distinct phases, and the exit rates. */
  public Phases(double[] start, double[][] moves, double[] exit) {
    this.start = start;
    this.moves = moves;
    this.exit = exit;
  }

  /** The phases of a law that has them: exponential, Erlang or phase-type. */
  public static Optional<Phases> of(Distribution law) {
    if (law instanceof PhaseType type) {
      int size = type.phases();
      double[][] moves = new double[size][size];
      for (int i = 0; i < size; i++) {
        int from = i;
        Arrays.setAll(moves[from], to -> to == from ? 0 : type.rate(from, to));
      }
      return Optional.of(
          new Phases(
              IntStream.range(0, size).mapToDouble(type::start).toArray(),
              moves,
              IntStream.range(0, size).mapToDouble(type::exitRate).toArray()));
    }
    if (law instanceof Exponential exponential) {
      return erlang(1, exponential.rate());
    }
    if (law instanceof Gamma gamma
        && gamma.shape() < MOST_ERLANG_PHASES + 0.5
        && Math.abs(gamma.shape() / Math.rint(gamma.shape()) - 1) < 1e-14) {
      return erlang((int) Math.rint(gamma.shape()), 1 / gamma.scale());
    }
    if (law instanceof Weibull weibull && Math.abs(weibull.shape() - 1) < 1e-14) {
      return erlang(1, 1 / weibull.scale());
    }
    return Optional.empty();
  }

  /** The rate of a law that is exponential, by whatever name. */
  public static Optional<Double> exponentialRate(Distribution law) {
    return of(law).filter(phases -> phases.size() == 1).map(phases -> phases.exit(0));
  }

  private static Optional<Phases> erlang(int phases, double rate) {
    return of(PhaseType.series(DoubleStream.generate(() -> rate).limit(phases).toArray()));
  }

  public int size() {
    return start.length;
  }

  public double start(int phase) {
    return start[phase];
  }

  /** The rate from one phase to another, 0 for the same. */
  public double move(int from, int to) {
    return moves[from][to];
  }

  public double exit(int phase) {
    return exit[phase];
  }

  /** The start weights of all phases. */
  public double[] starts() {
    return start.clone();
  }

  /** The rates between phases, with each phase's total rate negated on the diagonal. */
  public RealMatrix generator() {
    RealMatrix generator = MatrixUtils.createRealMatrix(moves);
    for (int phase = 0; phase < size(); phase++) {
      generator.setEntry(phase, phase, -exit[phase] - Arrays.stream(moves[phase]).sum());
    }
    return generator;
  }
}
