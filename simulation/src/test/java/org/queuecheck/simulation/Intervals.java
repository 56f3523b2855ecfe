package org.queuecheck.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.queuecheck.core.Measure;

/** Checks estimates against exact values. Each check has a false-alarm rate of 1e-5. */
final class Intervals {
  private Intervals() {}

  static void assertCovers(SimulationResult result, String measure, double exact) {
    Estimate estimate = result.get(Measure.parse(measure)).withConfidence(1 - 1e-5);
    assertThat(exact).as(measure).isBetween(estimate.low(), estimate.high());
    assertThat(estimate.halfWidth()).as("half-width of " + measure).isLessThan(0.3 * exact);
  }
}
