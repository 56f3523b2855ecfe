package org.queuecheck.simulation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.simulation.internal.engine.Times;

/**
 * What the limits of a model rule out. A run that never saw an event says little about it, unless
 * it cannot happen.
 */
record Impossible(Model model) {
  /** Keeps a quotient such as 0.3 / 0.1 from being rounded up past a whole number. */
  private static final double ROUNDING = 1e-12;

  /** Whether a measure is surely 0. */
  boolean isZero(Measure measure) {
    List<Flow> flows =
        model.flows().stream()
            .filter(flow -> measure.flow().map(flow.name()::equals).orElse(true))
            .toList();
    List<Station> stations =
        model.stations().stream()
            .filter(station -> measure.station().map(station.name()::equals).orElse(true))
            .toList();
    Predicate<BiPredicate<Station, Flow>> everywhere =
        test ->
            stations.stream()
                .allMatch(
                    station ->
                        flows.stream()
                            .allMatch(
                                flow -> !model.visits(flow, station) || test.test(station, flow)));
    return switch (measure.kind()) {
      case MEAN_QUEUE, MEAN_WAIT ->
          everywhere.test((station, flow) -> longestWait(station, flow) == 0);
      case WAIT_TAIL ->
          everywhere.test(
              (station, flow) ->
                  longestWait(station, flow)
                      <= (model.isNetwork() && measure.station().isEmpty()
                          ? 0
                          : measure.arguments()[0] * (1 + ROUNDING)));
      case ABANDONMENT ->
          everywhere.test(
              (station, flow) ->
                  flow.patience().stream()
                      .allMatch(
                          law ->
                              waitForServer(station) <= least(law)
                                  && (least(law) > 0 || !canQueue(station))));
      case LOSS -> everywhere.test((station, flow) -> !canRefuse(station, flow));
      case MEAN_VOLUME ->
          flows.stream().allMatch(flow -> flow.volume().stream().allMatch(law -> law.mean() == 0));
      case OVERLOAD_SHARE, SWITCH_RATE ->
          everywhere.test(
              (station, flow) ->
                  !reaches(station, gateAt(station, flow))
                      && (measure.flow().isPresent()
                          || !reaches(station, station.overload().map(Station.Overload::control))));
      case PROBABILITY -> isOutOfRange(measure, stations, flows);
      case SD_NUMBER ->
          measure.station().isEmpty() && flows.stream().allMatch(Impossible::neverThinks);
      case MEAN_RESPONSE, MEAN_NUMBER, UTILIZATION, MEAN_BUSY_PERIOD, BUSY_PERIOD_TAIL ->
          new Times(model).services().allMatch(law -> law.mean() == 0);
      default -> false;
    };
  }

  private boolean isOutOfRange(Measure state, List<Station> stations, List<Flow> flows) {
    double[] numbers = state.arguments();
    double number = Arrays.stream(numbers).sum();
    if (numbers.length > 1
        && IntStream.range(0, numbers.length)
            .anyMatch(i -> numbers[i] > population(flows.get(i)))) {
      return true;
    }
    double population = flows.stream().mapToDouble(Impossible::population).sum();
    return number > Math.min(population, stations.stream().mapToDouble(this::mostPresent).sum())
        || (number < population
            && state.station().isEmpty()
            && flows.stream().allMatch(Impossible::neverThinks));
  }

  private static boolean neverThinks(Flow flow) {
    return flow.isClosed() && flow.gaps().mean() == 0 && !flow.hasBatches();
  }

  private boolean canRefuse(Station station, Flow flow) {
    double demand = mostWanting(station);
    return (station.capacity() != Station.UNLIMITED && demand > station.capacity())
        || reaches(station, gateAt(station, flow))
        || (Double.isFinite(station.memory())
            && flow.volume().isPresent()
            && !(Math.min(demand, station.capacity())
                    * visitors(station)
                        .flatMap(each -> each.volume().stream())
                        .mapToDouble(Impossible::most)
                        .max()
                        .orElse(0)
                <= station.memory()));
  }

