package org.queuecheck.simulation.internal;

import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Times;

/** The most customers and the longest waits that a model allows at its stations. */
record Bounds(Model model) {
  /** Keeps a quotient such as 0.3 / 0.1 from being rounded up past a whole number. */
  static final double ROUNDING = 1e-12;

  /** Whether a customer can wait although there are as many servers as customers. */
  boolean canDelay(Station station) {
    return station.groups().filter(sizes -> sizes.least() > 1).isPresent()
        || station.breakdowns().isPresent()
        || station.vacations().filter(how -> how.speed() == 0).isPresent()
        || station.setup().isPresent()
        || visitors(station).anyMatch(flow -> flow.serversNeeded() > 1);
  }

  /** Whether a free server starts at once, and is held for just a known service time. */
  boolean keepsPlainTime(Station station) {
    return !canDelay(station)
        && station.vacations().isEmpty()
        && station.speed().isEmpty()
        && station.serverSpeeds().isEmpty()
        && station.serviceByNumber().isEmpty()
        && station.groups().isEmpty()
        && !new Traffic(model).canBeBlocked(station);
  }

  double longestWait(Station station, Flow flow) {
    // Patience no longer limits the wait of a customer who has been interrupted.
    boolean interrupted =
        station.breakdowns().isPresent()
            || station.discipline() == Discipline.SHORTEST_REMAINING
            || (station.discipline() == Discipline.PREEMPTIVE_RESUME
                && visitors(station).anyMatch(other -> other.priority() > flow.priority()));
    return Math.min(
        waitForServer(station),
        flow.patience()
            .filter(law -> !interrupted)
            .map(Bounds::most)
            .orElse(Double.POSITIVE_INFINITY));
  }

  boolean canQueue(Station station) {
    return canDelay(station)
        || (station.discipline() != Discipline.PROCESSOR_SHARING
            && station.serverCount() != Station.UNLIMITED
            && mostPresent(station) > station.serverCount());
  }

  double waitForServer(Station station) {
    if (!canQueue(station)) {
      return 0;
    }
    boolean inOrder =
        station.discipline() == Discipline.FIFO
            && visitors(station).mapToInt(Flow::priority).distinct().count() == 1;
    double rounds = Math.floor((mostPresent(station) - 1) / station.serverCount());
    return inOrder && keepsPlainTime(station) && Double.isFinite(rounds)
        ? rounds
            * visitors(station)
                .mapToDouble(flow -> longestService(station, flow))
                .max()
                .orElseThrow()
        : Double.POSITIVE_INFINITY;
  }

  double mostPresent(Station station) {
    double places =
        station.capacity() == Station.UNLIMITED ? Double.POSITIVE_INFINITY : station.capacity();
    double smallest =
        visitors(station)
            .mapToDouble(flow -> flow.volume().map(Bounds::least).orElse(0.0))
            .min()
            .orElseThrow();
    return Math.min(
        Math.min(places, Math.floor(station.memory() / smallest * (1 + 2 * ROUNDING))),
        mostWanting(station));
  }

  /** The most who would be present if none were refused. If all find a server, none stays long. */
  double mostWanting(Station station) {
    double overlapping = visitors(station).mapToDouble(flow -> mostInService(station, flow)).sum();
    return overlapping <= station.serverCount()
            && model.stations().stream().allMatch(any -> any.presentAtStart() == 0)
        ? overlapping
        : visitors(station).mapToDouble(Bounds::population).sum();
  }

  private double mostInService(Station station, Flow flow) {
    Route route = model.routeOf(flow);
    if (flow.isClosed()
        || flow.retrial().isPresent()
        || !keepsPlainTime(station)
        || route.links().stream()
            .anyMatch(link -> route.stationsAt(link.to()).contains(station.name()))) {
      return population(flow);
    }
    double arrivals =
        Math.ceil(longestService(station, flow) / least(flow.gaps()) * (1 - ROUNDING));
    return least(flow.gaps()) > 0
        ? Math.max(1, arrivals) * most(flow.batchSize())
        : Double.POSITIVE_INFINITY;
  }

  private static double longestService(Station station, Flow flow) {
    return station.serviceOf(flow.name()).flatMap(PlainService::lawOf).isPresent()
        ? Times.services(station, flow).mapToDouble(Bounds::most).max().orElseThrow()
        : Double.POSITIVE_INFINITY;
  }

  static double population(Flow flow) {
    return flow.isClosed() ? flow.sources() * most(flow.batchSize()) : Double.POSITIVE_INFINITY;
  }

  Stream<Flow> visitors(Station station) {
    return model.flows().stream().filter(flow -> model.visits(flow, station));
  }

  /** The largest value. A tail that fades until it is rounded to 0 has none. */
  static double most(Distribution law) {
    double end = Laws.exceededWith(law, 0);
    return law instanceof Discrete || end <= Laws.exceededWith(law, 1e-14) * (1 + 1e-5)
        ? end
        : Double.POSITIVE_INFINITY;
  }

  /** The least value, likewise. */
  static double least(Distribution law) {
    double start = Laws.least(x -> law.cdf(x) > 0);
    return law instanceof Discrete || start >= Laws.least(x -> law.cdf(x) > 1e-14) * (1 - 1e-5)
        ? start
        : 0;
  }
}
