package org.queuecheck.simulation.internal;

import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;

/**
 * Servers with nearly constant service that start together stay in step, until idle spells or the
 * small spread of service draw them apart. That can take thousands of services, and shifts the
 * means too slightly for a pilot run to notice, yet by more than the precision.
 */
record Lockstep(Model model) {
  /** A phase that diffuses with variance v a cycle is forgotten in 1 / (2 pi^2 v) cycles. */
  private static final double DIFFUSION = 2 * Math.PI * Math.PI;

  /** An idle spell of about a quarter of a service is enough to put a server out of step. */
  private static final double IDLING = 4;

  /** The longest time for which the servers of a station stay in step, given how busy they were. */
  double duration(Estimators pilot) {
    boolean clockwork = model.flows().stream().allMatch(flow -> Laws.isConstant(flow.gaps()));
    return clockwork
        ? 0
        : model.stations().stream()
            .mapToDouble(station -> duration(station, pilot))
            .max()
            .orElseThrow();
  }

  private double duration(Station station, Estimators pilot) {
    if (station.serverCount() == 1 || station.serverCount() == Station.UNLIMITED) {
      return 0;
    }
    double busy = pilot.of(Measure.utilization().at(station.name())).map(Ratio::value).orElse(0.0);
    return model.flows().stream()
        .filter(flow -> model.visits(flow, station))
        .flatMap(flow -> station.serviceOf(flow.name()).flatMap(PlainService::lawOf).stream())
        .mapToDouble(
            law ->
                law.mean()
                    / (DIFFUSION * Laws.squaredVariation(law)
                        + IDLING * Math.max(1e-300, 1 - busy)))
        .min()
        .orElse(0);
  }
}
