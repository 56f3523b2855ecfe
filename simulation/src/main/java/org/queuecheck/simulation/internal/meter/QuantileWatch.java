package org.queuecheck.simulation.internal.meter;

import org.queuecheck.core.Measure;

/** Gathers a histogram of waits or of response times. */
final class QuantileWatch extends Watch {
  private final boolean ofWaits;
  private final double instant;
  private Histogram histogram;

  QuantileWatch(Measure.Kind kind, double instant) {
    ofWaits = kind == Measure.Kind.WAIT_QUANTILE;
    this.instant = instant;
    histogram = new Histogram(instant);
  }

  @Override
  void timed(double wait, double response) {
    histogram.add(ofWaits ? wait : response);
  }

  @Override
  Histogram take(double now) {
    Histogram taken = histogram;
    histogram = new Histogram(instant);
    return taken;
  }
}
