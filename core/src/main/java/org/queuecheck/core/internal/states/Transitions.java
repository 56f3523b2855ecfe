package org.queuecheck.core.internal.states;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.queuecheck.core.distribution.BuiltIn;
import org.queuecheck.core.distribution.Distribution;

/**
 * Asks a state model's rule for the events of states. It is for one thread.
 *
 * @param <S> the states
 */
public final class Transitions<S> {
  /** The rule is asked a second time for one state in so many, to see that it says the same. */
  private static final int CALLS_PER_CHECK = 32;

  private static final int MOST_LAWS = 10_000;

  /** No state of a stable system needs more values, beyond a multiple of those at the start. */
  private static final int LARGEST_STATE = 5000;

  private final Specification<S> model;
  private final long largest;
  private final Map<List<Object>, Distribution> ownLaws = new HashMap<>();
  private long calls;
  private long recentSize;

  public Transitions(Specification<S> model) {
    this.model = model;
    recentSize = States.size(model.start());
    largest = LARGEST_STATE + 4 * recentSize;
  }

  /** The events of a state, in the order of listing. A dead end has none. */
  public List<Event<S>> from(S state) {
    List<Event<S>> events = listing(state).events(this::canonical);
    if (calls++ % CALLS_PER_CHECK == 0) {
      requireRepeatable(state, events);
      recentSize = States.size(state);
    } else if (calls < CALLS_PER_CHECK || statesAreHuge()) {
      // A state that doubles in each step would fill the heap between two checks.
      recentSize = States.size(state);
    }
    return events;
  }

  /** The events of a state that a system with a steady state must be able to leave. */
  public List<Event<S>> onwardFrom(S state) {
    List<Event<S>> events = from(state);
    if (events.isEmpty()) {
      throw States.mistake(
          state,
          "no event can happen. It is a dead end, so long-run measures mean nothing. List an event"
              + " that leaves it, or ask only for meanTimeUntil and figures in time.");
    }
    return events;
  }

  /** About how many bytes each of the latest states takes. */
  public long bytesPerState() {
    return 32 + 12 * recentSize;
  }

  /** Whether the states have grown so large that the system seems to drift away. */
  public boolean statesAreHuge() {
    return recentSize > largest;
  }

  Listing<S> listing(S state) {
    return new Listing<>(model.rule(), state);
  }

  void requireRepeatable(S state, List<Event<S>> events) {
    List<Event<S>> again = listing(state).events(this::canonical);
    for (int i = 0; i < Math.max(events.size(), again.size()); i++) {
      Event<S> event = (i < events.size() ? events : again).get(i);
      if (i >= Math.min(events.size(), again.size())
          || !event.equals(again.get(i))
          || event.outcomes().hashCode() != again.get(i).outcomes().hashCode()) {
        throw States.mistake(
            state,
            "the event \""
                + event.name()
                + "\" "
                + event.outcomes().stream()
                    .flatMap(outcome -> States.typeWithoutEquals(outcome.next()).stream())
                    .findFirst()
                    .map(
                        type ->
                            "leads to a state that cannot be compared, as "
                                + type.getSimpleName()
                                + " lacks equals or hashCode. Use records and lists, and no"
                                + " arrays.")
                    .orElse(
                        "differs from one call of the rule to the next. A rule must not be random"
                            + " or keep a memory, and states need equals and hashCode. Give random"
                            + " outcomes with to(chance, state)."));
      }
    }
  }

  /** A rule may build a user's own distribution anew in each call, and equal ones must be told. */
  private Distribution canonical(Distribution law) {
    if (law instanceof BuiltIn) {
      return law;
    }
    if (ownLaws.size() > MOST_LAWS && calls % CALLS_PER_CHECK == 1) {
      ownLaws.clear();
    }
    double mean = law.mean();
    return ownLaws.computeIfAbsent(
        List.of(
            law.getClass(),
            mean,
            law.cdf(0.1 * mean),
            law.cdf(0.7 * mean),
            law.cdf(1.1 * mean),
            law.cdf(3 * mean),
            law.survival(20 * mean)),
        key -> law);
  }
}
