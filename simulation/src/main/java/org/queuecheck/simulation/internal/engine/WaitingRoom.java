package org.queuecheck.simulation.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * Those who wait at a {@link GeneralNode}. It times their waits and forms the groups; without group
 * service, a group is one customer. An interrupted group waits as its first member.
 */
final class WaitingRoom {
  private final Node node;
  private final ServiceOrder order;
  private final int least;
  private final int most;
  private final List<Customer> passedOver = new ArrayList<>();

  /** The customers whose service has never started. */
  private int fresh;

  private int interruptedGroups;

  WaitingRoom(Station station, Node node, ServiceOrder order) {
    this.node = node;
    this.order = order;
    least = station.groups().map(Station.Groups::least).orElse(1);
    most = station.groups().map(Station.Groups::most).orElse(1);
  }

  /** The size of the smallest group. */
  int least() {
    return least;
  }

  boolean isEmpty() {
    return fresh == 0 && interruptedGroups == 0;
  }

  /** Whether a group could be served. */
  boolean hasGroup() {
    return fresh >= least || interruptedGroups > 0;
  }

  Customer head() {
    return order.head();
  }

  void add(Customer customer) {
    fresh++;
    order.add(customer);
    beginWait(customer);
  }

  /** Takes back a group whose service was interrupted. */
  void putBack(Customer first) {
    first.preempted = true;
    interruptedGroups++;
    order.putBack(first);
    for (Customer member = first; member != null; member = nextInGroup(member)) {
      beginWait(member);
    }
  }

  void withdraw(Customer customer) {
    fresh--;
    order.remove(customer);
    endWait(customer);
  }

  /** Takes out the next group, with its members linked in order, and returns the first. */
  Customer takeGroup() {
    Customer first = fresh >= least ? order.take() : takeNext(true);
    if (first.preempted) {
      interruptedGroups--;
    } else {
      int size = Math.min(most, fresh);
      fresh -= size;
      Customer last = first;
      for (int i = 1; i < size; i++) {
        Customer member = takeNext(false);
        last.nextInGroup = member.id;
        last = member;
      }
      last.nextInGroup = Customer.NONE;
    }
    while (!passedOver.isEmpty()) {
      order.putBack(passedOver.remove(passedOver.size() - 1));
    }
    for (Customer member = first; member != null; member = nextInGroup(member)) {
      endWait(member);
    }
    return first;
  }

  @Nullable Customer nextInGroup(Customer member) {
    return member.nextInGroup == Customer.NONE ? null : node.time.customers.get(member.nextInGroup);
  }

  void forEach(Consumer<Customer> action) {
    order.forEach(action);
  }

  boolean someoneCanAbandon() {
    boolean[] found = {false};
    forEach(
        customer ->
            found[0] |=
                !customer.preempted && node.classOf(customer).description.patience().isPresent());
    return found[0];
  }

  void sync(Snapshot state) {
    fresh = state.sync(fresh);
    interruptedGroups = state.sync(interruptedGroups);
    order.sync(state);
  }

  private Customer takeNext(boolean interrupted) {
    Customer customer = order.take();
    while (customer.preempted != interrupted) {
      passedOver.add(customer);
      customer = order.take();
    }
    return customer;
  }

  private void beginWait(Customer customer) {
    customer.waitingSince = node.time.now;
    count(customer, 1);
  }

  private void endWait(Customer customer) {
    customer.waited += node.time.now - customer.waitingSince;
    count(customer, -1);
  }

  private void count(Customer customer, int step) {
    node.meter.waiting(node.time.now, step);
    node.classOf(customer).meter.queued(node.time.now, step);
  }
}
