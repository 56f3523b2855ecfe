package org.queuecheck.core.internal.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The communicating classes among the first states of a diagram, found by Tarjan's method. */
public final class StateClasses {
  /**
   * States that all lead to each other.
   *
   * @param first the one that is nearest to the start
   * @param isFinal whether it leads to no other class among the first states
   * @param isCut whether it leads beyond the first states
   */
  public record Group(int first, int size, boolean isFinal, boolean isCut) {
    /** Whether the system can never leave it. */
    public boolean isClosed() {
      return isFinal && !isCut;
    }
  }

  private final StateGraph<?> graph;
  private final int count;
  private final List<Group> groups = new ArrayList<>();
  private final int[] groupOf;

  /** Takes so many expanded states. */
  public StateClasses(StateGraph<?> graph, int count) {
    this.graph = graph;
    this.count = count;
    groupOf = new int[count];
    Arrays.fill(groupOf, -1);
    search();
  }

  public List<Group> groups() {
    return groups;
  }

  public boolean contains(Group group, int state) {
    return state >= 0 && state < count && groupOf[state] == groupOf[group.first()];
  }

  /**
   * Refuses a system that can end up in either of two classes. A class that is cut off counts if it
   * reaches from the first half of the depths to the cut, and still has not met the other.
   */
  public void requireOneEnd(boolean countCutOnes) {
    List<Group> ends =
        groups.stream()
            .filter(
                group ->
                    group.isClosed()
                        || (countCutOnes
                            && group.isFinal()
                            && group.size() > 1
                            && 2 * graph.depth(group.first()) < graph.depth(count - 1)))
            .sorted(Comparator.comparingInt(Group::first))
            .limit(2)
            .toList();
    if (ends.size() > 1) {
      throw new IllegalArgumentException(
          "StateModel: there are several closed classes of states. No events lead from "
              + describe(ends.get(0))
              + " to "
              + describe(ends.get(1))
              + ", or back, so the long run depends on chance. Add events between them, or make a"
              + " model of each.");
    }
  }

  private String describe(Group group) {
    return "the state " + States.text(graph.state(group.first()));
  }

  /** A depth-first search on a stack of its own, since a queue's diagram is very deep. */
  private void search() {
    int[] order = new int[count];
    int[] lowest = new int[count];
    int[] edges = new int[count];
    int[] path = new int[count];
    int[] open = new int[count];
    int opened = 0;
    int visits = 0;
    for (int top = 0; top >= 0; ) {
      int state = path[top];
      if (order[state] == 0) {
        order[state] = ++visits;
        lowest[state] = visits;
        open[opened++] = state;
      }
      int[] next = graph.successors(state);
      if (edges[state] == next.length) {
        opened = lowest[state] == order[state] ? close(open, opened, state) : opened;
        top--;
      } else if (next[edges[state]] < count && order[next[edges[state]]] == 0) {
        path[++top] = next[edges[state]];
      } else {
        int other = next[edges[state]++];
        if (other < count && groupOf[other] < 0) {
          lowest[state] = Math.min(lowest[state], lowest[other]);
        }
      }
    }
  }

  /** Makes a class of the open states from a root on, and returns how many stay open. */
  private int close(int[] open, int opened, int root) {
    int from = opened;
    do {
      groupOf[open[--from]] = groups.size();
    } while (open[from] != root);
    int first = root;
    boolean isFinal = true;
    boolean isCut = false;
    for (int i = from; i < opened; i++) {
      first = Math.min(first, open[i]);
      for (int next : graph.successors(open[i])) {
        isCut |= next >= count;
        isFinal &= next >= count || groupOf[next] == groups.size();
      }
    }
    groups.add(new Group(first, opened - from, isFinal, isCut));
    return from;
  }
}
