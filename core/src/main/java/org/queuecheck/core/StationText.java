package org.queuecheck.core;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.core.internal.Text;

/** A station as the Java expression that builds it. */
final class StationText {
  private StationText() {}

  static String of(
      Station station, @Nullable ServiceTime service, Map<String, ServiceTime> serviceByFlow) {
    var text = new StringBuilder(servers(station));
    text.append(
        station.name().equals("station") ? "" : ".named(" + Text.quoted(station.name()) + ")");
    text.append(
        station.capacity() == Station.UNLIMITED ? "" : Text.call(".capacity", station.capacity()));
    text.append(Double.isInfinite(station.memory()) ? "" : Text.call(".memory", station.memory()));
    text.append(
        station.discipline() == Discipline.FIFO
            ? ""
            : ".discipline(Discipline." + station.discipline() + ")");
    text.append(
        station
            .serviceByNumber()
            .map(time -> ".serviceByNumber(" + ByNumber.text(time) + ")")
            .orElse(service == null ? "" : ".service(" + service + ")"));
    serviceByFlow.forEach(
        (flow, time) -> text.append(".service(" + Text.quoted(flow) + ", " + time + ")"));
    station
        .overload()
        .ifPresent(
            overload ->
                text.append(
                    ".overloadService(" + overload.control() + ", " + overload.service() + ")"));
    return text
        + features(station)
        + (station.presentAtStart() == 0
            ? ""
            : Text.call(".startingWith", station.presentAtStart()));
  }

  private static String servers(Station station) {
    if (!station.serverSpeeds().isEmpty()) {
      return Text.call(
          "Station.serversWithSpeeds",
          station.serverSpeeds().stream().mapToDouble(each -> each).toArray());
    }
    return station.serverCount() == Station.UNLIMITED
        ? "Station.infiniteServers()"
        : "Station.servers("
            + station
                .schedule()
                .map(Schedule::toString)
                .orElse(String.valueOf(station.serverCount()))
            + ")";
  }

  private static String features(Station station) {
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