  private Optional<Hysteresis> gateAt(Station station, Flow flow) {
    return flow.gate().filter(gate -> model.routeOf(flow).start().equals(station.name()));
  }

  private boolean reaches(Station station, Optional<Hysteresis> control) {
    return control.filter(each -> each.onAt() <= mostPresent(station)).isPresent();
  }

  private double longestWait(Station station, Flow flow) {
    // Patience no longer limits the wait of a customer who has been interrupted.
    boolean interrupted =
        station.discipline() == Discipline.PREEMPTIVE_RESUME
            && visitors(station).anyMatch(other -> other.priority() > flow.priority());
    return Math.min(
        waitForServer(station),
        flow.patience()
            .filter(law -> !interrupted)
            .map(Impossible::most)
            .orElse(Double.POSITIVE_INFINITY));
  }

  private boolean canQueue(Station station) {
    return station.discipline() != Discipline.PROCESSOR_SHARING
        && station.serverCount() != Station.UNLIMITED
        && mostPresent(station) > station.serverCount();
  }

  private double waitForServer(Station station) {
    if (!canQueue(station)) {
      return 0;
    }
    boolean inOrder =
        station.discipline() == Discipline.FIFO
            && visitors(station).mapToInt(Flow::priority).distinct().count() == 1;
    double rounds = Math.floor((mostPresent(station) - 1) / station.serverCount());
    return inOrder && Double.isFinite(rounds)
        ? rounds
            * visitors(station)
                .mapToDouble(flow -> longestService(station, flow))
                .max()
                .orElseThrow()
        : Double.POSITIVE_INFINITY;
  }

  private double mostPresent(Station station) {
    double places =
        station.capacity() == Station.UNLIMITED ? Double.POSITIVE_INFINITY : station.capacity();
    double smallest =
        visitors(station)
            .mapToDouble(flow -> flow.volume().map(Impossible::least).orElse(0.0))
            .min()
            .orElseThrow();
    return Math.min(
        Math.min(places, Math.floor(station.memory() / smallest * (1 + 2 * ROUNDING))),
        mostWanting(station));
  }

  /** The most who would be present if none were refused. If all find a server, none stays long. */
  private double mostWanting(Station station) {
    double overlapping = visitors(station).mapToDouble(flow -> mostInService(station, flow)).sum();
    return overlapping <= station.serverCount()
        ? overlapping
        : visitors(station).mapToDouble(Impossible::population).sum();
  }

  private double mostInService(Station station, Flow flow) {
    Route route = model.routeOf(flow);
    if (flow.isClosed()
        || route.links().stream().anyMatch(link -> link.to().equals(station.name()))) {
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
        ? Times.services(station, flow).mapToDouble(Impossible::most).max().orElseThrow()
        : Double.POSITIVE_INFINITY;
  }

  private static double population(Flow flow) {
    return flow.isClosed() ? flow.sources() * most(flow.batchSize()) : Double.POSITIVE_INFINITY;
  }

  private Stream<Flow> visitors(Station station) {
    return model.flows().stream().filter(flow -> model.visits(flow, station));
  }

  /** The largest value. A tail that fades until it is rounded to 0 has none. */
  private static double most(Distribution law) {
    double end = Laws.exceededWith(law, 0);
    return law instanceof Discrete || end <= Laws.exceededWith(law, 1e-14) * (1 + 1e-5)
        ? end
        : Double.POSITIVE_INFINITY;
  }

  /** The least value, likewise. */
  private static double least(Distribution law) {
    double start = Laws.least(x -> law.cdf(x) > 0);
    return law instanceof Discrete || start >= Laws.least(x -> law.cdf(x) > 1e-14) * (1 - 1e-5)
        ? start
        : 0;
  }
}
