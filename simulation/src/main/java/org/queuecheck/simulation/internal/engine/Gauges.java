package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.meter.Levels;
import org.queuecheck.simulation.internal.meter.Reading;
import org.queuecheck.simulation.internal.meter.Sum;

/** Reads the measures of a running system at the present instant. */
public final class Gauges {
  private final Model model;
  private final SimulatedSystem system;

  Gauges(Model model, SimulatedSystem system) {
    this.model = model;
    this.system = system;
  }

  /** What a measure that is no average over customers is made of. */
  public List<Reading> of(Measure measure) {
    int place =
        measure
            .station()
            .map(model::stationIndex)
            .orElse(model.isNetwork() ? Journal.END_TO_END : 0);
    int flow = measure.flow().map(model::flowIndex).orElse(Levels.ALL);
    Levels levels = system.meters.levels(place);
    DoubleSupplier number = () -> levels.get(Sum.NUMBER_AREA, flow);
    double[] arguments = measure.arguments();
    return switch (measure.kind()) {
      case MEAN_NUMBER, MEAN_TIME_UNTIL -> perTime(number);
      case SD_NUMBER ->
          List.of(
              Reading.of(number),
              Reading.TIME,
              Reading.of(() -> number.getAsDouble() * number.getAsDouble()));
      case PROBABILITY ->
          perTime(
              arguments.length == 1
                  ? () -> number.getAsDouble() == arguments[0] ? 1 : 0
                  : () -> areAll(levels, arguments) ? 1 : 0);
      case MEAN_QUEUE -> perTime(() -> levels.get(Sum.QUEUE_AREA, flow));
      case MEAN_VOLUME -> perTime(() -> levels.get(Sum.VOLUME_AREA, flow));
      case MEAN_ORBIT -> perTime(() -> levels.get(Sum.ORBIT_AREA, flow));
      case OVERLOAD_SHARE -> perTime(() -> levels.get(Sum.OVERLOAD_TIME, flow));
      case VACATION_SHARE -> perTime(() -> levels.get(Sum.VACATION_TIME, flow));
      case VOLUME_TAIL ->
          perTime(() -> levels.get(Sum.VOLUME_AREA, flow) > arguments[0] * (1 + 1e-11) ? 1 : 0);
      case THROUGHPUT ->
          List.of(
              new Reading(departureRate(place, flow), () -> levels.get(Sum.SERVED, flow)),
              Reading.TIME);
      case SWITCH_RATE ->
          List.of(new Reading(Reading.UNKNOWN, () -> levels.get(Sum.ONSETS, flow)), Reading.TIME);
      default -> ofServers(measure, place, flow);
    };
  }

  private List<Reading> ofServers(Measure measure, int place, int flow) {
    Station station = model.stations().get(place);
    Levels levels = system.meters.levels(place);
    double servers = station.mostServers();
    return switch (measure.kind()) {
      case UTILIZATION ->
          List.of(
              Reading.of(busy(place, flow)),
              Reading.of(
                  station.schedule().isPresent()
                      ? () -> levels.get(Sum.STAFF_AREA, Levels.ALL)
                      : () -> servers));
      case AVAILABILITY -> perTime(() -> 1 - levels.get(Sum.BROKEN_AREA, flow) / servers);
      case BLOCKED_SHARE -> perTime(() -> levels.get(Sum.BLOCKED_AREA, flow) / servers);
      case SERVER_UTILIZATION -> {
        Server server =
            ((GeneralNode) system.nodes[place]).roster.withIndex((int) measure.arguments()[0] - 1);
        yield perTime(() -> server.state == Server.State.SERVING ? 1 : 0);
      }
      default -> throw new AssertionError(measure);
    };
  }

  private DoubleSupplier busy(int place, int flow) {
    Levels levels = system.meters.levels(place);
    Node node = system.nodes[place];
    return flow != Levels.ALL && node instanceof SharingNode
        ? () -> node.servers.busy() * levels.get(Sum.NUMBER_AREA, flow) / Math.max(1, node.number())
        : () -> levels.get(Sum.BUSY_AREA, flow);
  }

  /** A rate can be seen at an instant only if services are exponential, and nothing alters them. */
  private DoubleSupplier departureRate(int place, int flow) {
    if (place == Journal.END_TO_END) {
      return Reading.UNKNOWN;
    }
    Station station = model.stations().get(place);
    if (!station.serverSpeeds().isEmpty()
        || new Traffic(model).canBeBlocked(station)
        || station.discipline() == Discipline.SHORTEST_FIRST
        || station.discipline() == Discipline.SHORTEST_REMAINING
        || Stream.of(
                station.speed(),
                station.groups(),
                station.overload(),
                station.serviceByNumber(),
                station.vacations().filter(how -> how.speed() > 0))
            .anyMatch(Optional::isPresent)) {
      return Reading.UNKNOWN;
    }
    DoubleSupplier total = () -> 0;
    for (CustomerClass type : system.classes) {
      if (type != null && type.station == place && (flow == Levels.ALL || type.flow == flow)) {
        if (type.service == null || !(type.service.law() instanceof Exponential service)) {
          return Reading.UNKNOWN;
        }
        DoubleSupplier others = total;
        DoubleSupplier busy = busy(place, type.flow);
        total =
            () -> others.getAsDouble() + busy.getAsDouble() * service.rate() / type.serversNeeded;
      }
    }
    return total;
  }

  private static boolean areAll(Levels levels, double[] numbers) {
    for (int flow = 0; flow < numbers.length; flow++) {
      if (levels.get(Sum.NUMBER_AREA, flow) != numbers[flow]) {
        return false;
      }
    }
    return true;
  }

  private static List<Reading> perTime(DoubleSupplier level) {
    return List.of(Reading.of(level), Reading.TIME);
  }
}
