package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;

/**
 * One station: who is served, who waits and in what order, with the {@link Component}s of its
 * features. Each step takes a state with the rate of getting there, and splits that rate among the
 * states that may follow.
 */
final class StationRule {
  final Station station;
  final Kinds kinds;
  final Customers customers;
  final ServerClasses servers;
  final List<Component> components;
  private final int slots;
  private final Dispatcher dispatcher;
  private final Discipline discipline;
  private final int[] priorities;

  StationRule(StationParts parts) {
    station = parts.station;
    kinds = parts.kinds;
    customers = parts.customers;
    servers = parts.servers;
    components = Component.of(parts);
    slots = parts.slots();
    discipline = station.discipline();
    priorities = kinds.all().mapToInt(Kind::priority).distinct().sorted().toArray();
    dispatcher = new Dispatcher(this, parts.model.isNetwork());
  }

  StationState start() {
    StationState state = StationState.empty(slots);
    for (Component component : components) {
      state = component.start(state);
    }
    return state;
  }

  int switchesOf(int flow) {
    return components.stream().mapToInt(component -> component.switchesOf(flow)).sum();
  }

  int highestThreshold() {
    return Math.max(
        station.groups().map(Station.Groups::least).orElse(0),
        components.stream().mapToInt(Component::highestThreshold).max().orElse(0));
  }

  /** The distributions without phases that it may have to time. */
  Stream<Distribution> timers() {
    return Stream.concat(kinds.timings(), components.stream().flatMap(Component::timings))
        .flatMap(Timing::timers);
  }

  /** Whether each customer takes any one of its equal servers, and is served there to the end. */
  boolean hasPlainServers() {
    return station.groups().isEmpty()
        && station.serverSpeeds().isEmpty()
        && station.schedule().isEmpty()
        && kinds.all().allMatch(kind -> kind.need() == 1)
        && components.stream().noneMatch(Component::affectsService);
  }

  double joinChance(StationState state, int flow) {
    double chance = 1;
    for (Component component : components) {
      chance *= chance == 0 ? 0 : component.joinChance(state, flow);
    }
    return chance;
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
      if (component.isFull(state) || !component.hasRoomFor(state, kind)) {
        return false;
      }
    }
    return true;
  }

  int onDuty(StationState state) {
    int count = station.serverCount();
    for (Component component : components) {
      count += component.extraOnDuty(state);
    }
    return count;
  }

  /** The share of a server that each service gets, which is below 1 only when they are shared. */
  double share(StationState state) {
    return discipline == Discipline.PROCESSOR_SHARING
        ? Math.min(1, (double) onDuty(state) / state.serving().size())
        : 1;
  }

  /** The speed of the service of the customer with this code. */
  double speed(StationState state, int code) {
    double speed = share(state) * servers.get(customers.get(code).server()).speed();
    for (Component component : components) {
      speed *= component.speed(state);
    }
    return speed;
  }

  /** The servers of a class that some customers in service hold. */
  int holding(Runs serving, int serverClass) {
    return (int)
        serving.sum(
            code -> customers.get(code).server() == serverClass ? customers.kind(code).need() : 0);
  }

  /** The servers of a class that blocked customers hold. */
  int blocking(StationState state, int serverClass) {
    return (int)
        state
            .held()
            .sum(
                code ->
                    customers.get(code).isBlocked() && customers.get(code).server() == serverClass
                        ? customers.kind(code).need()
                        : 0);
  }

  boolean couldStart(StationState state) {
    return dispatcher.couldStart(state);
  }

  boolean canBePreempted(Kind kind) {
    return discipline == Discipline.PREEMPTIVE_RESUME
        && kind.priority() < priorities[priorities.length - 1];
  }

  /** Whether nobody who comes later can change the times of a customer of this kind. */
  boolean ignoresThoseBehind(Kind kind) {
    return (discipline == Discipline.FIFO || discipline == Discipline.PREEMPTIVE_RESUME)
        && kind.priority() == priorities[priorities.length - 1]
        && station.groups().isEmpty()
        && components.stream().noneMatch(Component::affectsService);
  }

  /** Sorts customers by priority, and by code wherever their order is of no consequence. */
  StationState arrange(StationState state) {
    if (state.serving().runs() < 2 && state.line().runs() < 2 && state.held().runs() < 2) {
      return state;
    }
    return state
        .withServing(
            state.serving().sorted(code -> rank(code, canBePreempted(customers.kind(code)))))
        .withLine(state.line().sorted(code -> rank(code, discipline != Discipline.RANDOM)))
        .withHeld(state.held().sorted(customers::order));
  }

  /** Takes in a customer for whom there is room. */
  void admit(
      StationState before,
      Kind kind,
      int mark,
      int fork,
      double rate,
      ObjDoubleConsumer<StationState> next) {
    StationState state =
        numberChanges(
            before.number() == 0 ? before.beginningBusyPeriod() : before, before.number() + 1);
    Clock waiting = kinds.clocks(kind).waiting();
    Customer customer = Customer.entering(waiting, mark, fork);
    Runs line = state.line();
    waiting.timing.forEachStart(
        rate,
        (phase, share) -> {
          int code = customers.code(phase == 0 ? customer : customer.timedBy(waiting, phase));
          dispatch(
              state.withLine(
                  discipline == Discipline.LIFO ? line.prepend(code) : line.append(code)),
              share,
              next);
        });
  }

  /**
   * Follows a departure. The state is without the customer, but still has the rest of its group.
   */
  void depart(StationState before, int code, double rate, ObjDoubleConsumer<StationState> next) {
    Runs held = before.held();
    for (int member : customers.get(code).members()) {
      held = held.remove(held.find(other -> other == member));
    }
    StationState state = before.withHeld(held);
    dispatch(numberChanges(state, state.number()), rate, next);
  }

  /** Lets the components react to a change, and then starts every service that can start. */
  void dispatch(StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    settle(0, arrange(state), rate, next);
  }

  /** Reports the progress of each service, and the events of each feature. */
  void report(StationState state, Component.Moves moves) {
    Runs serving = state.serving();
    for (int run = 0; run < serving.runs(); run++) {
      int code = serving.code(run);
      double speed = speed(state, code);
      customers.changePhase(
          serving,
          run,
          canBePreempted(customers.kind(code)),
          moves.trigger(),
          (changed, rate) -> moves.changed(state.withServing(changed), speed * rate));
      double ends = speed * customers.exitRate(serving, run, moves.trigger());
      if (ends != 0) {
        moves.served(state.withServing(serving.remove(run)), code, ends);
      }
    }
    for (Component component : components) {
      component.report(this, state, moves);
    }
  }

  private void settle(
      int from, StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    if (from == components.size()) {
      dispatcher.startServices(state, rate, next);
    } else {
      components
          .get(from)
          .settle(this, state, rate, (settled, share) -> settle(from + 1, settled, share, next));
    }
  }

  private StationState numberChanges(StationState before, int number) {
    StationState state = before;
    for (Component component : components) {
      state = component.numberChanges(state, number);
    }
    return state;
  }

  private long rank(int code, boolean keepsOrder) {
    return (-(long) Arrays.binarySearch(priorities, customers.kind(code).priority()) << 48)
        + (keepsOrder ? 0 : customers.order(code));
  }
}
