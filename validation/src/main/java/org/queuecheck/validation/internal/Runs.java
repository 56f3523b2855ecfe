package org.queuecheck.validation.internal;

import org.jspecify.annotations.Nullable;
import org.queuecheck.simulation.Estimate;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;
import org.queuecheck.validation.Results;

/** A case's simulation, and the second one that is run only if there is a suspect. */
final class Runs {
  private static final double FALSE_ALARMS = 0.01;
  private static final double CONFIRMATION = 1e-4;

  /** A few seconds' worth of events. They are counted, not timed, so that results repeat. */
  private static final long BRIEF = 25_000_000;

  private final Simulation plan;
  private final String streams;
  private final Results.Settings settings;
  private SimulationResult first;
  private @Nullable SimulationResult second;
  private double confirmation = CONFIRMATION;

  Runs(Simulation plan, String streams, Results.Settings settings) {
    this.plan = plan;
    this.streams = streams;
    this.settings = settings;
    first = run(streams, settings.precision(), BRIEF);
  }

  /** Replaces a brief run by one so many times as long, unless that one reached the precision. */
  void lengthen(double growth) {
    boolean precise = (double) first.events() < BRIEF / 2.0;
    if (growth > 1 && !precise) {
      first = run(streams, settings.precision(), 1.2 * growth * (double) first.events());
    }
  }

  private SimulationResult run(String name, double precision, double events) {
    Simulation full = plan.streams(name).precision(precision);
    return (settings.asNeeded() ? full.easeAfter(Math.max(BRIEF, (long) events)) : full).run();
  }

  SimulationResult first() {
    return first;
  }

  /** Whether the lengths that the runs report are those of replications from the start. */
  boolean areInTime() {
    return first.warmUp() == 0;
  }

  SimulationResult second() {
    if (second == null) {
      second =
          run(
              streams + "\0again",
              settings.precision() / Math.sqrt(2),
              2.0 * (double) first.events());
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
