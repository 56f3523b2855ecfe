package org.queuecheck.validation.internal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.distribution.PhaseType;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Text;

/**
 * A model in Kendall's notation: arrivals / service / servers / places / sources. Unlimited places
 * and open flows leave the last two out, and a memory V stands beside the places.
 */
record Kendall(Model model) {
  String text() {
    return model.stations().stream()
        .map(station -> (model.isNetwork() ? station.name() + ": " : "") + of(station))
        .collect(Collectors.joining(", "));
  }

  private String of(Station station) {
    List<Flow> flows = model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
    String arrivals =
        model.isNetwork()
            ? "."
            : joined(
                flows.stream().map(flow -> letter(flow.gaps()) + (flow.hasBatches() ? "^X" : "")));
    String service =
        joined(
            Stream.concat(
                flows.stream()
                    .map(
                        flow ->
                            station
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
        + "/"
        + count(station.serverCount())
        + ("/" + places + sources).replaceAll("/$", "")
        + (flows.stream().anyMatch(flow -> flow.patience().isPresent())
            ? "+"
                + joined(
                    flows.stream().flatMap(flow -> flow.patience().stream()).map(Kendall::letter))
            : "")
        + switch (station.discipline()) {
          case SHORTEST_FIRST -> "/SJF";
          case SHORTEST_REMAINING -> "/SRPT";
          case FIFO -> "";
          case LIFO -> " LIFO";
          case RANDOM -> " SIRO";
          case PREEMPTIVE_RESUME -> " PR";
          case PROCESSOR_SHARING -> " PS";
        };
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
