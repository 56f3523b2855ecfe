package org.queuecheck.analytic.internal.chain.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.EvolvingRule;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.core.internal.states.Event;
import org.queuecheck.core.internal.states.StateGraph;

/** A state model, within a window or whole, as a rule of the general state space. */
final class TimedRule<S> implements EvolvingRule<TimedState> {
  private static final int MOST_IMMEDIATE_STEPS = 100_000;

  /** A loop of immediate events is left once this little of its chance remains. */
  private static final double NEGLIGIBLE = 1e-18;

  private static final int STEPS_BEFORE_NEGLECT = 1000;

  /** Hears what can happen in a state, each thing with its rate or its probability. */
  interface Listener {
    void moved(TimedState next, double weight);

    default void fired(String event, double weight) {}

    /** A transition would have left the window. */
    default void blocked(double weight) {}

    /** A passage has ended, and the next begins. */
    default void arrived(double weight) {}

    /** Several timers without phases of their own start in one instant. */
    default void startedTogether() {}
  }

  /** Empty if every state is taken in as it is reached. */
  private final Optional<Window<S>> window;

  private final StateGraph<S> graph;
  private final TimerCodes codes;

  TimedRule(Window<S> window, TimerCodes codes) {
    this.window = Optional.of(window);
    this.codes = codes;
    graph = window.graph();
  }

  TimedRule(StateGraph<S> graph, TimerCodes codes) {
    window = Optional.empty();
    this.codes = codes;
    this.graph = graph;
  }

  @Override
  public void starts(ObjDoubleConsumer<TimedState> next) {
    var first = new Instant(new TimedState(0, 0, List.of()), false, next::accept);
    first.enter(0, List.of(), 1);
    first.finish(1);
  }

  /** Any state of the window will do, since only the long run counts. */
  @Override
  public TimedState start() {
    int index =
        window
            .orElseThrow()
            .states()
            .filter(
                state ->
                    !graph.isTarget(state)
                        && codes.listedIn(state).stream().noneMatch(RunningTimer::isImmediate))
            .findFirst()
            .orElseThrow(() -> new DeclinedException("no time passes in it"));
    var starts = new ArrayList<List<RunningTimer>>();
    startTimers(codes.listedIn(index), 0, 1, (timers, weight) -> starts.add(timers));
    return new TimedState(index, 0, starts.get(0));
  }

  @Override
  public void transitions(TimedState state, ObjDoubleConsumer<TimedState> next) {
    report(state, false, next::accept);
  }

  @Override
  public void expiries(TimedState state, ObjDoubleConsumer<TimedState> next) {
    report(state, true, next::accept);
  }

  @Override
  public Optional<Rule.Timer> timer(TimedState state) {
    return codes
        .exactOneOf(state.timers())
        .map(
            timer ->
                new Rule.Timer(List.of(timer.name(), timer.law(), state.round()), timer.law()));
  }

  @Override
  public int level(TimedState state) {
    return graph.depth(state.index());
  }

  @Override
  public int[] encode(TimedState state) {
    int[] numbers = new int[2 + 2 * state.timers().size()];
    numbers[0] = state.index();
    numbers[1] = state.round();
    for (int i = 0; i < state.timers().size(); i++) {
      numbers[2 + 2 * i] = codes.numberOf(state.timers().get(i).law());
      numbers[3 + 2 * i] = state.timers().get(i).phase();
    }
    return numbers;
  }

  @Override
  public TimedState decode(int[] numbers) {
    List<RunningTimer> listed = codes.listedIn(numbers[0]);
    var timers = new ArrayList<RunningTimer>(listed.size());
    for (int i = 0; i < listed.size(); i++) {
      timers.add(
          new RunningTimer(
              listed.get(i).name(), codes.law(numbers[2 + 2 * i]), numbers[3 + 2 * i]));
    }
    return new TimedState(numbers[0], numbers[1], timers);
  }

  /**
   * Reports the transitions at rates, or else those that follow when the timer without phases
   * expires.
   */
  void report(TimedState state, boolean expiry, Listener listener) {
    int slot = 0;
    for (Event<S> event : graph.events(state.index())) {
      double weight = expiry ? 0 : event.rate();
      if (event.timer() != null) {
        RunningTimer timer = state.timers().get(slot);
        Optional<Phases> phases = codes.phases(timer);
        weight =
            phases.isEmpty() ? (expiry ? 1 : 0) : expiry ? 0 : phases.get().exit(timer.phase());
        for (int phase = 0; !expiry && phases.isPresent() && phase < phases.get().size(); phase++) {
          double rate = phases.get().move(timer.phase(), phase);
          if (rate != 0) {
            listener.moved(
                new TimedState(state.index(), state.round(), inPhase(state.timers(), slot, phase)),
                rate);
          }
        }
        slot++;
      }
      if (weight != 0) {
        new Instant(state, expiry, listener).follow(event, weight);
      }
    }
  }

