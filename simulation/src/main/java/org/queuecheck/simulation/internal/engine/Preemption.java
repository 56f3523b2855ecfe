package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;

/** Finds whose service a waiting customer interrupts, by priority and perhaps by remaining time. */
final class Preemption {
  private final Node node;
  private final Roster roster;
  private final WorkClock clock;
  private final boolean byRemaining;

  Preemption(Node node, Roster roster, WorkClock clock, boolean byRemaining) {
    this.node = node;
    this.roster = roster;
    this.clock = clock;
    this.byRemaining = byRemaining;
  }

  /** The server of the customer who comes last, if the waiting one comes strictly before it. */
  @Nullable Server serverFor(Customer waiting) {
    Server last = null;
    for (int position = 0; position < roster.size(); position++) {
      Server server = roster.at(position);
      if (server.state == Server.State.SERVING && (last == null || isBehind(server, last))) {
        last = server;
      }
    }
    return last != null && precedes(waiting, waiting.remainingService, last) ? last : null;
  }

  private boolean isBehind(Server server, Server other) {
    boolean tied = !byRemaining && rank(customerOf(server)) == rank(customerOf(other));
    return tied
        ? server.started > other.started
        : precedes(customerOf(other), remaining(other), server);
  }

  private boolean precedes(Customer customer, double remaining, Server server) {
    Customer served = customerOf(server);
    if (!byRemaining || rank(customer) != rank(served)) {
      return rank(customer) < rank(served);
    }
    double lead = remaining(server) - remaining;
    return Math.abs(lead) > node.time.resolution.instant()
        ? lead > 0
        : customer.ticket < served.ticket;
  }

  private double remaining(Server server) {
    return clock.remaining(customerOf(server)) * server.speed;
  }

  private int rank(Customer customer) {
    return node.classOf(customer).rank;
  }

  private Customer customerOf(Server server) {
    return node.time.customers.get(server.customer);
  }
}
