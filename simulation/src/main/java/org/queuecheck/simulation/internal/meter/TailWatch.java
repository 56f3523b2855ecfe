package org.queuecheck.simulation.internal.meter;

/** Counts waits or busy periods: in bin 1 those above a time, and in bin 0 the rest. */
final class TailWatch extends Watch {
  private final double threshold;
  private Bins bins = new Bins(Integer.MAX_VALUE);
  private double busySince;

  TailWatch(double threshold) {
    this.threshold = threshold;
  }

  @Override
  void stationChanged(double now, int before, int after) {
    if (before == 0) {
      busySince = now;
    } else if (after == 0) {
      count(now - busySince);
    }
  }

  @Override
  void timed(double wait, double response) {
    count(wait);
  }

  private void count(double duration) {
    bins.add(duration > threshold ? 1 : 0, 1);
  }

  @Override
  void rewind(double now) {
    busySince -= now;
  }

  @Override
  Bins take(double now) {
    Bins taken = bins;
    bins = new Bins(Integer.MAX_VALUE);
    return taken;
  }
}
