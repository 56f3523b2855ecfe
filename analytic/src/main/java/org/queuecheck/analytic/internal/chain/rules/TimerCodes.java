package org.queuecheck.analytic.internal.chain.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.StateGraph;

/** The timers of each state of a diagram, and how a chain times and numbers their distributions. */
final class TimerCodes {
  private static final int MOST_LAWS = 100_000;

  private final StateGraph<?> graph;
  private final Function<Distribution, Optional<Phases>> phasesOf;
  private final Map<Distribution, Integer> numbers = new HashMap<>();
  private final List<Distribution> laws = new ArrayList<>();
  private final List<Optional<Phases>> phases = new ArrayList<>();
  private final Map<List<RunningTimer>, List<RunningTimer>> distinct = new HashMap<>();
  private final List<List<RunningTimer>> listed = new ArrayList<>();

  /** A distribution for which the function gives no phases is timed exactly. */
  TimerCodes(StateGraph<?> graph, Function<Distribution, Optional<Phases>> phasesOf) {
    this.graph = graph;
    this.phasesOf = phasesOf;
  }

  /** The timers that an expanded state lists, all of them new. */
  List<RunningTimer> listedIn(int state) {
    while (listed.size() <= state) {
      listed.add(
          graph.isTarget(listed.size())
              ? List.of()
              : distinct.computeIfAbsent(
                  RunningTimer.listedIn(graph.events(listed.size())), key -> key));
    }
    return listed.get(state);
  }

  int numberOf(Distribution law) {
    return numbers.computeIfAbsent(
        law,
        key -> {
          Budget.check(laws.size(), MOST_LAWS, "different distributions");
          phases.add(law.mean() == 0 ? Optional.empty() : phasesOf.apply(law));
          laws.add(law);
          return laws.size() - 1;
        });
  }

  Distribution law(int number) {
    return laws.get(number);
  }

  Optional<Phases> phases(RunningTimer timer) {
    return phases.get(numberOf(timer.law()));
  }

  /** The one timer without phases among some. */
  Optional<RunningTimer> exactOneOf(List<RunningTimer> timers) {
    Optional<RunningTimer> found = Optional.empty();
    for (RunningTimer timer : timers) {
      if (!timer.isImmediate() && phases(timer).isEmpty()) {
        if (found.isPresent()) {
          throw new DeclinedException(
              "it needs at most one timer without phases to run at once, and here \""
                  + found.get().name()
                  + "\" and \""
                  + timer.name()
                  + "\" do");
        }
        found = Optional.of(timer);
      }
    }
    return found;
  }
}
