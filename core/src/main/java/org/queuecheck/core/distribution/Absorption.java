package org.queuecheck.core.distribution;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;

/** The numerics of a phase-type law: where its chain is at a time, and how long it runs. */
final class Absorption implements Serializable {
  private static final int MAX_DOUBLINGS = 80;

  private final double[] start;
  private final RealMatrix holdingTimes;
  private final double fastest;

  /** One step of the uniformized chain, with absorption as the last state. */
  private final RealMatrix step;

  /** Entry i is the transition matrix over the time 2^i / fastest. Filled on first use. */
  private transient volatile @Nullable List<RealMatrix> doublings;

  Absorption(double[] start, double[][] generator, double[] exitRates) {
    int phases = start.length;
    requireExit(generator, exitRates);
    this.start = Arrays.copyOf(start, phases + 1);
    fastest = IntStream.range(0, phases).mapToDouble(i -> -generator[i][i]).max().orElseThrow();
    RealMatrix rates = MatrixUtils.createRealMatrix(generator);
    holdingTimes = new LUDecomposition(rates.scalarMultiply(-1), 0).getSolver().getInverse();
    step = MatrixUtils.createRealIdentityMatrix(phases + 1);
    for (int from = 0; from < phases; from++) {
      for (int to = 0; to <= phases; to++) {
        step.addToEntry(from, to, (to < phases ? generator[from][to] : exitRates[from]) / fastest);
      }
    }
  }

  double moment(int order) {
    RealVector weights = new ArrayRealVector(start, 0, start.length - 1);
    for (int i = 1; i <= order; i++) {
      weights = holdingTimes.preMultiply(weights).mapMultiply(i);
    }
    return weights.getL1Norm();
  }

  /** The chance of each phase at a time, then that of absorption, from positive terms alone. */
  double[] stateAt(double time) {
    double steps = Math.min(time * fastest, Math.scalb(1.0, MAX_DOUBLINGS - 1));
    double whole = Math.floor(steps);
    double[] state = advance(start, steps - whole);
    for (RealMatrix doubling : doublings()) {
      if (whole == 0) {
        break;
      }
      if (whole % 2 == 1) {
        state = doubling.preMultiply(state);
      }
      whole = Math.floor(whole / 2);
    }
    return state;
  }

  /** Runs the chain for a Poisson number of steps whose mean is at most 1. */
  private double[] advance(double[] from, double meanSteps) {
    double[] sum = new double[from.length];
    double[] state = from;
    double weight = Math.exp(-meanSteps);
    for (int count = 1; count <= from.length + 20 && weight > 0; count++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * state[i];
      }
      state = step.preMultiply(state);
      weight *= meanSteps / count;
    }
    return sum;
  }

  private List<RealMatrix> doublings() {
    List<RealMatrix> known = doublings;
    if (known == null) {
      double[][] rows = MatrixUtils.createRealIdentityMatrix(start.length).getData();
      RealMatrix unit =
          MatrixUtils.createRealMatrix(
              Arrays.stream(rows).map(row -> advance(row, 1)).toArray(double[][]::new));
      known =
          Stream.iterate(withUnitRows(unit), matrix -> withUnitRows(matrix.multiply(matrix)))
              .limit(MAX_DOUBLINGS)
              .toList();
      doublings = known;
    }
    return known;
  }

  /** Keeps rounding in the row sums from doubling with every squaring. */
  private static RealMatrix withUnitRows(RealMatrix matrix) {
    for (int i = 0; i < matrix.getRowDimension(); i++) {
      RealVector row = matrix.getRowVector(i);
      matrix.setRowVector(i, row.mapDivide(row.getL1Norm()));
    }
    return matrix;
  }

  private static void requireExit(double[][] generator, double[] exitRates) {
    int phases = exitRates.length;
    var leaves = new BitSet();
    for (int round = 0; round < phases; round++) {
      for (int from = leaves.nextClearBit(0); from < phases; from = leaves.nextClearBit(from + 1)) {
        double[] row = generator[from];
        leaves.set(from, exitRates[from] > 0 || leaves.stream().anyMatch(to -> row[to] > 0));
      }
    }
    Require.that(
        leaves.cardinality() == phases,
        "PhaseType: phase %d never leads to absorption. Make the generator row of a phase it"
            + " reaches sum below 0.",
        leaves.nextClearBit(0));
  }
}
