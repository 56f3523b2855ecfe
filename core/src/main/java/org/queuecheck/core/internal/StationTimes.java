package org.queuecheck.core.internal;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Distribution;

/** The distributions of a station other than the service times of its flows. */
public final class StationTimes {
  /** A lambda is asked at these numbers. */
  private static final int[] PROBES = {1, 2, 3, 4, 6, 8, 12, 20, 50};

  private StationTimes() {}

  /** The uptime, repair time, vacation and setup time, as far as it has them. */
  public static Stream<Distribution> ofServers(Station station) {
    return Stream.concat(station.breakdowns().map(Breakdowns::uptime).stream(), pauses(station));
  }

  /** The times for which servers stand still: repairs, vacations and setups. */
  public static Stream<Distribution> pauses(Station station) {
    return Stream.of(
            station.breakdowns().map(Breakdowns::repair),
            station.vacations().flatMap(Vacations::length),
            station.setup())
        .flatMap(Optional::stream);
  }

  /** The speeds above 0 outside vacations: those of step functions, and a sample of a lambda's. */
  public static DoubleSummaryStatistics speeds(Station station) {
    double[] factors =
        station.speed().stream()
            .flatMap(policy -> Stream.of(policy.usual(), policy.whileOn()))
            .flatMapToDouble(
                function ->
                    (function instanceof Steps steps
                            ? steps.starts().stream()
                            : IntStream.of(PROBES).boxed())
                        .filter(number -> number <= station.capacity())
                        .flatMap(number -> probe(() -> function.at(Math.max(1, number))))
                        .mapToDouble(speed -> speed))
            .filter(speed -> speed > 0 && Double.isFinite(speed))
            .toArray();
    return Stream.concat(Stream.of(1.0), station.serverSpeeds().stream())
        .flatMapToDouble(
            own ->
                DoubleStream.concat(DoubleStream.of(1), DoubleStream.of(factors)).map(x -> x * own))
        .summaryStatistics();
  }

  /** The service times by number: each one of a step function, and a sample of a lambda's. */
  public static Stream<Distribution> byNumber(Station station) {
    return station.serviceByNumber().stream()
        .flatMap(
            function ->
                function instanceof Steps.OfTimes steps
                    ? steps.starts().stream()
                    : IntStream.of(PROBES).boxed())
        .filter(number -> number <= station.capacity())
        .flatMap(number -> probe(() -> ByNumber.service(station, Math.max(1, number))))
        .distinct();
  }

  /** A function need not work for a number that is never present. */
  private static <T> Stream<T> probe(Supplier<T> value) {
    try {
      return Stream.of(value.get());
    } catch (RuntimeException unreachable) {
      return Stream.empty();
    }
  }
}
