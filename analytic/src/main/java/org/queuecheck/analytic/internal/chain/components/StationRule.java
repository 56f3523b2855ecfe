package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.components.Customers.Clock;
import org.queuecheck.analytic.internal.chain.components.Customers.Kind;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;

/**
 * One station: who is served, who waits and in what order, with the {@link Component}s of its
 * features. Each step takes a state with the rate of getting there, and splits that rate among the
 * states that may follow.
 */
final class StationRule {
  final Station station;
  final Customers customers;
  final List<Component> components;
  private final Discipline discipline;
  private final int topPriority;
  private final int[] gateBits;

  StationRule(
      Model model, Station station, Families families, Function<Distribution, Timing> timings) {
    this.station = station;
    customers = new Customers(model, station, families, timings);
    components = Component.of(model, station, customers);
    discipline = station.discipline();
    topPriority = customers.kinds().mapToInt(Kind::priority).max().orElseThrow();
    gateBits =
        IntStream.range(0, model.flows().size())
            .map(flow -> components.stream().mapToInt(component -> component.gateBit(flow)).sum())
            .toArray();
  }

  int gateBit(int flow) {
    return gateBits[flow];
  }

  int highestThreshold() {
    return components.stream().mapToInt(Component::highestThreshold).max().orElse(0);
  }

  boolean isFull(StationState state) {
    for (Component component : components) {
      if (component.isFull(state)) {
        return true;
      }
    }
    return false;
  }

  boolean hasRoomFor(StationState state, Kind kind) {
    for (Component component : components) {
      if (!component.hasRoomFor(state, kind)) {
        return false;
      }
    }
    return true;
  }

  /** The speed of each service, which is below 1 only when servers are shared. */
  double speed(StationState state) {
    return Math.min(1, (double) station.serverCount() / state.serving().size());
  }

  boolean canBePreempted(Kind kind) {
    return discipline == Discipline.PREEMPTIVE_RESUME && kind.priority() < topPriority;
  }

  /** Whether nobody who comes later can change the times of a customer of this kind. */
  boolean ignoresThoseBehind(Kind kind) {
    return (discipline == Discipline.FIFO || discipline == Discipline.PREEMPTIVE_RESUME)
        && kind.priority() == topPriority
        && components.stream().noneMatch(Component::looksBehind);
  }

  /** Sorts customers by priority, and by code wherever their order is of no consequence. */
  StationState arrange(StationState state) {
    if (state.serving().runs() < 2 && state.line().runs() < 2) {
      return state;
    }
    return state
        .withServing(
            state.serving().sorted(code -> rank(code, canBePreempted(customers.kind(code)))))
        .withLine(state.line().sorted(code -> rank(code, discipline != Discipline.RANDOM)));
  }

  /** Takes in a customer for whom there is room. The state must have been arranged. */
  void admit(
      StationState before, Kind kind, int mark, double rate, ObjDoubleConsumer<StationState> next) {
    StationState state =
        numberChanges(
            before.number() == 0 ? before.beginningBusyPeriod() : before, before.number() + 1);
    Runs serving = state.serving();
    int last = serving.runs() - 1;
    if (discipline == Discipline.PROCESSOR_SHARING || serving.size() < station.serverCount()) {
      startService(state, kind, mark, rate, next);
    } else if (discipline == Discipline.PREEMPTIVE_RESUME
        && priority(serving.code(last)) < kind.priority()) {
      startService(
          state
              .withServing(serving.remove(last))
              .withLine(state.line().prepend(serving.code(last))),
          kind,
          mark,
          rate,
          next);
    } else {
      Runs line = state.line();
      start(
          kind.waiting(),
          mark,
          code ->
              state.withLine(
                  discipline == Discipline.LIFO ? line.prepend(code) : line.append(code)),
          rate,
          next);
    }
  }

  /** Reports the progress of each service, and the events of each feature. */
  void report(StationState state, Component.Moves moves) {
    Runs serving = state.serving();
    double speed = speed(state);
    for (int run = 0; run < serving.runs(); run++) {
      int code = serving.code(run);
      customers.changePhase(
          serving,
          run,
          canBePreempted(customers.kind(code)),
          moves.trigger(),
          (changed, rate) -> moves.changed(state.withServing(changed), speed * rate));
      double ends = speed * customers.exitRate(serving, run, moves.trigger());
      if (ends != 0) {
        callNext(
            numberChanges(state.withServing(serving.remove(run)), state.number() - 1),
            ends,
            (rest, rate) -> moves.served(rest, code, rate));
      }
    }
    for (Component component : components) {
      component.report(state, moves);
    }
  }

  StationState numberChanges(StationState before, int number) {
    StationState state = before;
    for (Component component : components) {
      state = component.numberChanges(state, number);
    }
    return state;
  }

  /** Gives a server that has come free to the next in line, if there is one. */
  private void callNext(StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    Runs line = state.line();
    if (line.runs() == 0) {
      next.accept(state, rate);
    } else if (discipline != Discipline.RANDOM) {
      call(state, 0, rate, next);
    } else {
      int highest = priority(line.code(0));
      double candidates = line.countWhere(code -> priority(code) == highest);
      for (int run = 0; run < line.runs() && priority(line.code(run)) == highest; run++) {
        call(state, run, rate * line.count(run) / candidates, next);
      }
    }
  }

  private void call(
      StationState before, int run, double rate, ObjDoubleConsumer<StationState> next) {
    int code = before.line().code(run);
    StationState state = before.withLine(before.line().remove(run));
    if (customers.stage(code).started()) {
      next.accept(state.withServing(state.serving().append(code)), rate);
    } else {
      startService(state, customers.kind(code), customers.mark(code), rate, next);
    }
  }

  /** Starts to serve a customer who is not counted in the state. */
  private void startService(
      StationState before, Kind kind, int mark, double rate, ObjDoubleConsumer<StationState> next) {
    StationState state = before;
    Clock clock = kind.service();
    for (Component component : components) {
      state = component.serviceStarts(state, before.number() + 1);
      clock = component.serviceClock(state, kind, clock);
    }
    StationState started = state;
    start(clock, mark, code -> started.withServing(started.serving().append(code)), rate, next);
  }

  private void start(
      Clock clock,
      int mark,
      IntFunction<StationState> placed,
      double rate,
      ObjDoubleConsumer<StationState> next) {
    for (int phase = 0; phase < clock.timing().size(); phase++) {
      double weight = clock.timing().start(phase);
      if (weight != 0) {
        next.accept(placed.apply(customers.code(clock, phase, mark)), rate * weight);
      }
    }
  }

  private int priority(int code) {
    return customers.kind(code).priority();
  }

  private long rank(int code, boolean keepsOrder) {
    return (-(long) priority(code) << 31) + (keepsOrder ? 0 : code);
  }
}
