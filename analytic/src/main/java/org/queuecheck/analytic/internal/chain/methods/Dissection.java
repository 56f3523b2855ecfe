package org.queuecheck.analytic.internal.chain.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;

/**
 * An order of elimination by nested dissection (George). A thin layer of states splits the rest in
 * two, and is eliminated after both halves. A square of n states then costs n^1.5 and not n^2.
 */
final class Dissection {
  private static final int SMALLEST_SPLIT = 12;
  private static final int OUTSIDE = -1;

  /** States that are eliminated together, after those of the parts that they separate. */
  static final class Front {
    final List<Front> parts = new ArrayList<>();
    int[] pivots = {};

    /** The later states that these reach, directly or through the parts. */
    int[] border = {};
  }

  private final SparseMatrix outbound;
  private final SparseMatrix inbound;
  private final int anchor;
  private final Front root = new Front();

  /** The number of the last search that reached each state; OUTSIDE once it has been placed. */
  private final int[] marks;

  private final int[] distances;
  private final BitSet eliminated = new BitSet();
  private final int[] queue;
  private int searches;
  private double work;
  private double stored;
  private double largestFront;
  private final double bytesBefore;

  /** The anchor goes last. If it is a likely state, no chance of reaching a later state is tiny. */
  Dissection(Chain chain, int[] states, int anchor) {
    outbound = chain.rates();
    inbound = outbound.transposed();
    bytesBefore = (double) (chain.bytesUsed() + inbound.bytesUsed() + 60L * chain.size());
    this.anchor = anchor;
    marks = new int[chain.size()];
    distances = new int[chain.size()];
    queue = new int[chain.size()];
    Arrays.fill(marks, OUTSIDE);
    eliminated.set(0, chain.size());
    for (int state : states) {
      marks[state] = state == anchor ? OUTSIDE : 0;
      eliminated.clear(state);
    }
    addParts(root, states);
    root.parts.forEach(this::findBorder);
  }

  /** The fronts that are left when only the anchor is. */
  List<Front> fronts() {
    return root.parts;
  }

  int anchor() {
    return anchor;
  }

  SparseMatrix inbound() {
    return inbound;
  }

  double work() {
    return work;
  }

  double bytes() {
    return bytesBefore + Double.BYTES * (stored + 3 * largestFront * largestFront);
  }

  boolean fits(Budget budget) {
    return work <= budget.work() && Budget.allowsBytes(bytes());
  }

  /** Dissects each connected piece of those states that have not been placed. */
  private void addParts(Front front, int[] states) {
    for (int state : states) {
      if (marks[state] != OUTSIDE) {
        // The last state that a search reaches lies at a far end, where the layers are thin.
        int far = queue[search(state) - 1];
        front.parts.add(dissect(Arrays.copyOf(queue, search(far))));
      }
    }
  }

  /** Takes the states of a piece in the order of their distances. */
  private Front dissect(int[] piece) {
    var front = new Front();
    int middle = distances[piece[piece.length / 2]];
    front.pivots =
        piece.length < SMALLEST_SPLIT
            ? piece
            : Arrays.stream(piece).filter(state -> distances[state] == middle).toArray();
    for (int state : front.pivots) {
      marks[state] = OUTSIDE;
    }
    addParts(front, piece);
    return front;
  }

  /** Searches breadth first among the states not yet placed, and returns how many it reached. */
  private int search(int start) {
    int count = 0;
    queue[count++] = start;
    marks[start] = ++searches;
    distances[start] = 0;
    for (int i = 0; i < count; i++) {
      count = reach(queue[i], inbound, reach(queue[i], outbound, count));
    }
    return count;
  }

  private int reach(int from, SparseMatrix edges, int queued) {
    int count = queued;
    for (int edge = edges.first(from); edge < edges.end(from); edge++) {
      int state = edges.column(edge);
      if (marks[state] != OUTSIDE && marks[state] != searches) {
        marks[state] = searches;
        distances[state] = distances[from] + 1;
        queue[count++] = state;
      }
    }
    return count;
  }

  private void findBorder(Front front) {
    front.parts.forEach(this::findBorder);
    Arrays.stream(front.pivots).forEach(eliminated::set);
    searches++;
    IntStream.Builder border = IntStream.builder();
    IntConsumer add =
        state -> {
          if (!eliminated.get(state) && marks[state] != searches) {
            marks[state] = searches;
            border.add(state);
          }
        };
    front.parts.forEach(part -> Arrays.stream(part.border).forEach(add));
    for (int pivot : front.pivots) {
      for (SparseMatrix edges : List.of(outbound, inbound)) {
        for (int edge = edges.first(pivot); edge < edges.end(pivot); edge++) {
          add.accept(edges.column(edge));
        }
      }
    }
    front.border = border.build().toArray();
    double rest = front.border.length;
    double whole = rest + front.pivots.length;
    work += (whole * whole * whole - rest * rest * rest) / 3;
    stored += (whole * whole - rest * rest) / 2 + 3.0 * front.pivots.length;
    largestFront = Math.max(largestFront, whole);
  }
}
