package org.queuecheck.simulation.internal;

import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Resolution;
import org.queuecheck.simulation.internal.engine.Times;

/**
 * The harm done by times that are above 0 but within one instant of the clock, as most draws of a
 * gamma distribution with a large cv are. They last no time, which matters only where the order of
 * two of them decides whether a customer waits or is refused.
 */
final class ShortTimes {
  /** A share of the customers that is small beside the finest precision in common use. */
  private static final double NEGLIGIBLE = 3e-4;

  private final double instant;
  private final double services;
  private final double races;
  private final boolean together;
  private final boolean refuses;

  ShortTimes(Model model) {
    instant = Resolution.of(model).instant();
    var traffic = new Traffic(model);
    var times = new Times(model);
    services = chance(Stream.concat(times.services(), times.ofServers()));
    races = services * chance(times.ofFlows());
    together =
        model.isNetwork()
            || model.flows().stream().anyMatch(flow -> flow.hasBatches() || flow.gaps().cdf(0) > 0);
    refuses =
        model.flows().stream()
            .anyMatch(
                flow ->
                    flow.patience().isPresent()
                        || model.stations().stream()
                            .anyMatch(
                                station ->
                                    traffic.canRefuse(station, flow)
                                        || traffic.canLose(station, flow)));
  }

  boolean distort(Measure measure) {
    return switch (measure.kind()) {
      case WAIT_TAIL ->
          (refuses && races > NEGLIGIBLE)
              || (measure.arguments()[0] < 1e3 * instant
                  && (together ? services : races) > NEGLIGIBLE);
      case BUSY_PERIOD_TAIL ->
          races > NEGLIGIBLE || (measure.arguments()[0] < 1e3 * instant && services > NEGLIGIBLE);
      case MEAN_BUSY_PERIOD -> races > NEGLIGIBLE;
      default -> refuses && races > NEGLIGIBLE;
    };
  }

  private double chance(Stream<Distribution> laws) {
    return laws.distinct().mapToDouble(law -> law.cdf(instant) - law.cdf(0)).max().orElse(0);
  }
}
