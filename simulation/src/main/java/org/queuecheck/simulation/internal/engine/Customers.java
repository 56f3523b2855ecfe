package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import java.util.function.Supplier;

/** The pool of customer records. It allocates only when more are present than ever before. */
final class Customers {
  private final int limit;
  private final Supplier<RuntimeException> overflow;
  private Customer[] records = new Customer[16];
  private int size;
  private int firstFree = Customer.NONE;

  Customers(int limit, Supplier<RuntimeException> overflow) {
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
    firstFree = customer.slot;
    return customer;
  }

  void release(Customer customer) {
    customer.slot = firstFree;
    firstFree = customer.id;
  }

  void shift(double by) {
    for (int id = 0; id < size; id++) {
      records[id].admitted -= by;
      records[id].entered -= by;
    }
  }

  private Customer create() {
    if (size == limit) {
      throw overflow.get();
    }
    if (size == records.length) {
      records = Arrays.copyOf(records, 2 * size);
    }
    records[size] = new Customer(size);
    return records[size++];
  }
}
