package org.queuecheck.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Normal;

/** Warnings about a model that is valid, but may not be what its author meant. */
public final class ModelNotes {
  /** A cut that moves the mean by less than this share goes unmentioned. */
  private static final double NOTICEABLE = 1e-4;

  private ModelNotes() {}

  /**
   * One sentence or two for each normal law that the cut at 0 changes noticeably, for the stations
   * that lose customers who come from another, for those that may deadlock, and for a schedule that
   * ends.
   */
  public static List<String> of(Model model) {
    Stream<Distribution> ofFlows =
        model.flows().stream()
            .flatMap(
                flow ->
                    Stream.of(
                        Optional.of(flow.gaps()),
                        flow.patience(),
                        flow.volume(),
                        flow.retrial().map(Retrial::delay)))
            .flatMap(Optional::stream);
    Stream<Distribution> ofStations =
        model.stations().stream()
            .flatMap(
                at ->
                    Stream.of(
                        services(model, at), StationTimes.byNumber(at), StationTimes.ofServers(at)))
            .flatMap(laws -> laws);
    return Stream.of(
            Stream.concat(ofFlows, ofStations).flatMap(ModelNotes::about),
            losses(model),
            deadlocks(model),
            lastPeriod(model))
        .flatMap(notes -> notes)
        .distinct()
        .toList();
  }

  private static Stream<String> lastPeriod(Model model) {
    return Schedules.of(model)
        .filter(schedule -> schedule.cycle().isEmpty() && Schedules.longRunMean(schedule) > 0)
        .limit(1)
        .map(
            schedule ->
                "A measure without a time is the steady state after a schedule's last step. For an"
                    + " average over the schedule, use between(...) or repeatingEvery(...).");
  }

  /** Many texts and tools take blocking for granted in a network with limited room. */
  private static Stream<String> losses(Model model) {
    var traffic = new Traffic(model);
    List<String> names =
        model.stations().stream()
            .filter(
                at ->
                    Traffic.visitors(model, at)
                        .anyMatch(flow -> traffic.canRefuseOnTheWay(at, flow)))
            .map(at -> Text.quoted(at.name()))
            .toList();
    return names.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "A customer who comes from another station and finds no room at "
                + String.join(" or ", names)
                + " is lost. If it should wait on its server instead, use Station.blocking().");
  }

  /** A deadlock may be too rare for a run to meet, and the chain too large to find it. */
  private static Stream<String> deadlocks(Model model) {
    var refusals = new Refusals(model);
    var cycle = new ArrayList<Station>(model.stations());
    cycle.removeIf(
        at ->
            !at.isBlocking()
                || Double.isFinite(refusals.population(at))
                || Traffic.visitors(model, at).noneMatch(flow -> refusals.canBeFull(at, flow)));
    for (int before = Integer.MAX_VALUE; cycle.size() < before; ) {
      before = cycle.size();
      List<Station> suspects = List.copyOf(cycle);
      cycle.removeIf(at -> refusals.blockers(at).noneMatch(suspects::contains));
    }
    return cycle.isEmpty()
        ? Stream.empty()
        : Stream.of(
            "The stations "
                + String.join(" and ", cycle.stream().map(at -> Text.quoted(at.name())).toList())
                + " can block each other. If they can all fill up, the model ends in a deadlock,"
                + " and a run shows only the time before it.");
  }

  private static Stream<Distribution> services(Model model, Station station) {
    return Stream.concat(
        model.flows().stream()
            .filter(flow -> model.visits(flow, station))
            .flatMap(flow -> station.serviceOf(flow.name()).flatMap(PlainService::lawOf).stream()),
        station.overload().map(Station.Overload::service).stream());
  }

  /** A law that was truncated has the range that its author asked for, and needs no note. */
  private static Stream<String> about(Distribution law) {
    if (law instanceof ShiftedLaw shifted) {
      return about(shifted.law());
    }
    if (law instanceof Normal normal && normal.mean() > normal.mu() * (1 + NOTICEABLE)) {
      double cut = NormalDistribution.of(normal.mu(), normal.sigma()).cumulativeProbability(0);
      return Stream.of(
          normal
              + " is cut at 0, which removes "
              + Text.rounded(100 * cut, 2)
              + "% of it. Its mean is therefore "
              + Text.rounded(normal.mean(), 6)
              + ", and its standard deviation "
              + Text.rounded(normal.mean() * Math.sqrt(Laws.squaredVariation(normal)), 6)
              + ".");
    }
    return Stream.empty();
  }
}
