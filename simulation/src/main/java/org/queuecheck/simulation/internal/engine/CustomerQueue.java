package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * Customers in order, with every operation in constant amortized time: a circular buffer of ids. A
 * customer who is removed from the middle leaves a gap, which is closed later.
 */
final class CustomerQueue {
  private final CustomerPool customers;
  private int[] ring = new int[16];
  private int head;
  private int tail;
  private int size;

  CustomerQueue(CustomerPool customers) {
    this.customers = customers;
  }

  static CustomerQueue[] several(int count, CustomerPool customers) {
    return Stream.generate(() -> new CustomerQueue(customers))
        .limit(count)
        .toArray(CustomerQueue[]::new);
  }

  boolean isEmpty() {
    return size == 0;
  }

  void addLast(Customer customer) {
    makeRoom();
    place(customer, tail++);
  }

  void addFirst(Customer customer) {
    makeRoom();
    place(customer, --head);
  }

  Customer first() {
    while (at(head) == Customer.NONE) {
      head++;
    }
    return customers.get(at(head));
  }

  Customer last() {
    while (at(tail - 1) == Customer.NONE) {
      tail--;
    }
    return customers.get(at(tail - 1));
  }

  Customer takeFirst() {
    int id;
    do {
      id = at(head++);
    } while (id == Customer.NONE);
    size--;
    return customers.get(id);
  }

  Customer takeLast() {
    int id;
    do {
      id = at(--tail);
    } while (id == Customer.NONE);
    size--;
    return customers.get(id);
  }

  Customer takeAny(UniformRandomProvider bits) {
    if (tail - head > 2 * size) {
      closeGaps();
    }
    int id;
    do {
      id = at(head + bits.nextInt(tail - head));
    } while (id == Customer.NONE);
    Customer customer = customers.get(id);
    remove(customer);
    return customer;
  }

  void remove(Customer customer) {
    ring[customer.slot & (ring.length - 1)] = Customer.NONE;
    size--;
  }

  void forEach(Consumer<Customer> action) {
    for (int slot = head; slot != tail; slot++) {
      if (at(slot) != Customer.NONE) {
        action.accept(customers.get(at(slot)));
      }
    }
  }

  void sync(Snapshot state) {
    head = state.sync(head);
    tail = state.sync(tail);
    size = state.sync(size);
    state.charge(3 + tail - head);
    for (int slot = head; slot != tail; slot++) {
      ring[slot & (ring.length - 1)] = state.sync(at(slot));
    }
  }

  private int at(int slot) {
    return ring[slot & (ring.length - 1)];
  }

  private void place(Customer customer, int slot) {
    ring[slot & (ring.length - 1)] = customer.id;
    customer.slot = slot;
    size++;
  }

  private void makeRoom() {
    if (tail - head < ring.length) {
      return;
    }
    closeGaps();
    if (2 * size > ring.length) {
      // With two copies side by side, every slot finds its id under the wider mask too.
      int length = ring.length;
      ring = Arrays.copyOf(ring, 2 * length);
      System.arraycopy(ring, 0, ring, length, length);
    }
  }

  private void closeGaps() {
    int end = tail;
    tail = head;
    size = 0;
    for (int slot = head; slot != end; slot++) {
      if (at(slot) != Customer.NONE) {
        place(customers.get(at(slot)), tail++);
      }
    }
  }
}
