package org.queuecheck.simulation.internal.engine;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Outcome;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * Takes a customer who has left a station to the next place, or out of the system. A customer
 * between two stations is an event in the calendar of arrivals.
 */
final class Router {
  private final Timeline time;
  private final CustomerClass[] classes;
  private final Entrance[] entrances;
  private final Junction[] junctions;
  private final @Nullable Blocking blocking;

  /** Takes the arrays of a system, which may be filled in later. */
  Router(Model model, SimulatedSystem system) {
    time = system.time;
    classes = system.classes;
    entrances = system.entrances;
    junctions = system.junctions;
    blocking =
        model.stations().stream().anyMatch(Station::isBlocking)
            ? new Blocking(model, system)
            : null;
  }

  /** Sends on a customer who has been served. */
  void forward(Customer customer, CustomerClass from) {
    send(
        customer,
        from,
        customer.original == Customer.NONE ? from.routing.drawNext() : Customer.NONE);
  }

  /** Sends a customer who has been served to a place that was drawn for it. */
  void send(Customer customer, CustomerClass from, int place) {
    if (customer.original != Customer.NONE) {
      joinCopy(customer, from.flow);
    } else {
      customer.waitedBefore += customer.waited;
      move(customer, from.flow, place);
    }
  }

  /**
   * Draws the next place of a customer who has not left yet. A shortest queue is chosen at once,
   * with so many of those at its own station not counted.
   */
  int drawDestination(Customer customer, CustomerClass from, int notCounted) {
    int place = customer.original == Customer.NONE ? from.routing.drawNext() : Customer.NONE;
    return junctionAt(place) instanceof ShortestQueue choice
        ? choice.choose(from.node, notCounted).index
        : place;
  }

  /** Blocks a customer if it cannot go to its destination now, and says whether it did. */
  boolean blocks(Customer customer, CustomerClass from) {
    return blocking != null
        && isBlocking(customer.destination)
        && classes[customer.destination].node != from.node
        && blocking.holds(customer, classes[customer.destination]);
  }

  /** Moves the blocked customers for whom there is room, one at a time. */
  void moveBlocked() {
    if (blocking != null) {
      for (Customer next = blocking.takeNext(); next != null; next = blocking.takeNext()) {
        CustomerClass from = classes[next.classIndex];
        ((GeneralNode) from.node).unblock(next);
        send(next, from, next.destination);
      }
    }
  }

  /** The stations that the blocked customers at a station wait for. */
  Set<Integer> awaitedFrom(int station) {
    return blocking == null ? Set.of() : blocking.awaitedFrom(station);
  }

  /** The station that a place is at, unless it is a junction or the exit. */
  @Nullable Node stationAt(int place) {
    return place == Customer.NONE || place >= classes.length ? null : classes[place].node;
  }

  /** The junction that a place stands for, if it does. */
  @Nullable Junction junctionAt(int place) {
    return place < classes.length ? null : junctions[place - classes.length];
  }

  /** Offers a customer to the place that it is bound for. If refused, it leaves the system. */
  void join(Customer customer) {
    join(customer, time.elapsed());
  }

  /** The same, with the arrival time that a journal is to hear of. */
  void join(Customer customer, double arrived) {
    customer.arrived = arrived;
    int place = customer.classIndex;
    Junction junction = junctionAt(place);
    if (junction instanceof Fork fork) {
      fork.offered(customer);
      if (!fork.admit(customer)) {
        fork.refused(customer);
        entrances[fork.flow()].exit(customer, Outcome.REFUSED);
      }
      return;
    }
    CustomerClass type =
        junction instanceof ShortestQueue choice ? choice.choose() : classes[place];
    type.offered(arrived, customer.volume);
    if (!type.node.offer(customer, type)) {
      type.refused(arrived, customer.volume);
      entrances[type.flow].exit(customer, Outcome.REFUSED);
    }
  }

  /** Takes a customer who has abandoned a queue out of the system. */
  void abandon(Customer customer, CustomerClass from) {
    from.failed(customer, Outcome.ABANDONED);
    customer.waitedBefore += customer.waited;
    entrances[from.flow].exit(customer, Outcome.ABANDONED);
    moveBlocked();
  }

  /** Takes a customer whose server has failed out of the system. */
  void lose(Customer customer, CustomerClass from) {
    from.failed(customer, Outcome.REFUSED);
    customer.waitedBefore += customer.waited;
    entrances[from.flow].exit(customer, Outcome.REFUSED);
  }

  void sync(Snapshot state) {
    if (blocking != null) {
      blocking.sync(state);
    }
  }

  private void move(Customer customer, int flow, int place) {
    customer.classIndex = place;
    if (place == Customer.NONE) {
      entrances[flow].exit(customer, Outcome.SERVED);
    } else if (time.hasEventDue() && !isBlocking(place)) {
      // Others may leave the next station at this same instant, and departures come first. At a
      // blocking station, the room that was found must not be given away meanwhile.
      time.scheduleArrival(time.now, customer);
    } else {
      join(customer);
    }
  }

  private boolean isBlocking(int place) {
    Node node = stationAt(place);
    return node != null && node.blocks;
  }

  private void joinCopy(Customer copy, int flow) {
    Customer original = time.customers.get(copy.original);
    original.waitedBefore += copy.waited;
    copy.original = Customer.NONE;
    time.customers.release(copy);
    if (--original.members == 0 && junctionAt(original.destination) instanceof Fork fork) {
      move(original, flow, fork.routing.drawNext());
    }
  }
}
