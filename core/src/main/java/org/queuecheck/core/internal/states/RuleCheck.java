package org.queuecheck.core.internal.states;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;

/**
 * Looks through the first states of a model for mistakes, before anything is simulated or solved.
 */
final class RuleCheck<S> {
  private static final int FIRST_STATES = 10_000;
  private static final double MOST_BYTES = 3e7;
  private static final int REPEATED_CALLS = 1000;

  /** An event that a measure names is sought among this many more states. */
  private static final int FURTHER_STATES = 200_000;

  private static final int NAMES_SHOWN = 20;

  private final Specification<S> model;
  private final Transitions<S> transitions;
  private final StateGraph<S> graph;
  private final boolean needsSteadyState;
  private final Set<String> listed = new LinkedHashSet<>();

  RuleCheck(Specification<S> model, boolean inTime) {
    this.model = model;
    transitions = new Transitions<>(model);
    needsSteadyState = !inTime && !model.rewards().isEmpty();
    List<Quantity.Passage<S>> passages = model.passages();
    graph =
        inTime && !model.rewards().isEmpty()
            ? StateGraph.withDeadEnds(model)
            : new StateGraph<>(
                model,
                needsSteadyState || passages.isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                        state -> passages.stream().anyMatch(passage -> passage.endsIn(state))));
  }

  void run() {
    graph.expand(FIRST_STATES, MOST_BYTES);
    for (int call = 0; call < REPEATED_CALLS; call++) {
      int index = call % graph.expanded();
      if (!graph.isTarget(index)) {
        transitions.requireRepeatable(graph.state(index), transitions.from(graph.state(index)));
      }
    }
    Require.that(
        !model.measures().isEmpty(),
        "StateModel: no measure is declared. Add one with average, probability, frequency or"
            + " meanTimeUntil.");
    if (needsSteadyState) {
      new StateClasses(graph, graph.expanded()).requireOneEnd(true);
    }
    for (Quantity.Reward<S> reward : model.rewards()) {
      if (reward instanceof Quantity.Frequency<S> frequency) {
        frequency.events().forEach(event -> requireListed(frequency, event));
      }
    }
  }

  private void requireListed(Quantity<S> measure, String event) {
    boolean found =
        listed.contains(event)
            || isListedNearby(event)
            || (!graph.isComplete() && isListedFarOut(event));
    Require.that(
        found,
        "StateModel: the measure \"%s\" names the event \"%s\", which no state%s lists. Use one of"
            + " %s.%s",
        measure.measure(),
        event,
        graph.isComplete() ? "" : " that was tried",
        listed.stream().limit(NAMES_SHOWN).toList(),
        graph.isComplete()
            ? " If it cannot happen with these parameters, list it with the rate 0."
            : " If it happens only far from the start, list it in the start state with the rate"
                + " 0.");
  }

  private boolean isListedNearby(String event) {
    return IntStream.range(0, graph.expanded()).anyMatch(index -> lists(graph.state(index), event));
  }

  /** A limit is met by repeating one event, such as an arrival, wherever that is possible. */
  private boolean isListedFarOut(String sought) {
    List<String> repeated = listed.stream().limit(NAMES_SHOWN).toList();
    var random = new SplittableRandom(0);
    for (String name : repeated) {
      var walk = new Transitions<>(model);
      S state = model.start();
      for (int step = 0; step < FURTHER_STATES / repeated.size() && !walk.statesAreHuge(); step++) {
        List<Event<S>> events = needsSteadyState ? walk.onwardFrom(state) : walk.from(state);
        if (events.isEmpty()) {
          break;
        }
        Event<S> taken =
            events.stream()
                .filter(event -> event.name().equals(name))
                .findFirst()
                .orElseGet(() -> events.get(random.nextInt(events.size())));
        state = taken.outcomes().get(random.nextInt(taken.outcomes().size())).next();
        if (lists(state, sought)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean lists(S state, String event) {
    transitions.listing(state).names().forEach(listed::add);
    return listed.contains(event);
  }
}
