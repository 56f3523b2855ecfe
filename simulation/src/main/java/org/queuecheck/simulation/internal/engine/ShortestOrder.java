package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** By priority, then by the whole or the remaining service time, then by arrival: a binary heap. */
final class ShortestOrder implements ServiceOrder {
  private final Node node;
  private final boolean byRemaining;
  private int[] heap = new int[16];
  private int size;
  private long arrivals;

  ShortestOrder(Node node, boolean byRemaining) {
    this.node = node;
    this.byRemaining = byRemaining;
  }

  @Override
  public void add(Customer customer) {
    customer.ticket = arrivals++;
    putBack(customer);
  }

  @Override
  public void putBack(Customer customer) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    settle(customer, size++);
  }

  @Override
  public void remove(Customer customer) {
    if (customer.slot < --size) {
      settle(at(size), customer.slot);
    }
  }

  @Override
  public Customer head() {
    return at(0);
  }

  @Override
  public Customer take() {
    Customer head = head();
    remove(head);
    return head;
  }

  @Override
  public void forEach(Consumer<Customer> action) {
    for (int slot = 0; slot < size; slot++) {
      action.accept(at(slot));
    }
  }

  @Override
  public void sync(Snapshot state) {
    size = state.sync(size);
    arrivals = state.sync(arrivals);
    state.charge(2 + size);
    for (int slot = 0; slot < size; slot++) {
      heap[slot] = state.sync(heap[slot]);
    }
  }

  /** Fills a hole with a customer, who moves up or down to where it belongs. */
  private void settle(Customer customer, int hole) {
    int slot = hole;
    while (slot > 0 && precedes(customer, at((slot - 1) / 2))) {
      put(at((slot - 1) / 2), slot);
      slot = (slot - 1) / 2;
    }
    for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && precedes(at(child + 1), at(child))) {
        child++;
      }
      if (precedes(customer, at(child))) {
        break;
      }
      put(at(child), slot);
      slot = child;
    }
    put(customer, slot);
  }

  private boolean precedes(Customer one, Customer other) {
    int ranks = node.classOf(one).rank - node.classOf(other).rank;
    double lead =
        byRemaining
            ? one.remainingService - other.remainingService
            : one.serviceTime - other.serviceTime;
    return ranks != 0 ? ranks < 0 : lead != 0 ? lead < 0 : one.ticket < other.ticket;
  }

  private Customer at(int slot) {
    return node.time.customers.get(heap[slot]);
  }

  private void put(Customer customer, int slot) {
    heap[slot] = customer.id;
    customer.slot = slot;
  }
}
