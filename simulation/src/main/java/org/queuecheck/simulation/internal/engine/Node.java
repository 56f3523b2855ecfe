package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Sampler;

/** A station at run time. Customers enter and leave here; subclasses decide who is served. */
abstract class Node {
  /** What must happen before any of the customers present can leave. */
  enum Stall {
    NONE,
    /** Another customer must enter, or a blocked one must find room. */
    UNTIL_ARRIVAL,
    /** A blocked customer must find room. */
    UNTIL_UNBLOCKED
  }

  final Timeline time;
  final StationMeter meter;
  final Admission admission;
  final ServerPool servers;

  /** Whether customers from other stations wait for room here. */
  final boolean blocks;

  /** Null at a plain station. */
  @Nullable Features features;

  private final CustomerClass[] classes;

  /** Takes the classes of the whole system, which may be filled in later. */
  Node(Station station, Timeline time, StationMeter meter, CustomerClass[] classes) {
    this.time = time;
    this.meter = meter;
    this.classes = classes;
    blocks = station.isBlocking();
    admission = new Admission(station.capacity());
    servers = new ServerPool(station.serverCount(), meter);
  }

  /** Serves or queues a customer who has just been admitted. */
  abstract void place(Customer customer, CustomerClass type);

  /**
   * Releases a customer whose service has ended, and reassigns its server. Says whether the caller
   * is to send the customer on.
   */
  abstract boolean complete(Customer customer, CustomerClass type);

  /** Releases a waiting customer without service. */
  abstract void withdraw(Customer customer, CustomerClass type);

  /**
   * A new time for a completion in the engine's calendar, given the service so far. A station with
   * a {@link WorkClock} leaves that to {@link #redraw}.
   */
  double redrawCompletion(Customer customer, double due) {
    return due;
  }

  /**
   * Starts every service that can start, and sets the speed. Only some nodes have features that
   * call it.
   */
  void dispatch() {
    throw new AssertionError("a plain station starts its services by itself");
  }

  Stall stall() {
    return Stall.NONE;
  }

  /** Redraws the remaining service times that the station keeps outside that calendar. */
  void redraw() {}

  /** Follows the clock, which is about to be set back to 0. */
  void rewind() {}

  /** Saves or restores the station's state. */
  void sync(Snapshot state) {
    admission.sync(state);
    servers.sync(state);
    if (features != null) {
      features.sync(state);
    }
  }

  final void install(@Nullable Features installed) {
    features = installed;
    admission.install(installed);
  }

  final CustomerClass classOf(Customer customer) {
    return classes[customer.classIndex];
  }

  final int number() {
    return admission.number();
  }

  final int onDuty() {
    return features == null ? servers.size() : servers.size() + features.moreOnDuty();
  }

  /** Admits a customer if there is room, and says whether there was. */
  final boolean offer(Customer customer, CustomerClass type) {
    if (!admission.admit(customer, type)) {
      return false;
    }
    double now = time.now;
    customer.classIndex = type.index;
    customer.admitted = now;
    customer.waited = 0;
    customer.visitTimed = time.timing;
    meter.entered(now, number());
    type.meter.admitted(now, customer.volume);
    place(customer, type);
    return true;
  }

  /** Frees the place of a customer who leaves, served or not. */
  final void release(Customer customer, CustomerClass type) {
    admission.release(customer, type);
    double now = time.now;
    meter.left(now, number());
    type.meter.left(now, customer.volume);
    if (customer.visitTimed) {
      customer.visitTimed = false;
      type.meter.timed(customer.waited, now - customer.admitted);
    }
    if (time.journal != null) {
      time.journal.timed(
          type.station, type.flow, customer.arrived, customer.waited, now - customer.admitted);
    }
  }

  /** The length of a service that starts now. */
  final double drawService(Customer customer, CustomerClass type) {
    Sampler special = null;
    if (features != null) {
      special = features.chooseService(customer, type);
      customer.specialService = special;
    }
    customer.serviceTime = special == null ? type.drawService(customer.volume) : special.next();
    return customer.serviceTime;
  }

  /** Draws a customer's remaining service time afresh, given the service that it has received. */
  final double redrawService(Customer customer, double remaining) {
    double age = customer.serviceTime - remaining;
    double fresh =
        features != null && customer.specialService != null
            ? time.redraw(customer.specialService, age, remaining)
            : classOf(customer).redrawService(customer.volume, age, remaining);
    customer.serviceTime = age + fresh;
    return fresh;
  }
}
