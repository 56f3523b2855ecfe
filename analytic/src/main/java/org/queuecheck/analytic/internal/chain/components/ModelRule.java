package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.core.Flow;

/**
 * Any model, a station or a network, as a rule: its sources, its stations and the routes between.
 */
final class ModelRule implements Rule<State> {
  private static final double MOST_BATCH_STEPS = 10_000_000;

  private final Parts parts;
  private final List<Arrivals> arrivals;
  private final Routes routes;
  private final Blocking blocking;
  private final boolean hasLabels;
  private final boolean hasTimers;
  private final boolean asksFunction;
  private long batchSteps;

  ModelRule(Parts parts) {
    this.parts = parts;
    List<Flow> flows = parts.model().flows();
    arrivals =
        IntStream.range(0, flows.size()).mapToObj(flow -> new Arrivals(parts, flow)).toList();
    routes = new Routes(parts);
    blocking = new Blocking(parts, routes);
    hasLabels = parts.hasLabels();
    hasTimers = parts.hasTimers();
    asksFunction =
        parts.model().stations().stream()
            .anyMatch(station -> station.serviceByNumber().isPresent());
  }

  @Override
  public State start() {
    return new State(
        State.NONE,
        parts.sources().atStart(),
        Runs.EMPTY,
        parts.stations().stream().map(StationRule::start).toList());
  }

  @Override
  public int level(State state) {
    return state.number();
  }

  @Override
  public boolean takesTime(State state) {
    return state.takesTime();
  }

  @Override
  public int[] encode(State state) {
    State tidy = parts.arranged(state.withSources(state.sources().sorted(code -> code)));
    return (hasLabels && tidy.takesTime() ? parts.arranged(relabelled(tidy)) : tidy).encode();
  }

  @Override
  public State decode(int[] numbers) {
    return State.decode(numbers);
  }

  @Override
  public void transitions(State state, ObjDoubleConsumer<State> next) {
    report(state, Trigger.RATES, next::accept);
  }

  @Override
  public void expiries(State state, ObjDoubleConsumer<State> next) {
    report(state, Trigger.EXPIRY, next::accept);
  }

  @Override
  public Optional<Timer> timer(State state) {
    // A function of the number present may give a time without phases that was not foreseen.
    return hasTimers || asksFunction ? Timers.onlyOneIn(state, parts) : Optional.empty();
  }

  /** Reports all that can happen in a state. */
  void report(State state, Trigger trigger, Events events) {
    if (!state.takesTime()) {
      offer(state, state.arriving(), 1, events);
      return;
    }
    Runs sources = state.sources();
    for (int run = 0; run < sources.runs(); run++) {
      parts.sources().advance(state, run, trigger, events::moved);
      int flow = parts.sources().flow(sources.code(run));
      parts.sources().send(state, run, trigger, (sent, rate) -> offer(sent, flow, rate, events));
    }
    parts.orbits().report(parts, state, trigger, events);
    for (int station = 0; station < parts.stations().size(); station++) {
      parts
          .at(station)
          .report(
              state.at(station),
              new Departures(parts, routes, blocking, state, station, trigger, events));
    }
  }

  private void offer(State state, int flow, double rate, Events events) {
    batchSteps += arrivals.get(flow).offer(state, rate, events);
    Budget.check((double) batchSteps, MOST_BATCH_STEPS, "steps through batches");
  }

  /** Labels batches in order of appearance, so that states which differ only in labels merge. */
  private State relabelled(State state) {
    var labels = new HashMap<Integer, Integer>();
    Map<Integer, Integer> counts = parts.labelCounts(state);
    IntUnaryOperator change =
        mark -> {
          int old = Marks.label(mark);
          return (mark & Marks.TAG)
              + (old == Marks.ALONE || counts.getOrDefault(old, 1) == 1
                  ? Marks.ALONE
                  : labels.computeIfAbsent(old, key -> Marks.ofBatch(labels.size())));
        };
    State result = state;
    for (int station = 0; station < parts.stations().size(); station++) {
      Customers customers = parts.at(station).customers;
      result =
          result.with(
              station,
              state
                  .at(station)
                  .recoded(
                      code -> customers.withMark(code, change.applyAsInt(customers.mark(code)))));
    }
    Orbits orbits = parts.orbits();
    return result.withOrbit(
        state.orbit().map(code -> orbits.withMark(code, change.applyAsInt(orbits.mark(code)))));
  }
}
