package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;

/** A station under processor sharing: all customers share the servers on duty equally. */
final class SharingNode extends Node {
  private final WorkClock clock;

  /** If the speed can change, a flow's work is not its busy time, and its number is kept here. */
  private final int[] numberOfFlow;

  SharingNode(
      Station station, Timeline time, StationMeter meter, CustomerClass[] classes, int flows) {
    super(station, time, meter, classes);
    clock = new WorkClock(station, time, false);
    numberOfFlow = new int[station.speed().isPresent() ? flows : 0];
  }

  @Override
  void place(Customer customer, CustomerClass type) {
    double work = drawService(customer, type);
    if (numberOfFlow.length == 0) {
      type.meter.shared(work);
    } else {
      numberOfFlow[type.flow]++;
    }
    clock.add(customer, work);
    dispatch();
  }

  @Override
  boolean complete(Customer customer, CustomerClass type) {
    release(customer, type);
    if (numberOfFlow.length > 0) {
      numberOfFlow[type.flow]--;
    }
    clock.finishFirst();
    dispatch();
    return true;
  }

  @Override
  void withdraw(Customer customer, CustomerClass type) {
    throw new AssertionError("nobody waits under processor sharing");
  }

  @Override
  Stall stall() {
    return number() > 0 && !clock.isRunning() ? Stall.UNTIL_ARRIVAL : Stall.NONE;
  }

  @Override
  void rewind() {
    clock.rewind();
  }

  @Override
  void redraw() {
    clock.redraw((id, remaining) -> redrawService(time.customers.get(id), remaining));
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    clock.sync(state);
    Arrays.setAll(numberOfFlow, flow -> state.sync(numberOfFlow[flow]));
  }

  /** Shares out the servers anew. */
  @Override
  void dispatch() {
    int number = number();
    int busy = Math.min(number, onDuty());
    if (busy != servers.busy()) {
      servers.change(time.now, busy - servers.busy());
    }
    for (int flow = 0; flow < numberOfFlow.length; flow++) {
      meter.flow(flow).sharing(time.now, (double) busy * numberOfFlow[flow] / Math.max(1, number));
    }
    if (number > 0) {
      double slowdown = (double) number / busy;
      clock.schedule(features == null ? slowdown : slowdown / features.speed());
    }
  }
}
