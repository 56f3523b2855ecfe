package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;

/**
 * {@link Elimination} without subtraction in the order of a {@link Dissection}. Each front is a
 * dense matrix, which hands the rates among its border states on to the front that encloses it.
 */
final class FrontalElimination {
  /** So many pivot rows stay in the processor's cache while the other rows pass. */
  private static final int BLOCK = 32;

  private final Chain chain;
  private final Dissection order;
  private final double[] totalRates;

  /** For each state: its chance of moving to a later one, and the chances of coming from each. */
  private final double[] leaving;

  private final double[][] inflows;

  /** Each state's place in the front that is being assembled, or -1. */
  private final int[] places;

  private double leastLeaving = 1;

  FrontalElimination(Chain chain, Dissection order) {
    this.chain = chain;
    this.order = order;
    totalRates = IntStream.range(0, chain.size()).mapToDouble(chain.rates()::size).toArray();
    leaving = new double[chain.size()];
    inflows = new double[chain.size()][];
    places = new int[chain.size()];
    Arrays.fill(places, -1);
  }

  Balance solve() {
    order.fronts().forEach(this::eliminate);
    double[] weights = new double[chain.size()];
    weights[order.anchor()] = 1;
    order.fronts().forEach(front -> substituteBack(front, weights));
    Arrays.setAll(
        weights,
        state ->
            weights[state] == 0
                ? 0
                : weights[state] / totalRates[state] * totalRates[order.anchor()]);
    double total =
        IntStream.range(0, weights.length)
            .filter(chain.counted())
            .mapToDouble(state -> weights[state])
            .sum();
    Arrays.setAll(weights, state -> weights[state] / total);
    Decline.unless(Arrays.stream(weights).allMatch(Double::isFinite), Balance.TOO_FAR_APART);
    // What underflowed on the way to a state counts for more if the way back is unlikely.
    return new Balance(
        weights,
        new Accuracy(Balance.ROUNDING, Elimination.TINY * chain.size() / leastLeaving),
        order.work());
  }

  /** Eliminates a front's pivots, and returns the chances among its border. */
  private double[][] eliminate(Dissection.Front front) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    double[][] matrix = assemble(front, front.parts.stream().map(this::eliminate).toList());
    int pivots = front.pivots.length;
    for (int from = 0; from < pivots; from += BLOCK) {
      int to = Math.min(pivots, from + BLOCK);
      for (int row = from; row < matrix.length; row++) {
        reduce(matrix, matrix[row], from, Math.min(row, to));
        if (row < to) {
          leaving[front.pivots[row]] = normalize(matrix[row], row + 1);
        }
      }
    }
    for (int pivot = 0; pivot < pivots; pivot++) {
      double[] column = new double[matrix.length - pivot - 1];
      for (int i = 0; i < column.length; i++) {
        column[i] = matrix[pivot + 1 + i][pivot];
      }
      inflows[front.pivots[pivot]] = column;
    }
    return Arrays.stream(matrix, pivots, matrix.length)
        .map(row -> Arrays.copyOfRange(row, pivots, row.length))
        .toArray(double[][]::new);
  }

  private double[][] assemble(Dissection.Front front, List<double[][]> fromParts) {
    int[] states = statesOf(front);
    for (int i = 0; i < states.length; i++) {
      places[states[i]] = i;
    }
    double[][] matrix = new double[states.length][states.length];
    SparseMatrix out = chain.rates();
    SparseMatrix in = order.inbound();
    for (int pivot : front.pivots) {
      for (int edge = out.first(pivot); edge < out.end(pivot); edge++) {
        if (places[out.column(edge)] >= 0) {
          matrix[places[pivot]][places[out.column(edge)]] += out.value(edge) / totalRates[pivot];
        }
      }
      for (int edge = in.first(pivot); edge < in.end(pivot); edge++) {
        int source = in.column(edge);
        if (places[source] >= front.pivots.length) {
          matrix[places[source]][places[pivot]] += in.value(edge) / totalRates[source];
        }
      }
    }
    for (int part = 0; part < fromParts.size(); part++) {
      int[] border =
          Arrays.stream(front.parts.get(part).border).map(state -> places[state]).toArray();
      for (int i = 0; i < border.length; i++) {
        double[] row = fromParts.get(part)[i];
        for (int j = 0; j < border.length; j++) {
          matrix[border[i]][border[j]] += row[j];
        }
      }
    }
    Arrays.stream(states).forEach(state -> places[state] = -1);
    return matrix;
  }

  /** Passes a row's chances of moving to some pivots on to where those lead, four at a time. */
  private static void reduce(double[][] matrix, double[] row, int from, int to) {
    int pivot = from;
    for (; pivot + 4 <= to; pivot += 4) {
      for (int i = pivot; i < pivot + 3; i++) {
        for (int j = i + 1; j < pivot + 4; j++) {
          row[j] += row[i] * matrix[i][j];
        }
      }
      addFour(row, matrix, pivot);
    }
    for (; pivot < to; pivot++) {
      Matrices.addMultiple(row[pivot], matrix[pivot], row, pivot + 1);
    }
  }

  private static void addFour(double[] row, double[][] matrix, int pivot) {
    double a = row[pivot];
    double b = row[pivot + 1];
    double c = row[pivot + 2];
    double d = row[pivot + 3];
    if (a == 0 && b == 0 && c == 0 && d == 0) {
      return;
    }
    double[] first = matrix[pivot];
    double[] second = matrix[pivot + 1];
    double[] third = matrix[pivot + 2];
    double[] fourth = matrix[pivot + 3];
    for (int j = pivot + 4; j < row.length; j++) {
      row[j] += a * first[j] + b * second[j] + c * third[j] + d * fourth[j];
    }
  }

  private double normalize(double[] row, int from) {
    double sum = 0;
    for (int j = from; j < row.length; j++) {
      sum += row[j];
    }
    Decline.unless(
        Math.abs(sum) >= Math.sqrt(Elimination.TINY) && Double.isFinite(sum),
        Balance.TOO_FAR_APART);
    leastLeaving = Math.min(leastLeaving, Math.abs(sum));
    for (int j = from; j < row.length; j++) {
      row[j] = Math.abs(row[j]) < Elimination.TINY ? 0 : row[j] / sum;
    }
    return sum;
  }

  private void substituteBack(Dissection.Front front, double[] visits) {
    int[] states = statesOf(front);
    for (int pivot = front.pivots.length - 1; pivot >= 0; pivot--) {
      double[] column = inflows[states[pivot]];
      double sum = 0;
      for (int i = 0; i < column.length; i++) {
        sum += visits[states[pivot + 1 + i]] * column[i];
      }
      visits[states[pivot]] = sum / leaving[states[pivot]];
    }
    front.parts.forEach(part -> substituteBack(part, visits));
  }

  private static int[] statesOf(Dissection.Front front) {
    return IntStream.concat(Arrays.stream(front.pivots), Arrays.stream(front.border)).toArray();
  }
}
