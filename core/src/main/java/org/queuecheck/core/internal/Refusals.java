package org.queuecheck.core.internal;

import java.util.stream.Stream;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Geometric;

/** Where the customers of a flow can be turned away, held back or lost. */
record Refusals(Model model) {
  double population(Station station) {
    return Traffic.visitors(model, station)
        .mapToDouble(
            flow ->
                flow.isClosed() ? flow.sources() * largestBatch(flow) : Double.POSITIVE_INFINITY)
        .sum();
  }

  private static double largestBatch(Flow flow) {
    // A geometric tail underflows to 0 at some size, but does not end there.
    return flow.batchSize() instanceof Geometric sizes && sizes.probability() < 1
        ? Double.POSITIVE_INFINITY
        : Laws.exceededWith(flow.batchSize(), 0);
  }

  boolean canRefuse(Station station, Flow flow) {
    boolean starts = model.startsAt(flow, station);
    return (starts && (flow.gate().isPresent() || flow.joining().isPresent()))
        || (canLackRoom(station, flow) && (starts || !station.isBlocking()))
        || (canLackRoom(station, flow) && origins(station, flow).anyMatch(station.name()::equals));
  }

  boolean canLose(Station station, Flow flow) {
    boolean afterService =
        canLackRoom(station, flow)
            && origins(station, flow).anyMatch(from -> !isHeld(from, station));
    return losesInBreakdowns(station)
        || afterService
        || (canRefuse(station, flow) && persistentShare(flow) < 1);
  }

  /** Whether a station, or another of the same fork, may have no room for a customer. */
  boolean canLackRoom(Station station, Flow flow) {
    return canBeFull(station, flow)
        || model.routeOf(flow).junctions().stream()
            .filter(junction -> junction.isFork() && junction.stations().contains(station.name()))
            .flatMap(fork -> Traffic.stationsAt(model, flow, fork.name()))
            .anyMatch(branch -> canBeFull(branch, flow));
  }

  boolean canBeFull(Station station, Flow flow) {
    return usesMemory(station, flow)
        || (station.capacity() != Station.UNLIMITED && station.capacity() < population(station));
  }

  /** Whether a customer from this place waits there for room at a station. */
  static boolean isHeld(String from, Station station) {
    return station.isBlocking() && !from.equals(station.name());
  }

  /** The places from which a flow's links lead to a station. */
  Stream<String> origins(Station station, Flow flow) {
    Route route = model.routeOf(flow);
    return route.links().stream()
        .filter(link -> link.probability() > 0)
        .filter(link -> route.stationsAt(link.to()).contains(station.name()))
        .map(Route.Link::from);
  }

  /** The blocking stations to which a link leads from another. */
  Stream<Station> blockers(Station station) {
    return model.stations().stream().noneMatch(Station::isBlocking)
        ? Stream.empty()
        : Traffic.visitors(model, station)
            .flatMap(
                flow ->
                    model.routeOf(flow).linksFrom(station.name()).stream()
                        .flatMap(link -> Traffic.stationsAt(model, flow, link.to())))
            .filter(next -> isHeld(station.name(), next));
  }

  boolean canQueueWithoutBound(Station station, Flow flow) {
    return model.visits(flow, station) && canGrow(station) && !limitsItself(station, flow);
  }

  /** Whether a flow's number at a station stays bounded, however slow the service there. */
  boolean limitsItself(Station station, Flow flow) {
    return flow.isClosed()
        || (model.startsAt(flow, station)
            && (flow.gate().isPresent()
                || flow.joining().filter(chance -> Range.atEnd(chance).most() == 0).isPresent()))
        || canGiveUp(station, flow)
        || (usesMemory(station, flow) && flow.volume().orElseThrow().cdf(0) == 0);
  }

  /** The share of the refused arrivals who try until they are admitted. */
  static double persistentShare(Flow flow) {
    return flow.retrial()
        .filter(how -> how.laterPersistence() == 1)
        .map(Retrial::firstPersistence)
        .orElse(0.0);
  }

  static boolean losesInBreakdowns(Station station) {
    return station
        .breakdowns()
        .filter(how -> how.interruption() == Breakdowns.Interruption.LOSE)
        .isPresent();
  }

  static boolean canGrow(Station station) {
    return station.capacity() == Station.UNLIMITED && station.serverCount() != Station.UNLIMITED;
  }

  static boolean canGiveUp(Station station, Flow flow) {
    return flow.patience().isPresent() && station.discipline() != Discipline.PROCESSOR_SHARING;
  }

  static boolean usesMemory(Station station, Flow flow) {
    return Double.isFinite(station.memory()) && flow.volume().isPresent();
  }
}
