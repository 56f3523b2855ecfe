package org.queuecheck.simulation.internal.engine;

/** Sends a copy of a customer to each of its stations. The customer's record waits at the join. */
final class Fork implements Junction {
  /** Where customers go after the join. */
  final Routing routing;

  private final int place;
  private final CustomerClass[] branches;
  private final Timeline time;

  Fork(int place, CustomerClass[] branches, Routing routing) {
    this.place = place;
    this.branches = branches;
    this.routing = routing;
    time = branches[0].node.time;
  }

  int flow() {
    return branches[0].flow;
  }

  void offered(Customer customer) {
    for (CustomerClass branch : branches) {
      branch.offered(customer.arrived, customer.volume);
    }
  }

  void refused(Customer customer) {
    for (CustomerClass branch : branches) {
      branch.refused(customer.arrived, customer.volume);
    }
  }

  /** Admits all copies of a customer if each has room, and says whether they had. */
  boolean admit(Customer customer) {
    for (CustomerClass branch : branches) {
      if (!branch.node.admission.hasRoom(customer.volume)) {
        return false;
      }
    }
    customer.destination = place;
    customer.members = branches.length;
    customer.admitted = time.now;
    for (CustomerClass branch : branches) {
      Customer copy = time.customers.acquire();
      copy.volume = customer.volume;
      copy.arrived = customer.arrived;
      copy.original = customer.id;
      branch.node.offer(copy, branch);
    }
    return true;
  }
}
