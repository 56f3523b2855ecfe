package org.queuecheck.simulation.internal.meter;

import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Hysteresis;

/** Something that is on or off, with the time that it was on and the times that it came on. */
public final class Switch {
  private final int onAt;
  private final int offAt;
  private final @Nullable Switch any;
  private final Gauge timeOn = new Gauge();
  private boolean on;
  private int partsOn;
  private long onsets;

  /** A switch that is on while any of its parts is. */
  Switch() {
    onAt = 1;
    offAt = 0;
    any = null;
  }

  /** A hysteresis, as a part of such a switch. */
  Switch(Hysteresis control, Switch any) {
    onAt = control.onAt();
    offAt = control.offAt();
    this.any = any;
  }

  public boolean isOn() {
    return on;
  }

  /** Lets the switch look at the number that controls it. */
  void see(double now, int number) {
    if (on ? number <= offAt : number >= onAt) {
      on = !on;
      timeOn.set(now, on ? 1 : 0);
      onsets += on ? 1 : 0;
      if (any != null) {
        any.partsOn += on ? 1 : -1;
        any.see(now, any.partsOn);
      }
    }
  }

  void sync(Snapshot state) {
    on = state.sync(on);
    partsOn = state.sync(partsOn);
  }

  void rewind(double now) {
    timeOn.rewind(now);
  }

  void takeInto(Totals totals, double now) {
    totals.set(Sum.OVERLOAD_TIME, timeOn.take(now)).set(Sum.ONSETS, (double) onsets);
    onsets = 0;
  }
}
