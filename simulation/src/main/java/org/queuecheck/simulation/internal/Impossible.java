package org.queuecheck.simulation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.Times;

/**
 * What the limits of a model rule out. A run that never saw an event says little about it, unless
 * it cannot happen.
 */
public record Impossible(Model model, Bounds bounds) {
  public Impossible(Model model) {
    this(model, new Bounds(model));
  }

  /** Whether a measure is surely 0. */
  public boolean isZero(Measure measure) {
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
          everywhere.test((station, flow) -> bounds.longestWait(station, flow) == 0);
      case WAIT_TAIL ->
          everywhere.test(
              (station, flow) ->
                  bounds.longestWait(station, flow)
                      <= (model.isNetwork() && measure.station().isEmpty()
                          ? 0
                          : measure.arguments()[0] * (1 + Bounds.ROUNDING)));
      case ABANDONMENT ->
          everywhere.test(
              (station, flow) ->
                  flow.patience().stream()
                      .allMatch(
                          law ->
                              bounds.waitForServer(station) <= Bounds.least(law)
                                  && (Bounds.least(law) > 0 || !bounds.canQueue(station))));
      case LOSS, VOLUME_LOSS -> everywhere.test((station, flow) -> !canLose(station, flow));
      case MEAN_ORBIT ->
          everywhere.test(
              (station, flow) ->
                  !model.startsAt(flow, station)
                      || !canRefuse(station, flow)
                      || flow.retrial().stream().allMatch(how -> how.firstPersistence() == 0));
      case VACATION_SHARE -> stations.stream().allMatch(station -> station.vacations().isEmpty());
      case BLOCKED_SHARE ->
          stations.stream().noneMatch(new Traffic(model)::canBeBlocked)
              || model.stations().stream()
                  .filter(Station::isBlocking)
                  .noneMatch(next -> bounds.visitors(next).anyMatch(flow -> canBeFull(next, flow)));
      case SERVER_UTILIZATION ->
          stations.stream().allMatch(station -> isNeverUsed(station, measure.arguments()[0]));
      case PROBABILITY_AT_ARRIVAL ->
          stations.stream()
              .allMatch(station -> measure.arguments()[0] > bounds.mostPresent(station));
      case VOLUME_TAIL ->
          everywhere.test(
              (station, flow) ->
                  flow.volume().isEmpty() || measure.arguments()[0] >= station.memory());
      case MEAN_VOLUME ->
          flows.stream().allMatch(flow -> flow.volume().stream().allMatch(law -> law.mean() == 0));
      case OVERLOAD_SHARE, SWITCH_RATE ->
          everywhere.test((station, flow) -> staysOff(station, flow, measure.flow().isPresent()));
      case PROBABILITY -> isOutOfRange(measure, stations, flows);
      case SD_NUMBER ->
          measure.station().isEmpty() && flows.stream().allMatch(Impossible::neverThinks);
      case MEAN_RESPONSE, MEAN_NUMBER, UTILIZATION, MEAN_BUSY_PERIOD, BUSY_PERIOD_TAIL ->
          new Times(model).services().allMatch(law -> law.mean() == 0)
              && model.stations().stream().allMatch(bounds::keepsPlainTime);
      default -> false;
    };
  }

  private boolean staysOff(Station station, Flow flow, boolean ofFlowAlone) {
    return !reaches(station, gateAt(station, flow))
        && !reaches(station, joiningAt(station, flow).map(Policy::control))
        && (ofFlowAlone
            || Stream.of(
                    station.overload().map(Station.Overload::control),
                    station.speed().map(Policy::control),
                    station.extraServers().map(Station.ExtraServers::control))
                .noneMatch(control -> reaches(station, control)));
  }

  private boolean isOutOfRange(Measure state, List<Station> stations, List<Flow> flows) {
    double[] numbers = state.arguments();
    double number = Arrays.stream(numbers).sum();
    if (numbers.length > 1
        && IntStream.range(0, numbers.length)
            .anyMatch(i -> numbers[i] > Bounds.population(flows.get(i)))) {
      return true;
    }
    double population = flows.stream().mapToDouble(Bounds::population).sum();
    return number > Math.min(population, stations.stream().mapToDouble(bounds::mostPresent).sum())
        || (number < population
            && state.station().isEmpty()
            && flows.stream().allMatch(Impossible::neverThinks));
  }

  private static boolean neverThinks(Flow flow) {
    return flow.isClosed()
        && flow.gaps().mean() == 0
        && !flow.hasBatches()
        && flow.retrial().isEmpty();
  }

  /** Servers are taken in order, unless some are broken or faster. */
  private boolean isNeverUsed(Station station, double server) {
    return (server > station.serverCount()
            && station.schedule().isEmpty()
            && !reaches(station, station.extraServers().map(Station.ExtraServers::control)))
        || (server > bounds.mostPresent(station)
            && !bounds.canDelay(station)
            && station.serverSpeeds().isEmpty());
  }

  private boolean canLose(Station station, Flow flow) {
    return new Traffic(model).canLose(station, flow)
        && (canRefuse(station, flow)
            || station
                .breakdowns()
                .filter(how -> how.interruption() == Breakdowns.Interruption.LOSE)
                .isPresent());
  }

  private boolean canRefuse(Station station, Flow flow) {
    Stream<Station> sameFork =
        model.routeOf(flow).junctions().stream()
            .filter(junction -> junction.isFork() && junction.stations().contains(station.name()))
            .flatMap(fork -> fork.stations().stream())
            .map(name -> model.stations().get(model.stationIndex(name)))
            .filter(branch -> model.visits(flow, branch));
    return reaches(station, gateAt(station, flow))
        || joiningAt(station, flow).isPresent()
        || Stream.concat(Stream.of(station), sameFork).anyMatch(each -> canBeFull(each, flow));
  }

  private boolean canBeFull(Station station, Flow flow) {
    double demand = bounds.mostWanting(station);
    return (station.capacity() != Station.UNLIMITED && demand > station.capacity())
        || (Double.isFinite(station.memory())
            && flow.volume().isPresent()
            && !(Math.min(demand, station.capacity())
                    * bounds
                        .visitors(station)
                        .flatMap(each -> each.volume().stream())
                        .mapToDouble(Bounds::most)
                        .max()
                        .orElse(0)
                <= station.memory()));
  }

  private Optional<Hysteresis> gateAt(Station station, Flow flow) {
    return flow.gate().filter(gate -> model.startsAt(flow, station));
  }

  private Optional<Policy> joiningAt(Station station, Flow flow) {
    return flow.joining().filter(chance -> model.startsAt(flow, station));
  }

  private boolean reaches(Station station, Optional<Hysteresis> control) {
    return control.filter(each -> each.onAt() <= bounds.mostPresent(station)).isPresent();
  }
}
