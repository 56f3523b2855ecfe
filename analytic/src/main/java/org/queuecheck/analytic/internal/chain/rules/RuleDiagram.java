package org.queuecheck.analytic.internal.chain.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.Event;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.StateGraph;

/**
 * A diagram that a state model's measures need: that of its long run, or that of one passage.
 *
 * @param <S> the states
 */
public record RuleDiagram<S>(
    Specification<S> model, Optional<Quantity.Passage<S>> passage, StateGraph<S> graph) {
  private static final int FIRST_STATES = 3000;
  private static final double MOST_BYTES = 1e7;

  /** Solves a diagram, or declines it. */
  @FunctionalInterface
  public interface Method {
    Solution solve(RuleDiagram<?> diagram);
  }

  /**
   * Solves the first diagram of a model at once, and the others when their measures are asked for.
   */
  public static <S> Solution solveEach(String name, Specification<S> model, Method method) {
    model.checked();
    var solved = new HashMap<Optional<Quantity.Passage<S>>, Solution>();
    Optional<Quantity.Passage<S>> first =
        model.rewards().isEmpty()
            ? model.passages().stream()
                .filter(passage -> !passage.endsIn(model.start()))
                .findFirst()
            : Optional.empty();
    if (first.isPresent() || !model.rewards().isEmpty()) {
      solved.put(first, method.solve(of(model, first)));
    }
    return measure ->
        model
            .find(model.resolve(measure))
            .flatMap(
                quantity -> {
                  Optional<Quantity.Passage<S>> passage =
                      quantity instanceof Quantity.Passage<S> own
                          ? Optional.of(own)
                          : Optional.empty();
                  if (passage.filter(own -> own.endsIn(model.start())).isPresent()) {
                    return Optional.of(Answer.exact(name, 0, 0));
                  }
                  synchronized (solved) {
                    return solved
                        .computeIfAbsent(passage, key -> unlessDeclined(method, of(model, key)))
                        .find(quantity.measure());
                  }
                });
  }

  /** The diagram of a system that may come to an end. */
  public static <S> RuleDiagram<S> inTime(Specification<S> model) {
    StateGraph<S> graph = StateGraph.withDeadEnds(model.checkedInTime());
    graph.expand(FIRST_STATES, MOST_BYTES);
    return new RuleDiagram<>(model, Optional.empty(), graph);
  }

  private static Solution unlessDeclined(Method method, RuleDiagram<?> diagram) {
    try {
      return method.solve(diagram);
    } catch (DeclinedException declined) {
      return measure -> Optional.empty();
    }
  }

  private static <S> RuleDiagram<S> of(
      Specification<S> model, Optional<Quantity.Passage<S>> passage) {
    var graph = new StateGraph<>(model, passage.<Predicate<S>>map(own -> own::endsIn));
    graph.expand(FIRST_STATES, MOST_BYTES);
    return new RuleDiagram<>(model, passage, graph);
  }

  /** Solves it exactly. A distribution for which the function gives no phases is timed as it is. */
  public RuleChains<S> exactly(
      String method, Function<Distribution, Optional<Phases>> phases, Budget budget) {
    return new RuleChains<>(method, this, phases, budget, true);
  }

  /** Solves it with fitted phases. */
  public RuleChains<S> withFits(
      String method, Function<Distribution, Phases> phases, Budget budget) {
    Ties.startTogether(RunningTimer.listedIn(graph.events(0)));
    return new RuleChains<>(method, this, phases.andThen(Optional::of), budget, false);
  }

  /** The distribution of each timer without phases in the first states, once for each name. */
  public List<Distribution> generalTimes() {
    return firstStates()
        .flatMap(events -> RunningTimer.listedIn(events).stream())
        .distinct()
        .filter(RunningTimer::isGeneral)
        .map(RunningTimer::law)
        .toList();
  }

  /** The rates of the other events in each of the first states, timers with phases included. */
  public Stream<double[]> rates() {
    return firstStates()
        .map(
            events ->
                events.stream()
                    .mapToDouble(
                        event ->
                            event.timer() == null
                                ? event.rate()
                                : event.isImmediate() || Phases.of(event.timer()).isEmpty()
                                    ? 0
                                    : 1 / event.timer().mean())
                    .filter(rate -> rate > 0)
                    .toArray());
  }

  private Stream<List<Event<S>>> firstStates() {
    return IntStream.range(0, Math.min(FIRST_STATES, graph.expanded()))
        .filter(state -> !graph.isTarget(state))
        .mapToObj(graph::events);
  }
}
