package org.queuecheck.simulation.internal.engine;

import org.queuecheck.simulation.internal.meter.Outcome;

/**
 * Takes a customer who has left a station to the next one, or out of the system. It has no state of
 * its own: a customer between two stations is an event in the calendar of arrivals.
 */
final class Router {
  private final Timeline time;
  private final CustomerClass[] classes;
  private final Entrance[] entrances;

  Router(Timeline time, CustomerClass[] classes, Entrance[] entrances) {
    this.time = time;
    this.classes = classes;
    this.entrances = entrances;
  }

  /** Sends on a customer who has been served. */
  void forward(Customer customer, CustomerClass from) {
    customer.waitedBefore += customer.waited;
    customer.classIndex = from.routing.drawNext();
    if (customer.classIndex == Customer.NONE) {
      entrances[from.flow].exit(customer, Outcome.SERVED);
    } else if (time.hasEventDue()) {
      // Others may leave the next station at this same instant, and departures come first.
      time.scheduleArrival(time.now, customer);
    } else {
      join(customer);
    }
  }

  /** Offers a customer to the station that it is bound for. If refused, it leaves the system. */
  void join(Customer customer) {
    CustomerClass type = classes[customer.classIndex];
    if (!type.node.offer(customer, type)) {
      type.meter.refused(1);
      entrances[type.flow].exit(customer, Outcome.REFUSED);
    }
  }

  /** Takes a customer who has abandoned a queue out of the system. */
  void abandon(Customer customer, CustomerClass from) {
    from.meter.abandoned();
    customer.waitedBefore += customer.waited;
    entrances[from.flow].exit(customer, Outcome.ABANDONED);
  }
}
