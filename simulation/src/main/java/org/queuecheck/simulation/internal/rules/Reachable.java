package org.queuecheck.simulation.internal.rules;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuecheck.core.internal.states.Event;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.Transitions;

/** All states that a model can reach, if they are few. A reward that none of them earns is 0. */
final class Reachable<S> {
  private static final double MOST_BYTES = 1e7;

  private final Map<S, List<String>> events = new HashMap<>();
  private final Map<S, List<S>> successors = new HashMap<>();
  private final boolean complete;

  Reachable(Specification<S> model) {
    var transitions = new Transitions<>(model);
    var waiting = new ArrayDeque<>(List.of(model.start()));
    double bytes = 0;
    while (!waiting.isEmpty() && bytes < MOST_BYTES) {
      S state = waiting.remove();
      if (!events.containsKey(state)) {
        List<Event<S>> listed = transitions.from(state);
        events.put(state, listed.stream().map(Event::name).toList());
        successors.put(
            state,
            listed.stream()
                .flatMap(event -> event.outcomes().stream())
                .map(outcome -> outcome.next())
                .toList());
        for (Event<S> event : listed) {
          event.outcomes().forEach(outcome -> waiting.add(outcome.next()));
          bytes += (double) (event.outcomes().size() * transitions.bytesPerState());
        }
      }
    }
    complete = waiting.isEmpty();
  }

  /** Whether the states are known to be finitely many. */
  boolean isFinite() {
    return complete;
  }

  /** The most by which one event changes a reward, among the states that were listed. */
  double largestStep(Quantity.Reward<S> reward) {
    return successors.entrySet().stream()
        .flatMapToDouble(
            from ->
                from.getValue().stream()
                    .mapToDouble(to -> Math.abs(reward.in(to) - reward.in(from.getKey()))))
        .max()
        .orElse(0);
  }

  boolean neverEarns(Quantity.Reward<S> reward) {
    return complete
        && events.entrySet().stream()
            .allMatch(
                state ->
                    reward.in(state.getKey()) == 0
                        && state.getValue().stream().allMatch(event -> reward.on(event) == 0));
  }
}
