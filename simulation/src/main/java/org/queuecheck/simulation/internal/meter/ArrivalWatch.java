package org.queuecheck.simulation.internal.meter;

/** Counts the offered customers by the number that they find present. */
final class ArrivalWatch extends Watch {
  private Bins bins = new Bins(Integer.MAX_VALUE);

  @Override
  void offered(int found) {
    bins.add(found, 1);
  }

  @Override
  Bins take(double now) {
    Bins taken = bins;
    bins = new Bins(Integer.MAX_VALUE);
    return taken;
  }
}
