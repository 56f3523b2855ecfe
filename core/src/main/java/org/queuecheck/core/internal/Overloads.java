package org.queuecheck.core.internal;

import java.util.Set;
import java.util.stream.Stream;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.distribution.Exponential;

/** Finds the queues and orbits that are sure to grow, from the least that their loads can be. */
record Overloads(Model model, Refusals refusals, Visits visits) {
  static final double ROUNDING = 1e-12;

  void requireNone() {
    for (Station station : model.stations()) {
      double load = load(station);
      if (load > 1 + ROUNDING || (load >= 1 - ROUNDING && !isClockwork(station))) {
        boolean queues =
            Traffic.visitors(model, station)
                .anyMatch(flow -> refusals.canQueueWithoutBound(station, flow));
        throw overloaded(
            "Station " + Text.quoted(station.name()),
            load,
            queues
                ? "limit the queue with capacity(...)"
                : "let refused customers leave, in place of retrying or blocking");
      }
    }
    for (Flow flow : model.flows()) {
      if (!flow.isClosed()) {
        requireOrbitDrains(flow);
        model.routeOf(flow).junctions().stream()
            .filter(junction -> !junction.isFork())
            .forEach(choice -> requireEnoughChoice(flow, choice));
      }
    }
  }

  /** The load per server that a station must carry if the model is to be stable. */
  double load(Station station) {
    return station.serverCount() == Station.UNLIMITED ? 0 : load(station, getsLong(station));
  }

  private double load(Station station, boolean longQueue) {
    var work = new Work(model, station, longQueue);
    return Traffic.visitors(model, station)
        .filter(flow -> !flow.isClosed() && !Refusals.canGiveUp(station, flow))
        .mapToDouble(
            flow -> {
              double rate = rate(flow, station.name(), longQueue);
              return rate == 0 ? 0 : rate * work.of(flow).least();
            })
        .sum();
  }

  /** The rate at which a flow is sure to enter a place. */
  private double rate(Flow flow, String place, boolean longQueue) {
    String start = model.routeOf(flow).start();
    boolean atEnd = longQueue && start.equals(place);
    double atOnce =
        flow.gate().isPresent()
                || Traffic.stationsAt(model, flow, start)
                    .anyMatch(at -> refusals.canBeFull(at, flow))
            ? 0
            : flow.joining()
                .map(
                    chance ->
                        Math.min(1, (atEnd ? Range.atEnd(chance) : Range.from(0, chance)).least()))
                .orElse(1.0);
    double admitted = atOnce + (1 - atOnce) * Refusals.persistentShare(flow);
    return Traffic.offeredRate(flow) * admitted * visits.least(flow, place);
  }

  /**
   * Whether a station's queue exceeds every length in time. Regular arrivals and short services may
   * never reach the number at which service slows down.
   */
  private boolean getsLong(Station station) {
    return Refusals.canGrow(station)
        && Traffic.visitors(model, station)
            .filter(flow -> refusals.canQueueWithoutBound(station, flow))
            .filter(flow -> rate(flow, station.name(), false) > 0)
            .anyMatch(
                flow ->
                    (model.startsAt(flow, station)
                            && flow.gaps().cdf(1e-3 * flow.gaps().mean()) > 0)
                        || station
                            .serviceOf(flow.name())
                            .flatMap(PlainService::lawOf)
                            .filter(law -> law.survival(10 * law.mean()) > 0)
                            .isPresent());
  }

  /** The stations of a choice can at best share its customers so that all have the same load. */
  private void requireEnoughChoice(Flow flow, Route.Junction choice) {
    double arriving = rate(flow, choice.name(), false);
    double mostServed = 0;
    for (Station station : Traffic.stationsAt(model, flow, choice.name()).toList()) {
      double work = new Work(model, station, false).of(flow).least();
      if (work == 0
          || station.serverCount() == Station.UNLIMITED
          || Refusals.canGiveUp(station, flow)) {
        return;
      }
      arriving += load(station, false) / work;
      mostServed += 1 / work;
    }
    double load = arriving / mostServed;
    if (load > 1 + ROUNDING || (load >= 1 - ROUNDING && !Laws.isConstant(flow.gaps()))) {
      throw overloaded(
          "The choice " + Text.quoted(choice.name()), load, "limit the queues with capacity(...)");
    }
  }

  private void requireOrbitDrains(Flow flow) {
    if (Refusals.persistentShare(flow) == 0) {
      return;
    }
    String orbit = "The orbit of flow " + Text.quoted(flow.name());
    double memory =
        Traffic.stationsAt(model, flow, model.routeOf(flow).start())
            .mapToDouble(Station::memory)
            .max()
            .orElseThrow();
    if (Double.isFinite(memory)
        && flow.volume().filter(law -> law.survival(memory * (1 + ROUNDING)) > 0).isPresent()) {
      throw new UnstableModelException(
          orbit
              + " has no steady state: a customer whose volume exceeds the memory ("
              + Text.number(memory)
              + ") retries for ever. Limit the volume with truncated(...), or lower the"
              + " persistence.");
    }
    double load = loadOfSingleRetries(flow);
    if (load >= 1 - ROUNDING) {
      throw overloaded(orbit, load, "shorten the retrial delay");
    }
  }

  /**
   * With Poisson arrivals at a lone place, and retries at a constant rate, the orbit must win the
   * race for the free server more often than a service adds a customer to it.
   */
  private double loadOfSingleRetries(Flow flow) {
    Retrial retrial = flow.retrial().orElseThrow();
    Station station = model.stations().get(0);
    return model.flows().size() == 1
            && model.features().equals(Set.of(Feature.CAPACITY, Feature.RETRIALS))
            && station.capacity() == 1
            && retrial.isOneAtATime()
            && retrial.delay() instanceof Exponential delay
            && flow.gaps() instanceof Exponential gaps
        ? gaps.rate()
            * retrial.firstPersistence()
            * Traffic.serviceMoment(station, flow, 1)
            * (1 + gaps.rate() / delay.rate())
        : 0;
  }

  private static UnstableModelException overloaded(String what, double load, String remedy) {
    return new UnstableModelException(
        what
            + " has no steady state: its load is "
            + (Double.isFinite(load) ? Text.rounded(load, 6) : "infinite")
            + ", and must be below 1. Lower the arrival rate, add servers, shorten service, or "
            + remedy
            + ".");
  }

  /** Whether a station may be free of chance, so that a load of exactly 1 does no harm. */
  private boolean isClockwork(Station station) {
    return Traffic.visitors(model, station)
        .allMatch(
            flow ->
                Laws.isConstant(flow.gaps())
                    && Laws.isConstant(flow.batchSize())
                    && Stream.of(
                            station.overload().map(Station.Overload::service).stream(),
                            StationTimes.byNumber(station),
                            station.serviceOf(flow.name()).flatMap(PlainService::lawOf).stream())
                        .flatMap(laws -> laws)
                        .anyMatch(Laws::isConstant));
  }
}
