package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import org.queuecheck.analytic.internal.Decline;

/** The dense operations that need to skip zeros or to avoid subtraction, as no library's do. */
final class Matrices {
  private Matrices() {}

  /** Adds a multiple of one row to another, from a column on. */
  static void addMultiple(double factor, double[] row, double[] sums, int from) {
    if (factor != 0) {
      for (int j = from; j < sums.length; j++) {
        sums[j] += factor * row[j];
      }
    }
  }

  static double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int i = 0; i < vector.length; i++) {
      addMultiple(Math.abs(vector[i]) < Elimination.TINY ? 0 : vector[i], matrix[i], product, 0);
    }
    return product;
  }

  static double[][] times(double[][] left, double[][] right) {
    return Arrays.stream(left).map(row -> times(row, right)).toArray(double[][]::new);
  }

  static double[][] plus(double[][] left, double[][] right) {
    double[][] sum = Arrays.stream(left).map(double[]::clone).toArray(double[][]::new);
    for (int i = 0; i < sum.length; i++) {
      addMultiple(1, right[i], sum[i], 0);
    }
    return sum;
  }

  static double[] rowSums(double[][] matrix) {
    return Arrays.stream(matrix).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
  }

  /**
   * The mean time in each state before a chain is left, from each state. The diagonal of the rates
   * is ignored, and is rebuilt from the rates of leaving, so that nothing is subtracted.
   */
  static double[][] sojourns(double[][] rates, double[] exits) {
    int size = rates.length;
    double[][] moves = Arrays.stream(rates).map(double[]::clone).toArray(double[][]::new);
    double[] leaving = exits.clone();
    double[][] times = new double[size][size];
    for (int row = 0; row < size; row++) {
      times[row][row] = 1;
      for (int pivot = 0; pivot < row; pivot++) {
        addMultiple(moves[row][pivot], times[pivot], times[row], 0);
        leaving[row] += moves[row][pivot] * leaving[pivot];
        addMultiple(moves[row][pivot], moves[pivot], moves[row], pivot + 1);
      }
      double total = leaving[row] + Arrays.stream(moves[row], row + 1, size).sum();
      Decline.unless(Double.isFinite(1 / total), Balance.TOO_FAR_APART);
      leaving[row] /= total;
      for (int j = 0; j < size; j++) {
        moves[row][j] /= total;
        times[row][j] /= total;
      }
    }
    for (int row = size - 2; row >= 0; row--) {
      for (int later = row + 1; later < size; later++) {
        addMultiple(moves[row][later], times[later], times[row], 0);
      }
    }
    return times;
  }
}
