package org.queuecheck.simulation.internal;

import java.util.stream.Stream;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.simulation.internal.meter.Sum;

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

  /** After a warm-up of several times so many cycles, replications start at all their phases. */
  private static final double CYCLES_FOR_ANY_PHASE = 8;

  /** The longest time for which the servers of a station stay in step, given how busy they were. */
  double duration(Estimators pilot) {
    boolean clockwork = model.flows().stream().allMatch(flow -> Laws.isConstant(flow.gaps()));
    return model.stations().stream()
        .mapToDouble(
            station ->
                Math.max(clockwork ? 0 : duration(station, pilot), ofBreakdowns(station, pilot)))
        .max()
        .orElseThrow();
  }

  /** All servers start with a fresh uptime, so regular uptimes keep their failures in step too. */
  private static double ofBreakdowns(Station station, Estimators pilot) {
    Breakdowns how = station.breakdowns().orElse(null);
    if (how == null || how.uptime() instanceof Exponential) {
      return 0;
    }
    double cycle = how.uptime().mean() + how.repair().mean();
    double variation =
        Stream.of(how.uptime(), how.repair())
            .mapToDouble(law -> Laws.squaredVariation(law) * Math.pow(law.mean() / cycle, 2))
            .sum();
    double cycles = 1 / (DIFFUSION * variation);
    boolean driftApart = station.mostServers() > 1 && variation > 0;
    // An uptime that pauses makes the cycle longer than the sum of the two means.
    double failures = pilot.rate(Measure.meanNumber().at(station.name()), Sum.BREAKDOWNS);
    return (failures > 0 ? Math.max(cycle, station.mostServers() / failures) : cycle)
        * (driftApart ? cycles : Math.min(cycles, CYCLES_FOR_ANY_PHASE));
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
