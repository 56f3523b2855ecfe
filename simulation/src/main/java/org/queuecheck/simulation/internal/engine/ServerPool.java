package org.queuecheck.simulation.internal.engine;

import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;

/** The servers of a station. It counts those that are busy, and reports each change. */
final class ServerPool {
  private final int size;
  private final StationMeter meter;
  private int busy;

  ServerPool(int size, StationMeter meter) {
    this.size = size;
    this.meter = meter;
  }

  /** The number of servers, without extra ones. */
  int size() {
    return size;
  }

  int busy() {
    return busy;
  }

  boolean hasIdle() {
    return busy < size;
  }

  void seize(double now) {
    busy++;
    meter.busy(now, 1);
  }

  void release(double now) {
    busy--;
    meter.busy(now, -1);
  }

  void change(double now, int step) {
    busy += step;
    meter.busy(now, step);
  }

  void sync(Snapshot state) {
    busy = state.sync(busy);
  }
}
