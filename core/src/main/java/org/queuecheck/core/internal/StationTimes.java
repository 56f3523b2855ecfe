package org.queuecheck.core.internal;

import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    return Stream.of(
            station.breakdowns().stream().flatMap(how -> Stream.of(how.uptime(), how.repair())),
            station.vacations().flatMap(Vacations::length).stream(),
            station.setup().stream())
        .flatMap(laws -> laws);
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
        .flatMap(number -> probe(station, Math.max(1, number)))
        .distinct();
  }

  /** A function need not work for a number that is never present. */
  private static Stream<Distribution> probe(Station station, int number) {
    try {
      return Stream.of(ByNumber.service(station, number));
    } catch (IllegalArgumentException unreachable) {
      return Stream.empty();
    }
  }
}
