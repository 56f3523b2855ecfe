package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Station;

/** Starts the services that can start at a station, in the order of its discipline. */
final class Dispatcher {
  private static final double MOST_OUTCOMES = 200_000;

  /** A group that is being formed, and the station without it. */
  private record Forming(StationState state, List<Integer> members) {}

  private final StationRule rule;
  private final Customers customers;
  private final Discipline discipline;
  private final int fewest;
  private final int most;

  /** The order within a group matters only if its members are routed on in it. */
  private final boolean keepsGroupOrder;

  Dispatcher(StationRule rule, boolean keepsGroupOrder) {
    this.rule = rule;
    this.keepsGroupOrder = keepsGroupOrder;
    customers = rule.customers;
    discipline = rule.station.discipline();
    fewest = rule.station.groups().map(Station.Groups::least).orElse(1);
    most = rule.station.groups().map(Station.Groups::most).orElse(1);
  }

  /** Whether the head of an arranged line would start. */
  boolean couldStart(StationState state) {
    return isReady(state) && freeClass(state, customers.kind(state.line().code(0))) != State.NONE;
  }

  /** Takes an arranged state. Equal outcomes are merged, since many services can start at once. */
  void startServices(StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    if (!isReady(state)) {
      next.accept(state, rate);
      return;
    }
    var pending = new LinkedHashMap<StationState, Double>();
    ObjDoubleConsumer<StationState> again =
        (started, share) -> {
          if (isReady(started)
              && (discipline == Discipline.PREEMPTIVE_RESUME || couldStart(started))) {
            pending.merge(rule.arrange(started), share, Double::sum);
          } else {
            next.accept(started, share);
          }
        };
    startOne(state, rate, again, next);
    for (int outcomes = 0; !pending.isEmpty(); outcomes++) {
      Budget.check(outcomes, MOST_OUTCOMES, "ways to start services in one instant");
      StationState first = pending.keySet().iterator().next();
      startOne(first, Objects.requireNonNull(pending.remove(first)), again, next);
    }
  }

  private void startOne(
      StationState state,
      double rate,
      ObjDoubleConsumer<StationState> started,
      ObjDoubleConsumer<StationState> unchanged) {
    Kind head = customers.kind(state.line().code(0));
    int free = freeClass(state, head);
    int last = state.serving().runs() - 1;
    if (free != State.NONE) {
      forEachNext(
          state.line(),
          rate,
          (run, share) ->
              call(
                  state.withLine(state.line().remove(run)),
                  state.line().code(run),
                  free,
                  share,
                  started));
    } else if (discipline == Discipline.PREEMPTIVE_RESUME
        && last >= 0
        && customers.kind(state.serving().code(last)).priority() < head.priority()) {
      Customer victim = customers.get(state.serving().code(last));
      call(
          state
              .withServing(state.serving().remove(last))
              .withLine(state.line().remove(0).prepend(customers.code(victim.on(0)))),
          state.line().code(0),
          victim.server(),
          rate,
          started);
    } else {
      unchanged.accept(state, rate);
    }
  }

  /** Whether enough customers wait, and nothing holds the servers back. */
  private boolean isReady(StationState state) {
    if (state.line().runs() == 0) {
      return false;
    }
    for (Component component : rule.components) {
      if (!component.allowsService(state)) {
        return false;
      }
    }
    return fewest == 1
        || state.line().size() >= fewest
        || isInterruptedGroup(customers.get(state.line().code(0)));
  }

  private boolean isInterruptedGroup(Customer customer) {
    return !customer.clock().equals(rule.kinds.clocks(customer.kind()).waiting());
  }

  /** The first class that has the servers for a customer. */
  private int freeClass(StationState state, Kind kind) {
    if (discipline == Discipline.PROCESSOR_SHARING) {
      return 0;
    }
    int onDuty = rule.onDuty(state);
    int found = State.NONE;
    long taken = 0;
    for (int each = rule.servers.size() - 1; each >= 0; each--) {
      ServerClasses.ServerClass servers = rule.servers.get(each);
      int held = rule.holding(state.serving(), each) + rule.blocking(state, each);
      long unusable = held;
      for (Component component : rule.components) {
        unusable += component.broken(state, each);
      }
      taken += held;
      if (unusable + kind.need() <= servers.count()
          && !(servers.extra() && onDuty == rule.station.serverCount())) {
        found = each;
      }
    }
    return taken + kind.need() <= onDuty ? found : State.NONE;
  }

  /** Reports each run of a line from which the next customer may come. */
  private void forEachNext(Runs line, double rate, IndexedRate next) {
    if (discipline != Discipline.RANDOM) {
      next.accept(0, rate);
      return;
    }
    int highest = customers.kind(line.code(0)).priority();
    double candidates = line.countWhere(code -> customers.kind(code).priority() == highest);
    for (int run = 0;
        run < line.runs() && customers.kind(line.code(run)).priority() == highest;
        run++) {
      next.accept(run, rate * line.count(run) / candidates);
    }
  }

  /** Serves a customer who is not counted in the state, with all who join its group. */
  private void call(
      StationState state,
      int code,
      int serverClass,
      double rate,
      ObjDoubleConsumer<StationState> next) {
    Customer customer =
        serverClass == 0 ? customers.get(code) : customers.get(code).on(serverClass);
    if (most == 1 || isInterruptedGroup(customer)) {
      serve(state, customer, rate, next);
      return;
    }
    Map<Forming, Double> groups = Map.of(new Forming(state, List.of()), rate);
    for (int size = 1; size < Math.min(most, 1 + state.line().size()); size++) {
      var larger = new LinkedHashMap<Forming, Double>();
      groups.forEach(
          (group, share) ->
              forEachNext(
                  group.state().line(),
                  share,
                  (run, part) -> larger.merge(joinedBy(group, run), part, Double::sum)));
      groups = larger;
    }
    groups.forEach(
        (group, share) -> serve(group.state(), customer.leading(group.members()), share, next));
  }

  private Forming joinedBy(Forming group, int run) {
    StationState state = group.state();
    Customer member = customers.get(state.line().code(run));
    int code = customers.code(member.timedBy(rule.kinds.clocks(member.kind()).idle(), 0));
    var members = new ArrayList<>(group.members());
    members.add(code);
    if (!keepsGroupOrder) {
      Collections.sort(members);
    }
    return new Forming(
        state
            .withLine(state.line().remove(run))
            .withHeld(state.held().append(code).sorted(customers::order)),
        members);
  }

  private void serve(
      StationState before, Customer customer, double rate, ObjDoubleConsumer<StationState> next) {
    if (customer.clock().started) {
      next.accept(before.withServing(before.serving().append(customers.code(customer))), rate);
      return;
    }
    int number = before.number() + 1;
    StationState state = before;
    Clock clock = rule.kinds.clocks(customer.kind()).service();
    for (Component component : rule.components) {
      state = component.serviceStarts(state, number);
      clock = component.serviceClock(state, number, clock);
    }
    StationState started = state;
    Clock chosen = clock;
    clock.timing.forEachStart(
        rate,
        (phase, share) ->
            next.accept(
                started.withServing(
                    started.serving().append(customers.code(customer.timedBy(chosen, phase)))),
                share));
  }
}
