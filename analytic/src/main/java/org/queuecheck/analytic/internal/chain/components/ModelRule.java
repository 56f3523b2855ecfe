package org.queuecheck.analytic.internal.chain.components;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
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
  private final List<Departures> departures;
  private final boolean hasLabels;
  private final boolean hasTimers;
  private long batchSteps;

  ModelRule(Parts parts) {
    this.parts = parts;
    List<Flow> flows = parts.model().flows();
    arrivals =
        IntStream.range(0, flows.size()).mapToObj(flow -> new Arrivals(parts, flow)).toList();
    departures =
        IntStream.range(0, parts.stations().size())
            .mapToObj(station -> new Departures(parts, station))
            .toList();
    hasLabels = flows.stream().anyMatch(flow -> flow.isClosed() && flow.hasBatches());
    hasTimers = parts.hasTimers();
  }

  @Override
  public State start() {
    return new State(
        State.NONE,
        parts.sources().atStart(),
        Collections.nCopies(parts.stations().size(), StationState.EMPTY));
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
    State tidy = arranged(state.withSources(state.sources().sorted(code -> code)));
    return (hasLabels && tidy.takesTime() ? arranged(relabelled(tidy)) : tidy).encode();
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
    return hasTimers ? Timers.onlyOneIn(state, parts) : Optional.empty();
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
      double rate = sources.count(run) * parts.sources().sendingRate(sources.code(run), trigger);
      if (rate != 0) {
        offer(
            state.withSources(sources.remove(run)),
            parts.sources().flow(sources.code(run)),
            rate,
            events);
      }
    }
    for (int station = 0; station < departures.size(); station++) {
      parts
          .at(station)
          .report(state.at(station), departures.get(station).from(state, trigger, events));
    }
  }

  private void offer(State state, int flow, double rate, Events events) {
    batchSteps += arrivals.get(flow).offer(state, rate, events);
    Budget.check((double) batchSteps, MOST_BATCH_STEPS, "steps through batches");
  }

  private State arranged(State state) {
    State result = state;
    for (int station = 0; station < departures.size(); station++) {
      result = result.with(station, parts.at(station).arrange(state.at(station)));
    }
    return result;
  }

  /** Labels batches in order of appearance, so that states which differ only in labels merge. */
  private State relabelled(State state) {
    var labels = new HashMap<Integer, Integer>();
    IntUnaryOperator change =
        old ->
            old == Marks.ALONE || parts.countMarked(state, mark -> Marks.label(mark) == old) == 1
                ? Marks.ALONE
                : labels.computeIfAbsent(old, key -> Marks.ofBatch(labels.size()));
    State result = state;
    for (int station = 0; station < departures.size(); station++) {
      Customers customers = parts.at(station).customers;
      IntUnaryOperator recode =
          code ->
              customers.withMark(
                  code,
                  change.applyAsInt(Marks.label(customers.mark(code)))
                      + (customers.mark(code) & Marks.TAG));
      StationState here = state.at(station);
      result =
          result.with(
              station,
              here.withLine(here.line().map(recode)).withServing(here.serving().map(recode)));
    }
    return result;
  }
}
