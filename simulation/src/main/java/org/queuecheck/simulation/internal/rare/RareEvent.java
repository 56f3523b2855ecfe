package org.queuecheck.simulation.internal.rare;

/** A measure that splitting estimates, as the ratio of two things that its runs gather. */
public interface RareEvent {
  double numerator(WeightedTotals run);

  double denominator(WeightedTotals run);

  /** How often a run has seen it, whatever the weights. */
  long sightings(WeightedTotals run);

  /** The level to head for. By default it lies somewhere upward. */
  default int level() {
    return Integer.MAX_VALUE;
  }
}
