package org.queuecheck.core.internal.states;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * The first states of a transition diagram, numbered breadth first from the start. A state is
 * expanded once the states that it leads to are known.
 *
 * @param <S> the states
 */
public final class StateGraph<S> {
  /** The number of a state that has not been met. */
  public static final int UNKNOWN = -1;

  private static final int BYTES_PER_ENTRY = 110;

  private final Transitions<S> transitions;
  private final Optional<Predicate<S>> target;
  private final Map<S, Integer> indices = new HashMap<>();
  private final List<S> states = new ArrayList<>();
  private final List<int[]> successors = new ArrayList<>();
  private int[] depths = new int[64];
  private double bytes;

  /** With a target, the diagram is that of a passage: a target state leads back to the start. */
  public StateGraph(Specification<S> model, Optional<Predicate<S>> target) {
    transitions = new Transitions<>(model);
    this.target = target;
    add(model.start(), 0);
  }

  /** The whole diagram of a system that may come to an end. */
  public static <S> StateGraph<S> withDeadEnds(Specification<S> model) {
    return new StateGraph<>(model, Optional.of(state -> false));
  }

  /** The number of a state, which is added if it is new, and then has no depth. */
  public int include(S state) {
    return add(state, 0);
  }

  /** About how much memory the states take. */
  public double bytes() {
    return bytes;
  }

  /** Expands states until there are so many, all are done, or they take this much memory. */
  public void expand(int count, double mostBytes) {
    while (expanded() < Math.min(count, states.size()) && bytes < mostBytes) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      int from = expanded();
      int[] next =
          isTarget(from)
              ? new int[] {0}
              : Event.possible(events(from))
                  .flatMap(event -> event.outcomes().stream())
                  .mapToInt(outcome -> add(outcome.next(), depths[from] + 1))
                  .toArray();
      bytes += Integer.BYTES * next.length;
      successors.add(next);
    }
  }

  public int expanded() {
    return successors.size();
  }

  public boolean isComplete() {
    return expanded() == states.size();
  }

  public S state(int index) {
    return states.get(index);
  }

  public int indexOf(S state) {
    return indices.getOrDefault(state, UNKNOWN);
  }

  /** The fewest events that lead from the start to a state. */
  public int depth(int index) {
    return depths[index];
  }

  public boolean isTarget(int index) {
    return target.isPresent() && target.get().test(state(index));
  }

  /** The events of a state. They are listed anew, which takes less memory than keeping them. */
  public List<Event<S>> events(int index) {
    return target.isPresent()
        ? transitions.from(state(index))
        : transitions.onwardFrom(state(index));
  }

  int[] successors(int index) {
    return successors.get(index);
  }

  private int add(S state, int depth) {
    int index = indices.computeIfAbsent(state, key -> states.size());
    if (index == states.size()) {
      states.add(state);
      depths = index < depths.length ? depths : Arrays.copyOf(depths, 2 * index);
      depths[index] = depth;
      bytes += (double) (BYTES_PER_ENTRY + transitions.bytesPerState());
    }
    return index;
  }
}
