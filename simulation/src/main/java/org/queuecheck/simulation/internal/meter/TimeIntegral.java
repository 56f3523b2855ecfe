package org.queuecheck.simulation.internal.meter;

/** A level that changes at instants, and the area under it. */
final class TimeIntegral {
  private double level;
  private double since;
  private double area;

  double level() {
    return level;
  }

  void set(double now, double next) {
    area += level * (now - since);
    since = now;
    level = next;
  }

  void add(double now, double step) {
    set(now, level + step);
  }

  void syncLevel(Snapshot state) {
    level = state.sync(level);
  }

  void rewind(double now) {
    since -= now;
  }

  /** Returns the area so far and starts afresh. */
  double take(double now) {
    set(now, level);
    double taken = area;
    area = 0;
    return taken;
  }
}
