package org.queuecheck.analytic.internal.chain.methods;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;

/**
 * A finite Markov chain whose balance equations are to be solved.
 *
 * @param rates between distinct states
 * @param counted the states whose weights are to sum to 1
 * @param bytesUsed the memory that is already taken
 */
record Chain(SparseMatrix rates, IntUnaryOperator level, IntPredicate counted, long bytesUsed) {
  private static final int WALK_STEPS = 2_000_000;

  int size() {
    return rates.rows();
  }

  /**
   * The states that the chain never leaves once it is among them, from the top level down.
   *
   * @throws DeclinedException if there are several such classes
   */
  int[] recurrentStates() {
    var recurrent = new BitSet();
    mark(recurrentState(), rates, recurrent, new int[size()]);
    long[] keys =
        recurrent.stream()
            .mapToLong(state -> (long) level.applyAsInt(state) << 32 | state)
            .sorted()
            .toArray();
    return IntStream.range(0, keys.length).map(i -> (int) keys[keys.length - 1 - i]).toArray();
  }

  /** A state that is likely rather than rare: the one that a fixed random walk visits most. */
  int likelyState(int start) {
    var random = new SplittableRandom(0);
    int[] visits = new int[size()];
    int state = start;
    int likeliest = start;
    for (int step = 0; step < WALK_STEPS; step++) {
      double rest = random.nextDouble() * rates.size(state);
      int entry = rates.first(state);
      while (entry + 1 < rates.end(state) && rest > Math.abs(rates.value(entry))) {
        rest -= Math.abs(rates.value(entry++));
      }
      state = rates.column(entry);
      likeliest = ++visits[state] > visits[likeliest] ? state : likeliest;
    }
    return likeliest;
  }

  /** If every state leads to one class, the last of the backward searches starts inside it. */
  private int recurrentState() {
    SparseMatrix inbound = rates.transposed();
    var seen = new BitSet();
    int[] queue = new int[size()];
    int last = 0;
    for (int state = 0; state < size(); state = seen.nextClearBit(state)) {
      mark(state, inbound, seen, queue);
      last = state;
    }
    Decline.unless(
        mark(last, inbound, new BitSet(), queue) == size(),
        "its long-run behaviour depends on how it happens to start");
    return last;
  }

  /** Marks and counts the unmarked states that can be reached from one. */
  private static int mark(int start, SparseMatrix edges, BitSet seen, int[] queue) {
    int count = 0;
    queue[count++] = start;
    seen.set(start);
    for (int i = 0; i < count; i++) {
      for (int edge = edges.first(queue[i]); edge < edges.end(queue[i]); edge++) {
        if (!seen.get(edges.column(edge))) {
          seen.set(edges.column(edge));
          queue[count++] = edges.column(edge);
        }
      }
    }
    return count;
  }
}
