package org.queuecheck.core.internal;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Retrial;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.distribution.Exponential;

/** Conditions that are enough for a steady state, from the most that the loads can be. */
record Stability(Model model, Refusals refusals, Visits visits) {
  private static final double BELOW_ONE = 1 - Overloads.ROUNDING;

  /** With these alone, a large orbit fills a free place at once, and so acts as a queue. */
  private static final Set<Feature> PLAIN_RETRIALS =
      Set.of(Feature.CAPACITY, Feature.RETRIALS, Feature.BATCHES, Feature.MARKOVIAN_ARRIVALS);

  boolean isSure() {
    return model.stations().stream().allMatch(station -> !canStall(station) && isSure(station))
        && model.flows().stream().allMatch(this::hasStableOrbit);
  }

  private boolean isSure(Station station) {
    List<Flow> flows = Traffic.visitors(model, station).toList();
    if (flows.stream().noneMatch(flow -> refusals.canQueueWithoutBound(station, flow))) {
      return true;
    }
    if (refusals.blockers(station).findAny().isPresent()) {
      return false;
    }
    boolean bySize =
        station.discipline() == Discipline.SHORTEST_FIRST
            || station.discipline() == Discipline.SHORTEST_REMAINING;
    // A flow that limits itself can still starve the others if it overtakes them.
    boolean overtaking =
        station.discipline() == Discipline.LIFO
            || bySize
            || flows.stream().mapToInt(Flow::priority).distinct().count() > 1;
    if (overtaking && flows.stream().anyMatch(flow -> refusals.limitsItself(station, flow))) {
      return false;
    }
    // Where customers differ in their work, a network can be unstable with every load below 1.
    var work = new Work(model, station, true);
    if (model.stations().size() > 1
        && (bySize || flows.stream().map(work::of).distinct().count() > 1)) {
      return false;
    }
    return flows.stream()
            .filter(flow -> !refusals.limitsItself(station, flow))
            .mapToDouble(flow -> mostRate(station, flow) * work.of(flow).most())
            .sum()
        < BELOW_ONE;
  }

  /** The most visits per unit of time that a flow pays a station with a long queue. */
  private double mostRate(Station station, Flow flow) {
    double admitted =
        flow.joining()
            .filter(chance -> model.routeOf(flow).start().equals(station.name()))
            .filter(chance -> flow.retrial().isEmpty())
            .map(chance -> Math.min(1, Range.atEnd(chance).most()))
            .orElse(1.0);
    return Traffic.offeredRate(flow) * admitted * visits.most(flow, station);
  }

  private boolean hasStableOrbit(Flow flow) {
    Retrial retrial = flow.retrial().filter(how -> how.firstPersistence() > 0).orElse(null);
    List<Station> first = Traffic.stationsAt(model, flow, model.routeOf(flow).start()).toList();
    if (retrial == null || first.stream().noneMatch(at -> refusals.canRefuse(at, flow))) {
      return true;
    }
    double leaving = 1 - retrial.laterPersistence();
    if (flow.isClosed()) {
      // A customer who can never enter would hold its source for ever.
      return leaving > 0
          || (flow.joining().isEmpty()
              && first.stream().noneMatch(at -> Refusals.usesMemory(at, flow)));
    }
    if (retrial.isOneAtATime()) {
      return Traffic.offeredRate(flow) * retrial.firstPersistence() * retrial.delay().mean()
          < leaving * BELOW_ONE;
    }
    return leaving > 0
        || (retrial.delay() instanceof Exponential
            && PLAIN_RETRIALS.containsAll(model.features())
            && loadWithoutLosses(first.get(0)) < BELOW_ONE);
  }

  private double loadWithoutLosses(Station station) {
    return model.flows().stream()
            .mapToDouble(
                flow -> Traffic.offeredRate(flow) * Traffic.serviceMoment(station, flow, 1))
            .sum()
        / Math.min(station.serverCount(), station.capacity());
  }

  /** Whether the customers at a station may come to a halt for good, or slow down without limit. */
  private boolean canStall(Station station) {
    boolean unbounded =
        station.capacity() == Station.UNLIMITED && Double.isInfinite(refusals.population(station));
    boolean waitsForOthers =
        station.groups().filter(sizes -> sizes.least() > 1).isPresent()
            || station
                .vacations()
                .filter(how -> how.speed() == 0 && how.threshold() > 1)
                .isPresent();
    return station.speed().filter(speed -> Range.from(1, speed).least() == 0).isPresent()
        || (unbounded
            && station.serviceByNumber().filter(law -> !(law instanceof Steps.OfTimes)).isPresent())
        || (waitsForOthers && !fillsUp(station))
        || canRestartForEver(station)
        // Blocking that only ever leads down the list of stations has no cycle to lock.
        || refusals
            .blockers(station)
            .anyMatch(
                next ->
                    Double.isFinite(next.memory())
                        || model.stationIndex(next.name()) < model.stationIndex(station.name()));
  }

  private boolean canRestartForEver(Station station) {
    var work = new Work(model, station, false);
    return station.breakdowns().isPresent()
        && Traffic.visitors(model, station)
            .anyMatch(flow -> Double.isInfinite(work.of(flow).most()));
  }

  /** Whether customers keep coming to a station that does not serve. */
  private boolean fillsUp(Station station) {
    List<Flow> flows = Traffic.visitors(model, station).toList();
    Predicate<Flow> free =
        flow ->
            flow.gate().isEmpty()
                && flow.joining().isEmpty()
                && !flow.admitsWholeBatches()
                && !Refusals.usesMemory(station, flow);
    return flows.stream().anyMatch(flow -> !flow.isClosed() && free.test(flow))
        || (model.stations().size() == 1
            && flows.stream().allMatch(flow -> free.test(flow) && !flow.hasBatches()));
  }
}
