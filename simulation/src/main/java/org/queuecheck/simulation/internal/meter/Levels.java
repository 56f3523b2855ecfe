package org.queuecheck.simulation.internal.meter;

/** What a station's or a network's meter shows at this instant. */
@FunctionalInterface
public interface Levels {
  /** Stands for all flows. */
  int ALL = -1;

  /** The level that a sum is the area under, or else the count so far. */
  double get(Sum sum, int flow);
}
