package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.ArrivalProcess;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.Vacations;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.StationTimes;
import org.queuecheck.core.internal.Text;

/**
 * A model in Kendall's notation: arrivals / service / servers / places / sources. Unlimited places
 * and open flows leave the last two out, and a memory V stands beside the places. Features without
 * a letter follow in brackets.
 */
record Kendall(Model model) {
  String text() {
    Stream<String> stations =
        model.stations().stream()
            .map(
                station ->
                    (model.isNetwork() ? station.name() + ": " : "")
                        + of(station)
                        + features(station));
    Stream<String> junctions =
        model.flows().stream()
            .flatMap(flow -> model.routeOf(flow).junctions().stream())
            .map(
                junction ->
                    (junction.isFork() ? "fork-join(" : "JSQ(")
                        + String.join(",", junction.stations())
                        + ")")
            .distinct();
    return Stream.concat(stations, junctions).collect(Collectors.joining(", "));
  }

  private String of(Station station) {
    List<Flow> flows = model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
    String arrivals =
        model.isNetwork()
            ? "."
            : joined(flows.stream().map(flow -> arrivals(flow) + (flow.hasBatches() ? "^X" : "")));
    String service =
        joined(
            Stream.concat(
                flows.stream()
                    .map(
                        flow ->
                            station.servesByNumber(flow.name())
                                ? byNumber(station)
                                : station
                                    .serviceOf(flow.name())
                                    .flatMap(PlainService::lawOf)
                                    .map(Kendall::letter)
                                    .orElse("G")),
                station.overload().stream().map(overload -> letter(overload.service()))));
    String places = station.capacity() == Station.UNLIMITED ? "" : count(station.capacity());
    if (Double.isFinite(station.memory())) {
      places = "(" + count(station.capacity()) + ",V=" + Text.number(station.memory()) + ")";
    }
    String sources =
        !model.isNetwork() && flows.stream().allMatch(Flow::isClosed)
            ? "/" + flows.stream().mapToLong(Flow::sources).sum()
            : "";
    return arrivals
        + "/"
        + service
        + station.groups().map(sizes -> "^(" + sizes.least() + "," + sizes.most() + ")").orElse("")
        + "/"
        + (station.schedule().isPresent() ? "n(t)" : count(station.serverCount()))
        + ("/" + places + sources).replaceAll("/$", "")
        + (flows.stream().anyMatch(flow -> flow.patience().isPresent())
            ? "+"
                + joined(
                    flows.stream().flatMap(flow -> flow.patience().stream()).map(Kendall::letter))
            : "")
        + switch (station.discipline()) {
          case SHORTEST_FIRST -> " SJF";
          case SHORTEST_REMAINING -> " SRPT";
          case FIFO -> "";
          case LIFO -> " LIFO";
          case RANDOM -> " SIRO";
          case PREEMPTIVE_RESUME -> " PR";
          case PROCESSOR_SHARING -> " PS";
        };
  }

  private String features(Station station) {
    List<Flow> flows = model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
    List<Flow> entering = flows.stream().filter(flow -> model.startsAt(flow, station)).toList();
    var names = new ArrayList<String>();
    addIf(names, entering.stream().anyMatch(flow -> flow.joining().isPresent()), "balking");
    addIf(names, entering.stream().anyMatch(flow -> flow.retrial().isPresent()), "retrials");
    addIf(names, flows.stream().anyMatch(flow -> flow.serversNeeded() > 1), "multiserver jobs");
    addIf(names, !station.serverSpeeds().isEmpty(), "unequal servers");
    addIf(names, station.speed().isPresent(), "variable speed");
    station
        .extraServers()
        .ifPresent(extra -> names.add(Words.counted(extra.count(), "extra server")));
    addIf(names, station.breakdowns().isPresent(), "breakdowns");
    station.vacations().ifPresent(how -> names.add(vacations(how)));
    addIf(names, station.setup().isPresent(), "setup");
    addIf(names, station.isBlocking(), "BAS");
    return names.isEmpty() ? "" : " (" + String.join(", ", names) + ")";
  }

  private static void addIf(List<String> names, boolean present, String name) {
    if (present) {
      names.add(name);
    }
  }

  private static String vacations(Vacations how) {
    String working = how.speed() > 0 ? "W" : "";
    return how.threshold() > 0
        ? "N=" + how.threshold() + (working.isEmpty() ? "" : " WV")
        : (how.isMultiple() ? "M" : "S") + working + "V";
  }

  private static String arrivals(Flow flow) {
    return flow.process()
        .map(process -> isModulated(process) ? "MMPP" : "MAP")
        .orElseGet(() -> flow.schedule().isPresent() ? "M(t)" : letter(flow.gaps()));
  }

  /** Whether no arrival changes the phase. */
  static boolean isModulated(ArrivalProcess process) {
    return IntStream.range(0, process.phases())
        .allMatch(
            from ->
                IntStream.range(0, process.phases())
                    .allMatch(to -> from == to || process.arrivalRate(from, to) == 0));
  }

  private static String byNumber(Station station) {
    List<String> letters = StationTimes.byNumber(station).map(Kendall::letter).distinct().toList();
    return (letters.size() == 1 ? letters.get(0) : "G") + "(n)";
  }

  private static String joined(Stream<String> letters) {
    return letters.distinct().collect(Collectors.joining("+"));
  }

  private static String count(int number) {
    return number == Station.UNLIMITED ? "inf" : Integer.toString(number);
  }

  private static String letter(Distribution law) {
    if (law instanceof Gamma gamma
        && gamma.shape() == Math.rint(gamma.shape())
        && gamma.shape() < 100) {
      return gamma.shape() == 1 ? "M" : "E" + Text.number(gamma.shape());
    }
    if (law instanceof PhaseType phases) {
      return phases.phases() == 1 ? "M" : "PH";
    }
    return law instanceof Exponential ? "M" : Laws.isConstant(law) ? "D" : "G";
  }
}
