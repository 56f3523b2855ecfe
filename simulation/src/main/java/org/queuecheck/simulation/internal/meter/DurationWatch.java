package org.queuecheck.simulation.internal.meter;

import org.queuecheck.core.Measure;

/**
 * Counts waits, responses or busy periods by length. For a tail, bin 1 holds those above its time.
 * For quantiles there are 128 bins to each doubling, and bin 0 holds the zeros.
 */
public final class DurationWatch extends Watch {
  private static final int DROPPED_BITS = 45;

  private final Measure.Kind kind;
  private final double threshold;
  private Bins bins = new Bins(Integer.MAX_VALUE);
  private double busySince;
  private double longestClock;

  DurationWatch(Measure key) {
    kind = key.kind();
    threshold = key.arguments()[0];
  }

  /** The shortest duration in a bin. */
  public static double startOf(long bin) {
    return Double.longBitsToDouble(bin << DROPPED_BITS);
  }

  @Override
  void stationChanged(double now, int before, int after) {
    if (before == 0) {
      busySince = now;
    } else if (after == 0) {
      count(now, now - busySince);
    }
  }

  @Override
  void left(double now, double wait, double response) {
    count(now, kind == Measure.Kind.RESPONSE_QUANTILE ? response : wait);
  }

  private void count(double now, double duration) {
    // A duration is a difference of clock readings, and one of exactly 0.3 must not exceed 0.3.
    double rounding = (now + longestClock) * 0x1p-48;
    if (kind == Measure.Kind.WAIT_TAIL || kind == Measure.Kind.BUSY_PERIOD_TAIL) {
      bins.add(duration > threshold + rounding ? 1 : 0, 1);
    } else {
      bins.add(
          duration > rounding
              ? Double.doubleToRawLongBits(duration + rounding) >>> DROPPED_BITS
              : 0,
          1);
    }
  }

  @Override
  void rewind(double now) {
    busySince -= now;
    longestClock = now;
  }

  @Override
  Bins take(double now) {
    Bins taken = bins;
    bins = new Bins(Integer.MAX_VALUE);
    return taken;
  }
}
