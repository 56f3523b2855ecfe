package org.queuecheck.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A station whose servers are told apart, so that they can differ, fail, rest or be blocked. After
 * every change, {@link #dispatch} starts each service that can start.
 */
final class GeneralNode extends Node {
  /** In place of the remaining service time, when it is to be drawn as the service starts. */
  private static final double UNDRAWN = -1;

  final Roster roster;
  private final WaitingRoom room;
  private final WorkClock clock;
  private final Router router;
  private final @Nullable Preemption preemption;

  /** Whether service times are drawn on admission, because they decide the order. */
  private final boolean knowsServiceTimes;

  private final boolean canBeBlocked;
  private final Breakdowns.Interruption onFailure;

  /** The members of a group who have left, and are sent on once the server has been reassigned. */
  private final List<Customer> leaving = new ArrayList<>();

  /** A customer who is just entering, and of whom the features have not heard that it waits. */
  private @Nullable Customer entering;

  private long starts;

  GeneralNode(Model model, Station station, SimulatedSystem system, Streams streams, int ranks) {
    super(
        station,
        system.time,
        system.meters.station(model.stationIndex(station.name())),
        system.classes);
    Discipline discipline = station.discipline();
    boolean byRemaining = discipline == Discipline.SHORTEST_REMAINING;
    router = system.router;
    knowsServiceTimes = byRemaining || discipline == Discipline.SHORTEST_FIRST;
    canBeBlocked = new Traffic(model).canBeBlocked(station);
    onFailure =
        station.breakdowns().map(Breakdowns::interruption).orElse(Breakdowns.Interruption.RESUME);
    roster = new Roster(station, this);
    clock = new WorkClock(station, time, true);
    room =
        new WaitingRoom(
            station,
            this,
            knowsServiceTimes
                ? new ShortestOrder(this, byRemaining)
                : new ArrivalOrder(this, discipline, ranks, streams));
    preemption =
        byRemaining || discipline == Discipline.PREEMPTIVE_RESUME
            ? new Preemption(this, roster, clock, byRemaining)
            : null;
  }

  /** Whether a station that does not share its servers has a setting that only this node knows. */
  static boolean isNeeded(Model model, Station station) {
    return station.discipline() == Discipline.SHORTEST_FIRST
        || station.discipline() == Discipline.SHORTEST_REMAINING
        || !station.serverSpeeds().isEmpty()
        || Stream.of(
                station.speed(),
                station.extraServers(),
                station.schedule(),
                station.groups(),
                station.breakdowns(),
                station.vacations(),
                station.setup())
            .anyMatch(Optional::isPresent)
        || model.flows().stream()
            .anyMatch(flow -> flow.serversNeeded() > 1 && model.visits(flow, station))
        || new Traffic(model).canBeBlocked(station);
  }

  @Override
  void place(Customer customer, CustomerClass type) {
    customer.remainingService = knowsServiceTimes ? drawService(customer, type) : UNDRAWN;
    room.add(customer);
    entering = customer;
    dispatch();
    if (entering != null && features != null) {
      features.queued(customer, type);
    }
    entering = null;
  }

  @Override
  boolean complete(Customer first, CustomerClass type) {
    time.completions.closeHole();
    clock.finishFirst();
    Server server = roster.at(first.server);
    type.meter.serving(time.now, -type.serversNeeded);
    if (canBeBlocked) {
      leaveOrBlock(first, server);
    } else {
      leaveTogether(first);
    }
    roster.setAll(server, server.blocked > 0 ? Server.State.BLOCKED : Server.State.FREE);
    dispatch();
    for (int i = 0; i < leaving.size(); i++) {
      Customer member = leaving.get(i);
      if (canBeBlocked) {
        router.send(member, classOf(member), member.destination);
      } else {
        router.forward(member, classOf(member));
      }
    }
    leaving.clear();
    return false;
  }

  @Override
  void withdraw(Customer customer, CustomerClass type) {
    room.withdraw(customer);
    release(customer, type);
    dispatch();
  }

  /** Releases a blocked customer, for whom there is now room. */
  void unblock(Customer customer) {
    Server server = roster.at(customer.server);
    release(customer, classOf(customer));
    if (--server.blocked == 0) {
      roster.setAll(server, Server.State.FREE);
    }
    dispatch();
  }

  /** Breaks a server that is free or serving. */
  void fail(Server server) {
    if (server.state == Server.State.SERVING) {
      Customer first = time.customers.get(server.customer);
      interrupt(first);
      if (onFailure == Breakdowns.Interruption.LOSE) {
        leaveTogether(first);
      } else {
        if (onFailure == Breakdowns.Interruption.RESTART) {
          first.remainingService = knowsServiceTimes ? drawService(first, classOf(first)) : UNDRAWN;
        }
        room.putBack(first);
      }
    }
    roster.set(server, Server.State.BROKEN);
    dispatch();
    for (int i = 0; i < leaving.size(); i++) {
      router.lose(leaving.get(i), classOf(leaving.get(i)));
    }
    leaving.clear();
    router.moveBlocked();
  }

  @Override
  void dispatch() {
    dispatch(0);
  }

  /** Dispatches after a delay, which the clock may have been too coarse to see. */
  void dispatch(double leastWait) {
    if (features != null && roster.held() == 0 && number() < room.least()) {
      features.idle();
    }
    while (room.hasGroup()) {
      Server server = serverFor(room.head());
      if (server == null) {
        break;
      }
      Customer first = room.takeGroup();
      if (server.state == Server.State.SERVING) {
        Customer displaced = time.customers.get(server.customer);
        interrupt(displaced);
        room.putBack(displaced);
      }
      start(first, server, leastWait);
    }
    clock.schedule(features == null || servers.busy() == 0 ? 1 : 1 / features.speed());
  }

  @Override
  Stall stall() {
    if (number() == 0 || clock.isRunning() || room.someoneCanAbandon()) {
      return Stall.NONE;
    }
    if (servers.busy() > 0) {
      return onFailure == Breakdowns.Interruption.LOSE ? Stall.NONE : Stall.UNTIL_ARRIVAL;
    }
    if (room.isEmpty()) {
      return Stall.UNTIL_UNBLOCKED;
    }
    int wanted = roster.blocked() + classOf(room.head()).serversNeeded;
    if (wanted > roster.most()) {
      return Stall.UNTIL_UNBLOCKED;
    }
    return wanted > onDuty() || !room.hasGroup() || (features != null && features.awaitArrivals())
        ? Stall.UNTIL_ARRIVAL
        : Stall.NONE;
  }

  /** Service times that have decided the order are part of the state, and stay as they are. */
  @Override
  void redraw() {
    if (features != null) {
      features.redraw();
    }
    if (knowsServiceTimes) {
      return;
    }
    clock.redraw(
        (id, remaining) -> {
          Customer customer = time.customers.get(id);
          double speed = roster.at(customer.server).speed;
          return redrawService(customer, remaining * speed) / speed;
        });
    room.forEach(
        customer -> {
          if (customer.remainingService != UNDRAWN) {
            customer.remainingService = redrawService(customer, customer.remainingService);
          }
        });
  }

  @Override
  void rewind() {
    clock.rewind();
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    roster.sync(state);
    room.sync(state);
    clock.sync(state);
    starts = state.sync(starts);
  }

  /** The server that the head of the queue gets now, free or by preemption, if there is one. */
  private @Nullable Server serverFor(Customer head) {
    int needed = classOf(head).serversNeeded;
    if (roster.hasFree(needed, onDuty())) {
      return features == null || features.allowStart() ? roster.choose(needed, onDuty()) : null;
    }
    return preemption == null ? null : preemption.serverFor(head);
  }

  private void start(Customer first, Server server, double leastWait) {
    for (Customer member = first; member != null; member = room.nextInGroup(member)) {
      member.waited = Math.max(member.waited, leastWait);
      if (member == entering) {
        entering = null;
      } else if (features != null && !first.preempted) {
        features.dequeued(member, classOf(member));
      }
    }
    CustomerClass type = classOf(first);
    first.preempted = false;
    first.server = server.position;
    for (int held = first.server; held != Customer.NONE; held = roster.at(held).next) {
      roster.at(held).customer = first.id;
    }
    server.started = starts++;
    roster.setAll(server, Server.State.SERVING);
    type.meter.serving(time.now, type.serversNeeded);
    double work =
        first.remainingService == UNDRAWN ? drawService(first, type) : first.remainingService;
    clock.add(first, work / server.speed);
  }

  /** Stops a service before its end, and frees its servers. */
  private void interrupt(Customer first) {
    Server server = roster.at(first.server);
    CustomerClass type = classOf(first);
    first.remainingService = clock.remaining(first) * server.speed;
    clock.remove(first);
    type.meter.serving(time.now, -type.serversNeeded);
    roster.setAll(server, Server.State.FREE);
  }

  private void leaveTogether(Customer first) {
    for (Customer member = first; member != null; member = room.nextInGroup(member)) {
      release(member, classOf(member));
      leaving.add(member);
    }
  }

  /** Draws where each member of a group goes. Each must find the earlier ones where they went. */
  private void leaveOrBlock(Customer first, Server server) {
    // The router must see another service that ends here at this instant.
    clock.reschedule();
    int notCounted = 0;
    for (Customer member = first; member != null; member = room.nextInGroup(member)) {
      notCounted++;
    }
    Customer next = first;
    while (next != null) {
      Customer member = next;
      CustomerClass type = classOf(member);
      next = room.nextInGroup(member);
      member.destination = router.drawDestination(member, type, notCounted--);
      if (router.blocks(member, type)) {
        member.server = server.position;
        server.blocked++;
        continue;
      }
      release(member, type);
      Node target = router.stationAt(member.destination);
      if (next != null && target != null && target != this) {
        router.send(member, type, member.destination);
      } else {
        leaving.add(member);
        notCounted -= target == this ? 1 : 0;
      }
    }
  }
}
