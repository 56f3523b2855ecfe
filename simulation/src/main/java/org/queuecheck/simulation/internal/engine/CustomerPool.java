package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** The pool of customer records. It allocates only when more are present than ever before. */
final class CustomerPool {
  private final int limit;
  private final Supplier<RuntimeException> overflow;
  private Customer[] records = new Customer[16];
  private int size;
  private int firstFree = Customer.NONE;

  CustomerPool(int limit, Supplier<RuntimeException> overflow) {
    this.limit = limit;
    this.overflow = overflow;
  }

  Customer get(int id) {
    return records[id];
  }

  /** The most that were ever in use at once. */
  int size() {
    return size;
  }

  Customer acquire() {
    if (firstFree == Customer.NONE) {
      return create();
    }
    Customer customer = records[firstFree];
    firstFree = customer.nextFree;
    return customer;
  }

  void release(Customer customer) {
    customer.nextFree = firstFree;
    firstFree = customer.id;
  }

  /** The customers who are present and being timed. */
  Stream<Customer> timed() {
    return Arrays.stream(records, 0, size)
        .filter(customer -> customer.visitTimed || customer.journeyTimed);
  }

  void shift(double by) {
    for (int id = 0; id < size; id++) {
      records[id].admitted -= by;
      records[id].waitingSince -= by;
      records[id].entered -= by;
    }
  }

  void sync(Snapshot state) {
    size = state.sync(size);
    firstFree = state.sync(firstFree);
    state.charge(8 * size);
    for (int id = 0; id < size; id++) {
      records[id].sync(state);
    }
  }

  void syncTimes(Snapshot state) {
    for (int id = 0; id < size; id++) {
      records[id].syncTimes(state);
    }
  }

  void syncLinks(Snapshot state) {
    state.charge(4 * size);
    for (int id = 0; id < size; id++) {
      records[id].syncLinks(state);
    }
  }

  /** A restore may have left a record past the end, which is then used again. */
  private Customer create() {
    if (size == limit) {
      throw overflow.get();
    }
    if (size == records.length) {
      records = Arrays.copyOf(records, 2 * size);
    }
    if (records[size] == null) {
      records[size] = new Customer(size);
    }
    records[size].preempted = false;
    records[size].thinking = false;
    records[size].retrying = false;
    records[size].original = Customer.NONE;
    return records[size++];
  }
}
