package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;

/**
 * The elimination of Grassmann, Taksar and Heyman (GTH), row by row within the matrix's skyline. It
 * never subtracts, so without negative rates every result has a small relative error.
 *
 * <p>Rows are states from the top level down, so a row reaches only as far as its neighbouring
 * levels. Each is divided by its total rate, which takes the unit of time out of the arithmetic.
 */
final class Elimination {
  /** Chances below this are on the edge of underflow. */
  static final double TINY = 1e-305;

  private static final double[] NONE = {};
  private static final int BYTES_PER_ROW = 90;

  private static final double ROUNDING_PER_LEVEL = 5e-16;
  private static final double NEGLIGIBLE = 1e-295;

  private final Chain chain;
  private final SparseMatrix rates;
  private final int[] states;
  private final int[] rowOf;

  /** The first column of each row. */
  private final int[] first;

  /** The first column of each row or any later one: no earlier row's exits are needed again. */
  private final int[] firstNeeded;

  private double multiplications;
  private double bytes;
  private boolean metTiny;

  /** Plans the elimination of a closed class, whose states are given from the top level down. */
  Elimination(Chain chain, int[] states) {
    this.chain = chain;
    rates = chain.rates();
    this.states = states;
    int size = states.length;
    rowOf = new int[chain.size()];
    for (int row = 0; row < size; row++) {
      rowOf[states[row]] = row;
    }
    first = new int[size];
    long[] exitsBefore = new long[size + 1];
    int last = 0;
    for (int row = 0; row < size; row++) {
      first[row] = row;
      for (int edge = rates.first(states[row]); edge < rates.end(states[row]); edge++) {
        first[row] = Math.min(first[row], rowOf[rates.column(edge)]);
        last = Math.max(last, rowOf[rates.column(edge)]);
      }
      exitsBefore[row + 1] = exitsBefore[row] + Math.max(0, last - row);
    }
    firstNeeded = first.clone();
    for (int row = size - 2; row >= 0; row--) {
      firstNeeded[row] = Math.min(first[row], firstNeeded[row + 1]);
    }
    countCost(exitsBefore);
  }

  private void countCost(long[] exitsBefore) {
    long entries = 0;
    long mostHeld = 0;

    for (int row = 0; row < states.length; row++) {
      entries += row - first[row];
      mostHeld = Math.max(mostHeld, entries + exitsBefore[row + 1] - exitsBefore[firstNeeded[row]]);
      multiplications += (double) (exitsBefore[row] - exitsBefore[first[row]]);
    }
    bytes =
        (double)
            (chain.bytesUsed() + (long) BYTES_PER_ROW * states.length + Double.BYTES * mostHeld);
  }

  double work() {
    return multiplications;
  }

  double bytes() {
    return bytes;
  }

  boolean fits(Budget budget) {
    return multiplications <= budget.work() && Budget.allowsBytes(bytes);
  }

  Balance solve() {
    IntPredicate counted = row -> chain.counted().test(states[row]);
    double[] shares = weights(0).sharesOf(counted);
    Decline.unless(Arrays.stream(shares).allMatch(Double::isFinite), Balance.TOO_FAR_APART);
    if (metTiny) {
      // A passage too unlikely for a double still matters if the way back is less likely yet.
      double[] roundedUp = weights(TINY).sharesOf(counted);
      Decline.unless(
          IntStream.range(0, states.length)
              .allMatch(
                  row ->
                      Math.abs(roundedUp[row] - shares[row])
                          <= Balance.ROUNDING * Math.abs(shares[row]) + NEGLIGIBLE),
          "it passes between its modes too rarely for double precision. Bring the thresholds closer"
              + " together");
    }
    double[] byState = new double[chain.size()];
    for (int row = 0; row < states.length; row++) {
      byState[states[row]] = shares[row];
    }
    return new Balance(
        byState,
        new Accuracy(
            Balance.ROUNDING + ROUNDING_PER_LEVEL * chain.level().applyAsInt(states[0]), 0),
        multiplications);
  }

  /**
   * The states' stationary weights, with this value in place of each chance below {@link #TINY}.
   */
  private WideVector weights(double forTiny) {
    int size = states.length;
    double[][] inflows = new double[size][];
    double[][] exits = new double[size][];
    double[] leaving = new double[size];
    double[] work = new double[size];
    int freed = 0;
    for (int row = 0; row < size; row++) {
      for (; freed < firstNeeded[row]; freed++) {
        exits[freed] = NONE;
      }
      int last = load(row, work);
      for (int earlier = first[row]; earlier < row; earlier++) {
        if (work[earlier] != 0) {
          addMultiple(work[earlier], exits[earlier], work, earlier + 1);
          last = Math.max(last, earlier + exits[earlier].length);
        }
      }
      inflows[row] = Arrays.copyOfRange(work, first[row], row);
      exits[row] = Arrays.copyOfRange(work, row + 1, last + 1);
      Arrays.fill(work, first[row], last + 1, 0);
      leaving[row] = row == size - 1 ? 1 : normalize(exits[row], forTiny);
    }
    return substituteBack(inflows, leaving);
  }

  /** Spreads a row's chances over the work vector, and returns its last column. */
  private int load(int row, double[] work) {
    double total = totalRate(row);
    int last = row;
    for (int edge = rates.first(states[row]); edge < rates.end(states[row]); edge++) {
      int column = rowOf[rates.column(edge)];
      work[column] += rates.value(edge) / total;
      last = Math.max(last, column);
    }
    return last;
  }

  private double totalRate(int row) {
    double total = rates.size(states[row]);
    return total == 0 ? 1 : total;
  }

  private static void addMultiple(double factor, double[] values, double[] sums, int offset) {
    for (int i = 0; i < values.length; i++) {
      sums[offset + i] += factor * values[i];
    }
  }

  /** Turns the chances of leaving for each later row into shares of their sum, which it returns. */
  private double normalize(double[] exits, double forTiny) {
    double sum = 0;
    for (double exit : exits) {
      sum += exit;
    }
    Decline.unless(Math.abs(sum) >= TINY && Double.isFinite(sum), Balance.TOO_FAR_APART);
    for (int i = 0; i < exits.length; i++) {
      exits[i] /= sum;
      if (exits[i] != 0 && Math.abs(exits[i]) < TINY) {
        exits[i] = Math.copySign(forTiny, exits[i]);
        metTiny = true;
      }
    }
    return sum;
  }

  private WideVector substituteBack(double[][] inflows, double[] leaving) {
    var weights = new WideVector(states.length);
    weights.setToOne(states.length - 1);
    for (int row = states.length - 1; row >= 0; row--) {
      weights.divide(row, leaving[row]);
      for (int i = 0; i < inflows[row].length; i++) {
        weights.addMultiple(first[row] + i, inflows[row][i], row);
      }
      weights.divide(row, totalRate(row));
    }
    return weights;
  }
}
