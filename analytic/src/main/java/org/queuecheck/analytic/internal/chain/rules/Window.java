package org.queuecheck.analytic.internal.chain.rules;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.states.StateClasses;
import org.queuecheck.core.internal.states.StateGraph;

/**
 * The states of a diagram on which one chain is solved: a communicating class among the first so
 * many. Transitions that would leave it are blocked.
 *
 * @param isWhole whether the system ends up in it for good
 */
record Window<S>(
    StateGraph<S> graph,
    StateClasses classes,
    StateClasses.Group group,
    int count,
    boolean isWhole) {
  /** For a passage it is the class of the start, and otherwise the closed or the largest one. */
  static <S> Window<S> of(StateGraph<S> graph, int count, boolean isPassage) {
    var classes = new StateClasses(graph, count);
    boolean complete = graph.isComplete() && count == graph.expanded();
    if (!isPassage) {
      classes.requireOneEnd(false);
    }
    StateClasses.Group group =
        classes.groups().stream()
            .filter(any -> isPassage ? any.first() == 0 : !complete || any.isClosed())
            .max(Comparator.comparingInt(StateClasses.Group::size))
            .orElseThrow();
    return new Window<>(graph, classes, group, count, complete && group.isClosed());
  }

  boolean contains(int state) {
    return classes.contains(group, state);
  }

  IntStream states() {
    return IntStream.range(group.first(), count).filter(this::contains);
  }

  /** Whether the system can be caught for good outside it. */
  boolean missesAClosedClass() {
    return classes.groups().stream().anyMatch(other -> other.isClosed() && !other.equals(group));
  }

  int depth() {
    return graph.depth(count - 1);
  }
}
