package org.queuecheck.simulation.internal.meter;

/** Records the time during which at least one switch is on, and how often such a period begins. */
final class OverloadMeter {
  private final TimeIntegral timeOn = new TimeIntegral();
  private int switchesOn;
  private long onsets;

  void switched(double now, boolean on) {
    if (on && switchesOn == 0) {
      onsets++;
    }
    switchesOn += on ? 1 : -1;
    timeOn.set(now, switchesOn > 0 ? 1 : 0);
  }

  void sync(Snapshot state) {
    switchesOn = state.sync(switchesOn);
  }

  void syncLevels(Snapshot state) {
    onsets = state.sync(onsets);
  }

  double level(Sum sum) {
    return sum == Sum.ONSETS ? (double) onsets : Math.min(1, switchesOn);
  }

  void rewind(double now) {
    timeOn.rewind(now);
  }

  void takeInto(Totals totals, double now) {
    totals.set(Sum.OVERLOAD_TIME, timeOn.take(now)).set(Sum.ONSETS, (double) onsets);
    onsets = 0;
  }
}
