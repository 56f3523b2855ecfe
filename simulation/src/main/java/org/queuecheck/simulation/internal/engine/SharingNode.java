package org.queuecheck.simulation.internal.engine;

import java.util.function.IntFunction;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A station under processor sharing. All customers gain service at one speed, so each is filed
 * once, under the gain at which it will be done, and only the first is in the engine's calendar.
 */
final class SharingNode extends Node {
  private final Calendar finishes = new Calendar(false);
  private double gained;
  private double updated;
  private double slowdown = 1;
  private int scheduled = Customer.NONE;

  SharingNode(
      Station station,
      Timeline time,
      StationMeter meter,
      Streams streams,
      IntFunction<Lane> lanes) {
    super(station, time, meter, streams, lanes);
  }

  @Override
  void place(Customer customer, Lane lane) {
    catchUp();
    double work = drawService(customer, lane);
    lane.meter.shared(work);
    finishes.add(gained + work, customer.id);
    if (scheduled != Customer.NONE) {
      time.completions.cancel(scheduled);
    }
    scheduleFirst();
  }

  @Override
  void reassign(Customer customer, Lane lane) {
    gained = finishes.firstTime();
    updated = time.now;
    finishes.takeFirst();
    scheduled = Customer.NONE;
    if (number() > 0) {
      scheduleFirst();
    }
  }

  @Override
  void withdraw(Customer customer, Lane lane) {
    throw new AssertionError("nobody waits under processor sharing");
  }

  @Override
  void rewind() {
    catchUp();
    finishes.shift(gained);
    gained = 0;
    updated = 0;
  }

  @Override
  void redraw() {
    if (scheduled != Customer.NONE) {
      catchUp();
      finishes.retime(
          (id, finish) ->
              gained + redrawService(time.customers.get(id), Math.max(0, finish - gained)));
      time.completions.cancel(scheduled);
      scheduleFirst();
    }
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    finishes.sync(state);
    gained = state.sync(gained);
    updated = state.sync(updated);
    slowdown = state.sync(slowdown);
    scheduled = state.sync(scheduled);
  }

  private void catchUp() {
    gained += (time.now - updated) / slowdown;
    updated = time.now;
  }

  private void scheduleFirst() {
    slowdown = Math.max(1, (double) number() / servers);
    scheduled = finishes.firstId();
    time.completions.add(
        time.now + Math.max(0, finishes.firstTime() - gained) * slowdown, scheduled);
  }
}
