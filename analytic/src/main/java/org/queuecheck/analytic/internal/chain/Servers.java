package org.queuecheck.analytic.internal.chain;

import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.Customers.Clock;
import org.queuecheck.analytic.internal.chain.Customers.Kind;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/**
 * The discipline: who is served, who waits, and in what order. Each step takes a state with the
 * rate of getting there, and splits that rate among the states that may follow.
 */
final class Servers {
  private final Customers customers;
  private final Switches switches;
  private final Discipline discipline;
  private final int count;
  private final int topPriority;

  Servers(Model model, Customers customers, Switches switches) {
    Station station = model.stations().get(0);
    this.customers = customers;
    this.switches = switches;
    discipline = station.discipline();
    count = station.serverCount();
    topPriority =
        IntStream.range(0, model.flows().size())
            .map(flow -> customers.kindsOf(flow).get(0).priority())
            .max()
            .orElseThrow();
  }

  /** The speed of each service, which is below 1 only when servers are shared. */
  double speed(State state) {
    return Math.min(1, (double) count / state.serving().size());
  }

  boolean keepsOrderInLine() {
    return discipline != Discipline.RANDOM;
  }

  /** Among those who can be preempted, the latest arrival has to be known. */
  boolean keepsOrderInService(int code) {
    return discipline == Discipline.PREEMPTIVE_RESUME && priority(code) < topPriority;
  }

  /** Sorts customers by priority, and by code wherever their order is of no consequence. */
  State arrange(State state) {
    return state
        .withServing(state.serving().sorted(code -> rank(code, keepsOrderInService(code))))
        .withLine(state.line().sorted(code -> rank(code, keepsOrderInLine())));
  }

  /** Takes in a customer for whom there is room. */
  void admit(State before, Kind kind, int label, double rate, ObjDoubleConsumer<State> next) {
    State state = switches.onChange(before, before.number() + 1);
    Runs serving = state.serving();
    int last = serving.runs() - 1;
    if (discipline == Discipline.PROCESSOR_SHARING || serving.size() < count) {
      startService(state, kind, label, rate, next);
    } else if (discipline == Discipline.PREEMPTIVE_RESUME
        && priority(serving.code(last)) < kind.priority()) {
      startService(
          state
              .withServing(serving.remove(last))
              .withLine(state.line().prepend(serving.code(last))),
          kind,
          label,
          rate,
          next);
    } else {
      Runs line = state.line();
      start(
          kind.waiting(),
          label,
          code ->
              state.withLine(
                  discipline == Discipline.LIFO ? line.prepend(code) : line.append(code)),
          rate,
          next);
    }
  }

  /** Gives a server that has come free to the next in line, if there is one. */
  void callNext(State state, double rate, ObjDoubleConsumer<State> next) {
    Runs line = state.line();
    if (line.runs() == 0) {
      next.accept(state, rate);
    } else if (keepsOrderInLine()) {
      call(state, 0, rate, next);
    } else {
      int highest = priority(line.code(0));
      double candidates = line.countWhere(code -> priority(code) == highest);
      for (int run = 0; run < line.runs() && priority(line.code(run)) == highest; run++) {
        call(state, run, rate * line.count(run) / candidates, next);
      }
    }
  }

  private void call(State before, int run, double rate, ObjDoubleConsumer<State> next) {
    int code = before.line().code(run);
    State state = before.withLine(before.line().remove(run));
    if (customers.stage(code).started()) {
      next.accept(state.withServing(state.serving().append(code)), rate);
    } else {
      startService(state, customers.kind(code), customers.label(code), rate, next);
    }
  }

  /** Starts to serve a customer who is not counted in the state. */
  private void startService(
      State before, Kind kind, int label, double rate, ObjDoubleConsumer<State> next) {
    State state = switches.onServiceStart(before, before.number() + 1);
    Clock clock = Switches.isOverloaded(state) ? kind.overload() : kind.service();
    start(clock, label, code -> state.withServing(state.serving().append(code)), rate, next);
  }

  private void start(
      Clock clock,
      int label,
      IntFunction<State> placed,
      double rate,
      ObjDoubleConsumer<State> next) {
    for (int phase = 0; phase < clock.phases().size(); phase++) {
      double weight = clock.phases().start(phase);
      if (weight != 0) {
        next.accept(placed.apply(customers.code(clock, phase, label)), rate * weight);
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
