package org.queuecheck.analytic.internal.chain;

import java.util.List;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.Customers.Stage;
import org.queuecheck.core.Flow;

/** The transitions of a single station: arrivals, changes of phase, departures and giving up. */
final class StationRule implements Rule<State> {
  private final Layout layout;
  private final Customers customers;
  private final Servers servers;
  private final List<Arrivals> arrivals;
  private final boolean hasLabels;
  private long batchSteps;

  StationRule(Layout layout) {
    this.layout = layout;
    customers = layout.customers();
    servers = layout.servers();
    List<Flow> flows = layout.model().flows();
    arrivals =
        IntStream.range(0, flows.size()).mapToObj(flow -> new Arrivals(layout, flow)).toList();
    hasLabels = flows.stream().anyMatch(flow -> flow.isClosed() && flow.hasBatches());
  }

  @Override
  public State start() {
    return new State(0, State.NONE, layout.sources().atStart(), Runs.EMPTY, Runs.EMPTY, 0);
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
    State tidy = servers.arrange(state.withSources(state.sources().sorted(code -> code)));
    return (hasLabels && tidy.takesTime() ? servers.arrange(customers.relabel(tidy)) : tidy)
        .encode();
  }

  @Override
  public State decode(int[] numbers) {
    return State.decode(numbers);
  }

  @Override
  public void transitions(State state, ObjDoubleConsumer<State> next) {
    report(state, next::accept);
  }

  /** Reports all that can happen in a state. */
  void report(State state, Events events) {
    if (!state.takesTime()) {
      offer(state, state.arriving(), 1, events);
      return;
    }
    Runs sources = state.sources();
    for (int run = 0; run < sources.runs(); run++) {
      layout.sources().advance(state, run, events::moved);
      double rate = sources.count(run) * layout.sources().sendingRate(sources.code(run));
      if (rate != 0) {
        offer(
            state.withSources(sources.remove(run)),
            layout.sources().flow(sources.code(run)),
            rate,
            events);
      }
    }
    for (int run = 0; run < state.serving().runs(); run++) {
      serve(state, run, events);
    }
    for (int run = 0; run < state.line().runs(); run++) {
      if (!customers.stage(state.line().code(run)).started()) {
        wearPatience(state, run, events);
      }
    }
  }

  private void offer(State state, int flow, double rate, Events events) {
    batchSteps += arrivals.get(flow).offer(state, rate, events);
    Budget.BATCH_STEPS.check((double) batchSteps);
  }

  private void serve(State state, int run, Events events) {
    Runs serving = state.serving();
    double speed = servers.speed(state);
    changePhase(
        serving,
        run,
        servers.keepsOrderInService(serving.code(run)),
        (changed, rate) -> events.moved(state.withServing(changed), speed * rate));
    leave(
        serving,
        run,
        state::withServing,
        speed,
        events,
        (next, rate) -> servers.callNext(next, rate, events::moved));
  }

  private void wearPatience(State state, int run, Events events) {
    changePhase(
        state.line(),
        run,
        servers.keepsOrderInLine(),
        (changed, rate) -> events.moved(state.withLine(changed), rate));
    leave(state.line(), run, state::withLine, 1, events, events::moved);
  }

  private void changePhase(Runs runs, int run, boolean keepsOrder, ObjDoubleConsumer<Runs> next) {
    Stage stage = customers.stage(runs.code(run));
    int places = keepsOrder ? runs.count(run) : 1;
    int membersPerPlace = keepsOrder ? 1 : runs.count(run);
    for (int phase = 0; phase < stage.phases().size(); phase++) {
      double rate = membersPerPlace * stage.phases().move(stage.phase(), phase);
      for (int place = 0; rate != 0 && place < places; place++) {
        next.accept(runs.replace(run, place, customers.inPhase(runs.code(run), phase)), rate);
      }
    }
  }

  /** Lets one member of a run leave. Its source thinks again if it waits for no one else. */
  private void leave(
      Runs runs,
      int run,
      Function<Runs, State> placed,
      double speed,
      Events events,
      ObjDoubleConsumer<State> next) {
    Stage stage = customers.stage(runs.code(run));
    double rate = speed * runs.count(run) * stage.phases().exit(stage.phase());
    if (rate == 0) {
      return;
    }
    events.left(stage, rate);
    State rest = placed.apply(runs.remove(run));
    State state = layout.switches().onChange(rest, rest.number());
    int family = stage.kind().family();
    int label = customers.label(runs.code(run));
    boolean closed =
        family != layout.families().ofTagged() && layout.model().flows().get(family).isClosed();
    if (closed
        && (label == Customers.ALONE
            || state.countWhere(code -> customers.label(code) == label) == 0)) {
      layout.sources().restart(state, family, rate, next);
    } else {
      next.accept(state, rate);
    }
  }
}
