package org.queuecheck.validation.internal;

import static org.queuecheck.validation.internal.Words.byNumber;
import static org.queuecheck.validation.internal.Words.counted;
import static org.queuecheck.validation.internal.Words.function;
import static org.queuecheck.validation.internal.Words.law;
import static org.queuecheck.validation.internal.Words.number;
import static org.queuecheck.validation.internal.Words.quoted;
import static org.queuecheck.validation.internal.Words.service;
import static org.queuecheck.validation.internal.Words.whileOn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.Steps;
import org.queuecheck.core.Vacations;

/** A station in words. */
record StationProse(Model model, Station station) {
  Stream<String> sentences() {
    return Stream.of(basics(), speedsAndGroups(), pauses()).flatMap(part -> part);
  }

  private Stream<String> basics() {
    List<Flow> flows = model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
    String servers =
        station.serverCount() == Station.UNLIMITED
            ? "a server for everyone"
            : station.schedule().isPresent()
                ? "servers on a schedule"
                : counted(station.serverCount(), "server")
                    + (station.serverSpeeds().isEmpty()
                        ? ""
                        : station.serverSpeeds().stream()
                            .map(Words::number)
                            .collect(Collectors.joining(", ", " (speeds ", ")")));
    String limits =
        (station.capacity() == Station.UNLIMITED
                ? ""
                : ", room for " + counted(station.capacity(), "customer"))
            + (Double.isInfinite(station.memory())
                ? ""
                : ", a memory of " + number(station.memory()));
    String order =
        switch (station.discipline()) {
          case SHORTEST_FIRST -> ", and takes the shortest service time first";
          case SHORTEST_REMAINING -> ", and preempts for the shortest remaining service time";
          case FIFO -> "";
          case LIFO -> ", and takes the latest arrival first";
          case RANDOM -> ", and takes customers in random order";
          case PREEMPTIVE_RESUME -> ", and preempts by priority";
          case PROCESSOR_SHARING -> ", shared equally among those present";
        };
    List<String> services =
        flows.stream()
            .map(
                flow ->
                    station.servesByNumber(flow.name())
                        ? byNumber(station.serviceByNumber().orElseThrow())
                        : service(station.serviceOf(flow.name()).orElseThrow()))
            .toList();
    String service =
        Set.copyOf(services).size() == 1
            ? services.get(0)
            : IntStream.range(0, flows.size())
                .mapToObj(i -> services.get(i) + " for " + quoted(flows.get(i).name()))
                .collect(Collectors.joining(", and "));
    return Stream.concat(
        Stream.of(
            (model.stations().size() > 1 ? "Station " + quoted(station.name()) : "The station")
                + " has "
                + servers
                + limits
                + order,
            "Service is " + service),
        station.overload().stream()
            .map(
                overload ->
                    "From a start with "
                        + overload.control().onAt()
                        + " or more present until one with "
                        + overload.control().offAt()
                        + " or fewer, it is "
                        + law(overload.service())));
  }

  private Stream<String> speedsAndGroups() {
    var sentences = new ArrayList<String>();
    station
        .schedule()
        .ifPresent(staff -> sentences.add("The number on duty is " + Words.schedule(staff)));
    if (station.presentAtStart() > 0) {
      sentences.add("It starts with " + counted(station.presentAtStart(), "customer"));
    }
    station
        .speed()
        .ifPresent(
            speed -> {
              if (!speed.usual().equals(Steps.of(1))) {
                sentences.add("The speed of service is " + function(speed.usual()));
              }
              if (speed.control() != null) {
                sentences.add(
                    "The speed is " + function(speed.whileOn()) + " " + whileOn(speed.control()));
              }
            });
    station
        .extraServers()
        .ifPresent(
            extra ->
                sentences.add(
                    "It has "
                        + counted(extra.count(), "extra server")
                        + " "
                        + whileOn(extra.control())));
    station
        .groups()
        .ifPresent(
            sizes ->
                sentences.add(
                    "A server takes a group of "
                        + (sizes.least() == sizes.most() ? "" : sizes.least() + " to ")
                        + sizes.most()
                        + " customers at once"));
    if (station.isBlocking()) {
      sentences.add("While it is full, a customer from another station holds its server there");
    }
    return sentences.stream();
  }

  private Stream<String> pauses() {
    return Stream.of(
            station.breakdowns().map(StationProse::breakdowns),
            station.vacations().map(StationProse::vacations),
            station.setup().map(time -> "The setup time after an idle time is " + law(time)))
        .flatMap(Optional::stream);
  }

  private static String breakdowns(Breakdowns how) {
    return "Each server fails after "
        + (how.isWhileBusy() ? "a busy time" : "an uptime")
        + " that is "
        + law(how.uptime())
        + ". Its repair time is "
        + law(how.repair())
        + ", and its customer "
        + switch (how.interruption()) {
          case RESUME -> "resumes later";
          case RESTART -> "starts again with a fresh service time";
          case LOSE -> "is lost";
        };
  }

  private static String vacations(Vacations how) {
    return "When it empties, the servers take "
        + how.length()
            .map(
                length ->
                    how.isMultiple()
                        ? "vacations until they return to a customer. Each is " + law(length)
                        : "one vacation, which is " + law(length))
            .orElseGet(() -> "a vacation until the number present reaches " + how.threshold())
        + (how.speed() == 0 ? "" : ". On vacation they work at the speed " + number(how.speed()));
  }
}