  private static List<RunningTimer> inPhase(List<RunningTimer> timers, int slot, int phase) {
    var changed = new ArrayList<>(timers);
    changed.set(slot, new RunningTimer(timers.get(slot).name(), timers.get(slot).law(), phase));
    return changed;
  }

  /** Draws the first phase of each new timer, from a slot on. */
  private void startTimers(
      List<RunningTimer> timers,
      int slot,
      double weight,
      ObjDoubleConsumer<List<RunningTimer>> next) {
    if (slot == timers.size()) {
      next.accept(timers, weight);
    } else if (!timers.get(slot).isNew()) {
      startTimers(timers, slot + 1, weight, next);
    } else {
      Optional<Phases> phases = codes.phases(timers.get(slot));
      for (int phase = 0; phase < phases.map(Phases::size).orElse(1); phase++) {
        double chance = phases.isPresent() ? phases.get().start(phase) : 1;
        if (chance != 0) {
          startTimers(inPhase(timers, slot, phase), slot + 1, weight * chance, next);
        }
      }
    }
  }

  /** One event, and the immediate ones that it sets off, up to the states in which time passes. */
  private final class Instant {
    private final TimedState origin;
    private final boolean expiry;
    private final Listener listener;
    private final Map<TimedState, Double> pending = new LinkedHashMap<>();

    Instant(TimedState origin, boolean expiry, Listener listener) {
      this.origin = origin;
      this.expiry = expiry;
      this.listener = listener;
    }

    void follow(Event<S> event, double weight) {
      fire(event, origin.timers(), weight);
      finish(weight);
    }

    void finish(double weight) {
      for (int step = 0; !pending.isEmpty(); step++) {
        Budget.check(step, MOST_IMMEDIATE_STEPS, "events in one instant");
        TimedState state = pending.keySet().iterator().next();
        double share = Objects.requireNonNull(pending.remove(state));
        if (step < STEPS_BEFORE_NEGLECT || Math.abs(share) > NEGLIGIBLE * Math.abs(weight)) {
          leave(state, share);
        }
      }
    }

    private void leave(TimedState state, double weight) {
      if (graph.isTarget(state.index())) {
        listener.arrived(weight);
        enter(0, List.of(), weight);
      } else {
        String name =
            state.timers().stream()
                .filter(RunningTimer::isImmediate)
                .findFirst()
                .orElseThrow()
                .name();
        fire(
            graph.events(state.index()).stream()
                .filter(event -> event.name().equals(name))
                .findFirst()
                .orElseThrow(),
            state.timers(),
            weight);
      }
    }

    private void fire(Event<S> event, List<RunningTimer> timers, double weight) {
      listener.fired(event.name(), weight);
      List<RunningTimer> others =
          event.timer() == null
              ? timers
              : timers.stream().filter(timer -> !timer.name().equals(event.name())).toList();
      for (Event.Outcome<S> outcome : event.outcomes()) {
        enter(
            window.isPresent() ? graph.indexOf(outcome.next()) : graph.include(outcome.next()),
            others,
            weight * outcome.chance());
      }
    }

    private void enter(int index, List<RunningTimer> before, double weight) {
      if (window.isEmpty()) {
        Budget.checkBytes(3 * graph.bytes());
      }
      if (window.isPresent() && !window.get().contains(index)) {
        listener.blocked(weight);
        listener.moved(origin, weight);
        return;
      }
      var timers = new ArrayList<>(codes.listedIn(index));
      timers.replaceAll(
          listed ->
              before.stream()
                  .filter(timer -> timer.name().equals(listed.name()))
                  .findFirst()
                  .orElse(listed));
      if (graph.isTarget(index)
          || (!timers.isEmpty() && timers.stream().anyMatch(RunningTimer::isImmediate))) {
        pending.merge(new TimedState(index, 0, timers), weight, Double::sum);
        return;
      }
      if (timers.size() > 1 && Ties.startTogether(timers)) {
        listener.startedTogether();
      }
      int round = codes.exactOneOf(timers).map(this::roundOf).orElse(0);
      startTimers(
          timers,
          0,
          weight,
          (started, share) -> listener.moved(new TimedState(index, round, started), share));
    }

    private int roundOf(RunningTimer exact) {
      if (!exact.isNew()) {
        return origin.round();
      }
      return !expiry
              && origin.timers().stream().anyMatch(timer -> timer.name().equals(exact.name()))
          ? 1 - origin.round()
          : 0;
    }
  }
}
