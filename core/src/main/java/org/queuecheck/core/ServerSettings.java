package org.queuecheck.core;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Text;

/** The calls that give a station's servers their features, as Java. */
final class ServerSettings {
  private ServerSettings() {}

  static String text(Station station) {
    return Stream.of(
            station.speed().map(speed -> speed.calls("speed", Text.number(speed.whileOn().at(0)))),
            station
                .extraServers()
                .map(extra -> ".extraServers(" + extra.control() + ", " + extra.count() + ")"),
            station
                .groups()
                .map(sizes -> ".groupService(" + sizes.least() + ", " + sizes.most() + ")"),
            station.breakdowns().map(how -> ".breakdowns(" + how + ")"),
            station.vacations().map(how -> ".vacations(" + how + ")"),
            station.setup().map(time -> ".setup(" + time + ")"),
            Optional.of(".blocking()").filter(call -> station.isBlocking()))
        .flatMap(Optional::stream)
        .collect(Collectors.joining());
  }
}
