package org.queuecheck.simulation.internal.engine;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** A station at run time. This class admits and releases; subclasses decide who is served. */
abstract class Node {
  final Timeline time;
  final int servers;
  final StationMeter meter;

  private final IntFunction<Lane> lanes;
  private final int capacity;
  private final boolean hasMemory;
  private final @Nullable Sampler overloadService;
  private int number;
  private long usedMemory;

  Node(
      Station station,
      Timeline time,
      StationMeter meter,
      Streams streams,
      IntFunction<Lane> lanes) {
    this.lanes = lanes;
    this.time = time;
    this.meter = meter;
    servers = station.serverCount();
    capacity = station.capacity();
    hasMemory = Double.isFinite(station.memory());
    overloadService =
        station
            .overload()
            .map(overload -> Sampler.of(overload.service(), streams.child("overload")))
            .orElse(null);
  }

  /** Serves or queues a customer who has just been admitted. */
  abstract void place(Customer customer, Lane lane);

  /** Reassigns the server of a customer who has just been served and released. */
  abstract void reassign(Customer customer, Lane lane);

  /** Takes a customer who gives up out of the line. */
  abstract void withdraw(Customer customer, Lane lane);

  /** Follows the clock, which is about to be set back to 0. */
  abstract void rewind();

  /** Draws what remains of every service that has started afresh. */
  abstract void redraw();

  /** Saves or restores the station's state. */
  void sync(Snapshot state) {
    number = state.sync(number);
    usedMemory = state.sync(usedMemory);
    meter.sync(state);
  }

  final Lane laneOf(Customer customer) {
    return lanes.apply(customer.lane);
  }

  final int number() {
    return number;
  }

  final boolean hasRoom(int places, long units) {
    return places <= capacity - number && units <= Lane.MEMORY - usedMemory;
  }

  /** Admits a customer if there is room, and says whether there was. */
  final boolean offer(Customer customer, Lane lane) {
    if (number == capacity) {
      return false;
    }
    if (hasMemory) {
      long units = lane.units(customer.volume);
      if (!hasRoom(1, units)) {
        return false;
      }
      usedMemory += units;
    }
    customer.lane = lane.index;
    customer.admitted = time.now;
    customer.waited = 0;
    customer.visitTimed = time.timing;
    meter.changed(time.now, ++number);
    lane.meter.admitted(time.now, customer.volume);
    place(customer, lane);
    return true;
  }

  /** Frees the place and memory of a customer who leaves, served or not. */
  final void release(Customer customer, Lane lane) {
    if (hasMemory) {
      usedMemory -= lane.units(customer.volume);
    }
    meter.changed(time.now, --number);
    lane.meter.left(time.now, customer.volume);
    if (customer.visitTimed) {
      customer.visitTimed = false;
      lane.meter.timed(customer.waited, time.now - customer.admitted);
    }
  }

  /** The length of a service that starts now. */
  final double drawService(Customer customer, Lane lane) {
    customer.work =
        overloadService != null && meter.serviceStarts(time.now, number)
            ? -overloadService.next()
            : lane.drawService(customer.volume);
    return Math.abs(customer.work);
  }

  /** What remains of a customer's service, drawn afresh given what it has had. */
  final double redrawService(Customer customer, double remaining) {
    double age = Math.abs(customer.work) - remaining;
    double fresh =
        overloadService != null && customer.work < 0
            ? time.redraw(overloadService, age, remaining)
            : laneOf(customer).redrawService(customer.volume, age, remaining);
    customer.work = Math.copySign(age + fresh, customer.work);
    return fresh;
  }
}
