package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * The services in progress at a station whose speed can change. They all speed up and slow down
 * together, so the work done is one virtual clock for them all. Each is filed once, under the
 * virtual time at which it will end, and only the first is in the engine's calendar.
 */
final class WorkClock {
  private final Timeline time;
  private final Calendar finishes;
  private final boolean canStop;
  private double virtualTime;
  private double updated;

  /** The real time for one unit of virtual time. It is infinite at the speed 0. */
  private double slowdown = 1;

  /** The slowdown with which the present instant was reached. */
  private double slowdownBefore = Double.POSITIVE_INFINITY;

  private int scheduled = Customer.NONE;

  WorkClock(Station station, Timeline time, boolean servicesCanBeInterrupted) {
    canStop = station.speed().isPresent();
    this.time = time;
    finishes = new Calendar(servicesCanBeInterrupted);
  }

  /** Whether a service will end unless the speed changes. */
  boolean isRunning() {
    return scheduled != Customer.NONE;
  }

  /** Files a service. This and the other changes take effect with {@link #schedule}. */
  void add(Customer customer, double duration) {
    catchUp();
    // A new service, however brief, must not pass for one that was due before the speed fell to 0.
    double least =
        canStop && duration > 0
            ? 2 * Math.max(time.resolution.instant() / slowdownBefore, Math.ulp(virtualTime))
            : 0;
    finishes.add(virtualTime + Math.max(duration, least), customer.id);
  }

  double remaining(Customer customer) {
    catchUp();
    return Math.max(0, finishes.timeOf(customer.id) - virtualTime);
  }

  void remove(Customer customer) {
    finishes.cancel(customer.id);
  }

  /** Takes out the service that the engine has just seen end. */
  void finishFirst() {
    if (time.now > updated) {
      slowdownBefore = slowdown;
    }
    virtualTime = finishes.firstTime();
    updated = time.now;
    finishes.takeFirst();
    scheduled = Customer.NONE;
  }

  /** Sets the speed from now on, and puts the first end of a service into the engine's calendar. */
  void schedule(double nextSlowdown) {
    catchUp();
    slowdown = nextSlowdown;
    reschedule();
  }

  void reschedule() {
    if (scheduled != Customer.NONE) {
      time.completions.cancel(scheduled);
      scheduled = Customer.NONE;
    }
    double left = Math.max(0, finishes.firstTime() - virtualTime);
    // A service that was due at this instant ends in it, even if the speed has just dropped to 0.
    boolean due = left == 0 || left * slowdownBefore <= time.resolution.instant();
    double end = due ? time.now : time.now + left * slowdown;
    if (end < Double.POSITIVE_INFINITY) {
      scheduled = finishes.firstId();
      time.completions.add(end, scheduled);
    }
  }

  /** Gives every service a new remaining time, from its old one. */
  void redraw(Calendar.Retimer remaining) {
    catchUp();
    finishes.retime(
        (id, finish) -> virtualTime + remaining.timeOf(id, Math.max(0, finish - virtualTime)));
    reschedule();
  }

  void rewind() {
    catchUp();
    finishes.shift(virtualTime);
    virtualTime = 0;
    updated = 0;
  }

  void sync(Snapshot state) {
    finishes.sync(state);
    virtualTime = state.sync(virtualTime);
    updated = state.sync(updated);
    slowdown = state.sync(slowdown);
    slowdownBefore = state.sync(slowdownBefore);
    scheduled = state.sync(scheduled);
    state.charge(3);
  }

  private void catchUp() {
    if (time.now > updated) {
      virtualTime += (time.now - updated) / slowdown;
      updated = time.now;
      slowdownBefore = slowdown;
    }
  }
}
