package org.queuecheck.analytic.internal.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;

/** The states that a rule can reach, numbered breadth first, and the rates between them. */
final class Graph {
  private final StateTable states = new StateTable();
  private int[] levels = new int[64];
  private int[] widths = new int[64];
  private int[] firstEdges = new int[64];
  private int[] targets = new int[64];
  private double[] rates = new double[64];
  private int edges;
  private long pairs;

  private Graph() {}

  static <S> Graph explore(Rule<S> rule) {
    var graph = new Graph();
    graph.indexOf(rule, rule.start());
    for (int index = 0; index < graph.size(); index++) {
      int from = index;
      rule.transitions(
          rule.decode(graph.state(from)),
          (next, rate) -> {
            if (rate != 0) {
              graph.link(from, graph.indexOf(rule, next), rate);
            }
          });
      graph.firstEdges = holding(graph.firstEdges, from + 1);
      graph.firstEdges[from + 1] = graph.edges;
    }
    return graph;
  }

  int size() {
    return states.size();
  }

  int[] state(int index) {
    return states.get(index);
  }

  int level(int state) {
    return levels[state];
  }

  /** A state's edges run from here up to the next state's first. None leads back to it. */
  int firstEdge(int state) {
    return firstEdges[state];
  }

  int target(int edge) {
    return targets[edge];
  }

  double rate(int edge) {
    return rates[edge];
  }

  long bytesUsed() {
    return states.bytesUsed()
        + (long) Integer.BYTES
            * (levels.length + widths.length + firstEdges.length + targets.length)
        + (long) Double.BYTES * rates.length;
  }

  /**
   * The states that the chain never leaves once it is among them, from the top level down.
   *
   * @throws DeclinedException if there are several such classes
   */
  int[] recurrentStates() {
    var recurrent = new BitSet();
    mark(recurrentState(), firstEdges, targets, recurrent, new int[size()]);
    long[] keys =
        recurrent.stream()
            .mapToLong(state -> (long) levels[state] << 32 | state)
            .sorted()
            .toArray();
    return IntStream.range(0, keys.length).map(i -> (int) keys[keys.length - 1 - i]).toArray();
  }

  /** If every state leads to one class, the last of the backward searches starts inside it. */
  private int recurrentState() {
    int[] firstInbound = new int[size() + 1];
    for (int edge = 0; edge < edges; edge++) {
      firstInbound[targets[edge]]++;
    }
    for (int state = 0; state < size(); state++) {
      firstInbound[state + 1] += firstInbound[state];
    }
    int[] sources = new int[edges];
    for (int state = 0; state < size(); state++) {
      for (int edge = firstEdges[state]; edge < firstEdges[state + 1]; edge++) {
        sources[--firstInbound[targets[edge]]] = state;
      }
    }
    var seen = new BitSet();
    int[] queue = new int[size()];
    int last = 0;
    for (int state = 0; state < size(); state = seen.nextClearBit(state)) {
      mark(state, firstInbound, sources, seen, queue);
      last = state;
    }
    Decline.unless(
        mark(last, firstInbound, sources, new BitSet(), queue) == size(),
        "its long-run behaviour depends on how it happens to start");
    return last;
  }

  /** Marks and counts the unmarked states that can be reached from one. */
  private static int mark(int start, int[] first, int[] neighbours, BitSet seen, int[] queue) {
    int count = 0;
    queue[count++] = start;
    seen.set(start);
    for (int i = 0; i < count; i++) {
      for (int edge = first[queue[i]]; edge < first[queue[i] + 1]; edge++) {
        if (!seen.get(neighbours[edge])) {
          seen.set(neighbours[edge]);
          queue[count++] = neighbours[edge];
        }
      }
    }
    return count;
  }

  private <S> int indexOf(Rule<S> rule, S state) {
    int known = size();
    int index = states.indexOf(rule.encode(state));
    if (index == known) {
      int level = rule.level(state);
      levels = holding(levels, index);
      levels[index] = level;
      widths = holding(widths, level);
      pairs += 2L * widths[level]++ + 1;
      Budget.PAIRS.check((double) pairs, size());
    }
    return index;
  }

  private void link(int from, int to, double rate) {
    if (to == from) {
      return;
    }
    Budget.TRANSITIONS.check(edges + 1, size());
    if (edges == targets.length) {
      targets = holding(targets, edges);
      rates = Arrays.copyOf(rates, targets.length);
    }
    targets[edges] = to;
    rates[edges++] = rate;
  }

  private static int[] holding(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, index + index / 4);
  }
}
