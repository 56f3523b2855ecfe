package org.queuecheck.simulation.internal.engine;

import java.util.Objects;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * The events that features schedule, such as the end of a customer's patience. A timer belongs to a
 * record from the customer pool, and each record has at most one running.
 */
final class Timers {
  /** The part of the engine that started a timer. */
  interface Handler {
    void expired(Customer customer);

    /** Draws the remaining time afresh, given how long the timer has run. */
    double redraw(Customer customer, double remaining);
  }

  private final Calendar calendar = new Calendar(true);
  private final CustomerPool customers;

  Timers(CustomerPool customers) {
    this.customers = customers;
  }

  void start(Customer customer, double due, Handler handler) {
    customer.timerHandler = handler;
    calendar.add(due, customer.id);
  }

  /** Stops a timer that is running, and returns when it would have expired. */
  double cancel(Customer customer) {
    return calendar.cancel(customer.id);
  }

  /** When a running timer expires. */
  double dueOf(Customer customer) {
    return calendar.timeOf(customer.id);
  }

  /** When the first timer expires, or infinity. */
  double firstTime() {
    return calendar.firstTime();
  }

  void expireFirst() {
    Customer customer = customers.get(calendar.takeFirst());
    Objects.requireNonNull(customer.timerHandler).expired(customer);
  }

  void shift(double by) {
    calendar.shift(by);
  }

  void redraw(double now) {
    calendar.retime(
        (id, due) -> {
          Customer customer = customers.get(id);
          return now + Objects.requireNonNull(customer.timerHandler).redraw(customer, due - now);
        });
  }

  void sync(Snapshot state) {
    calendar.sync(state);
  }
}
