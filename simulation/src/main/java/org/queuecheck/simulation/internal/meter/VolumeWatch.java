package org.queuecheck.simulation.internal.meter;

/**
 * The time with more than some volume present in bin 1, and the rest in bin 0. Volumes are counted
 * in whole units, rounded down, so that their sum cannot drift and three of 0.1 do not exceed 0.3.
 */
final class VolumeWatch extends Watch {
  private static final long THRESHOLD = 1L << 40;

  private final double limit;
  private Bins bins = new Bins(Integer.MAX_VALUE);
  private long present;
  private double since;

  VolumeWatch(double limit) {
    this.limit = limit;
  }

  @Override
  void changed(double now, int flow, int step, double volume) {
    bins.add(present > THRESHOLD ? 1 : 0, now - since);
    since = now;
    if (volume > 0) {
      present += step * (long) (Math.min(2, volume / limit) * THRESHOLD);
    }
  }

  @Override
  void rewind(double now) {
    since -= now;
  }

  @Override
  Bins take(double now) {
    changed(now, 0, 0, 0);
    Bins taken = bins;
    bins = new Bins(Integer.MAX_VALUE);
    return taken;
  }
}
