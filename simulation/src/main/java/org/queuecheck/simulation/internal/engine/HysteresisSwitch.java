package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Hysteresis;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** The state of a hysteresis: it goes on at an upper number present, and off at a lower one. */
final class HysteresisSwitch {
  private final int onAt;
  private final int offAt;
  private final Node node;
  private boolean on;

  HysteresisSwitch(Hysteresis control, Node node) {
    onAt = control.onAt();
    offAt = control.offAt();
    this.node = node;
  }

  boolean isOn() {
    return on;
  }

  /** Looks at the number present at the station, and says whether the switch changed. */
  boolean update() {
    int number = node.number();
    boolean changes = on ? number <= offAt : number >= onAt;
    if (changes) {
      on = !on;
      node.meter.switched(node.time.now, on);
    }
    return changes;
  }

  void sync(Snapshot state) {
    on = state.sync(on);
    state.charge(2);
  }
}
