package org.queuecheck.validation.internal;

import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/** A case's simulation, and the second one that is run only if there is a suspect. */
final class Runs {
  private static final double FALSE_ALARMS = 0.01;
  private static final double CONFIRMATION = 1e-4;

  private final Simulation confirming;
  private final SimulationResult first;
  private @Nullable SimulationResult second;
  private double confirmation = CONFIRMATION;

  Runs(Simulation plan, String streams, double precision) {
    first = plan.streams(streams).precision(precision).run();
    confirming = plan.streams(streams + "\0again").precision(precision / Math.sqrt(2));
  }

  SimulationResult first() {
    return first;
  }

  SimulationResult second() {
    if (second == null) {
      second = confirming.run();
    }
    return second;
  }

  /** The chance that the second run confirms a suspect that is true. */
  double confirmation() {
    return confirmation;
  }

  /**
   * Tightens the second test as far as a run of this many comparisons needs: not at all up to
   * 100,000.
   */
  void allowFor(double comparisons) {
    confirmation = Math.min(CONFIRMATION, FALSE_ALARMS / (Evidence.SUSPICION * comparisons));
  }

  static double unitVariance(SimulationResult run, Estimate estimate) {
    return estimate.standardError() * estimate.standardError() * run.replications() * run.horizon();
  }
}
