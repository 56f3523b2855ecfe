package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;

/**
 * A station under processor sharing. All customers receive service at one speed, so the service
 * attained is one virtual clock for them all. Each customer is filed once, under the virtual time
 * at which it will finish, and only the first is in the engine's calendar.
 */
final class SharingNode extends Node {
  private final Calendar finishes = new Calendar(false);
  private double virtualTime;
  private double updated;
  private double slowdown = 1;
  private int scheduled = Customer.NONE;

  SharingNode(Station station, Timeline time, StationMeter meter, CustomerClass[] classes) {
    super(station, time, meter, classes);
  }

  @Override
  void place(Customer customer, CustomerClass type) {
    if (servers.hasIdle()) {
      servers.seize(time.now);
    }
    catchUp();
    double work = drawService(customer, type);
    type.meter.shared(work);
    finishes.add(virtualTime + work, customer.id);
    if (scheduled != Customer.NONE) {
      time.completions.cancel(scheduled);
    }
    scheduleFirst();
  }

  @Override
  void complete(Customer customer, CustomerClass type) {
    release(customer, type);
    if (servers.busy() > number()) {
      servers.release(time.now);
    }
    virtualTime = finishes.firstTime();
    updated = time.now;
    finishes.takeFirst();
    scheduled = Customer.NONE;
    if (number() > 0) {
      scheduleFirst();
    }
  }

  @Override
  void withdraw(Customer customer, CustomerClass type) {
    throw new AssertionError("nobody waits under processor sharing");
  }

  /** The completion is left as it is, because {@link #redraw} replaces it. */
  @Override
  double redrawCompletion(Customer customer, double due) {
    return due;
  }

  @Override
  void rewind() {
    catchUp();
    finishes.shift(virtualTime);
    virtualTime = 0;
    updated = 0;
  }

  @Override
  void redraw() {
    if (scheduled != Customer.NONE) {
      catchUp();
      finishes.retime(
          (id, finish) ->
              virtualTime
                  + redrawService(time.customers.get(id), Math.max(0, finish - virtualTime)));
      time.completions.cancel(scheduled);
      scheduleFirst();
    }
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    finishes.sync(state);
    virtualTime = state.sync(virtualTime);
    updated = state.sync(updated);
    slowdown = state.sync(slowdown);
    scheduled = state.sync(scheduled);
    state.charge(3);
  }

  private void catchUp() {
    virtualTime += (time.now - updated) / slowdown;
    updated = time.now;
  }

  private void scheduleFirst() {
    slowdown = (double) number() / servers.busy();
    scheduled = finishes.firstId();
    time.completions.add(
        time.now + Math.max(0, finishes.firstTime() - virtualTime) * slowdown, scheduled);
  }
}
