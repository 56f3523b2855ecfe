package org.queuecheck.benchmarks.solvers;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** The balance equations of {@link Systems}, written by hand for Commons Math's dense LU. */
final class DenseChain {
  /** The chance of going further above the gate's threshold is under 1e-20. */
  private static final int OVERSHOOT = 100;

  private final double[][] balance;
  private final double[] present;

  private DenseChain(int states) {
    balance = new double[states][states];
    present = new double[states];
  }

  /** A state is the number present and the number in the second phase. */
  static DenseChain erlang(int servers, int sources) {
    int[] start = new int[sources + 2];
    for (int number = 0; number <= sources; number++) {
      start[number + 1] = start[number] + Math.min(number, servers) + 1;
    }
    var chain = new DenseChain(start[sources + 1]);
    for (int number = 0; number <= sources; number++) {
      int busy = Math.min(number, servers);
      for (int second = 0; second <= busy; second++) {
        int state = start[number] + second;
        chain.present[state] = number;
        if (number < sources) {
          chain.add(state, start[number + 1] + second, (sources - number) * Systems.THINK_RATE);
        }
        if (second < busy) {
          chain.add(state, state + 1, (busy - second) * Systems.FIRST_PHASE_RATE);
        }
        if (second > 0) {
          chain.add(state, start[number - 1] + second - 1, second * Systems.SECOND_PHASE_RATE);
        }
      }
    }
    return chain;
  }

  /** The states with an open gate come first, then those with a shut one. */
  static DenseChain batches(int onAt) {
    int offAt = onAt / 2;
    int shift = onAt - offAt - 1;
    int last = onAt + OVERSHOOT + shift;
    var chain = new DenseChain(last + 1);
    for (int state = 0; state <= last; state++) {
      boolean open = state < onAt;
      int number = open ? state : state - shift;
      chain.present[state] = number;
      if (number > 0) {
        chain.add(
            state, state == onAt ? offAt : state - 1, Math.min(number, Systems.BATCH_SERVERS));
      }
      for (int size = 1; size <= Systems.FREE_BATCHES.length; size++) {
        int next = open && number + size < onAt ? number + size : number + size + shift;
        chain.add(state, Math.min(next, last), Systems.FREE_RATE * Systems.FREE_BATCHES[size - 1]);
        if (open) {
          // The gate shuts in the middle of a batch, and refuses the rest of it.
          chain.add(
              state,
              next < onAt ? next : onAt + shift,
              Systems.GATED_RATE * Systems.GATED_BATCHES[size - 1]);
        }
      }
    }
    return chain;
  }

  private void add(int from, int to, double rate) {
    balance[to][from] += rate;
    balance[from][from] -= rate;
  }

  double meanNumber() {
    // One balance equation is redundant, and gives way to the sum of the probabilities.
    int last = present.length - 1;
    Arrays.fill(balance[last], 1);
    var right = new ArrayRealVector(present.length);
    right.setEntry(last, 1);
    return new LUDecomposition(new Array2DRowRealMatrix(balance, false))
        .getSolver()
        .solve(right)
        .dotProduct(new ArrayRealVector(present, false));
  }
}
