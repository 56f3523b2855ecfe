package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.LinearService;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.ShiftedLaw;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.TruncatedLaw;

/** A model in words. */
record Prose(Model model) {
  String text() {
    return Stream.concat(
            model.stations().stream().flatMap(this::of), model.flows().stream().flatMap(this::of))
        .collect(Collectors.joining(". ", "", "."));
  }

  private Stream<String> of(Station station) {
    List<Flow> flows = model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
    String servers =
        station.serverCount() == Station.UNLIMITED
            ? "a server for everyone"
            : counted(station.serverCount(), "server");
    String limits =
        (station.capacity() == Station.UNLIMITED
                ? ""
                : ", room for " + counted(station.capacity(), "customer"))
            + (Double.isInfinite(station.memory())
                ? ""
                : ", a memory of " + number(station.memory()));
    String order =
        switch (station.discipline()) {
          case SHORTEST_FIRST -> "shortest service time first";
          case SHORTEST_REMAINING -> "shortest remaining service time first, with preemption";
          case FIFO -> "";
          case LIFO -> ", and takes the latest arrival first";
          case RANDOM -> ", and takes customers in random order";
          case PREEMPTIVE_RESUME -> ", and preempts by priority";
          case PROCESSOR_SHARING -> ", shared equally among those present";
        };
    List<String> services =
        flows.stream().map(flow -> service(station.serviceOf(flow.name()).orElseThrow())).toList();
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

  private Stream<String> of(Flow flow) {
    String arrivals =
        flow.isClosed()
            ? "come from "
                + counted(flow.sources(), "source")
                + ", whose think time is "
                + law(flow.gaps())
            : flow.gaps() instanceof Exponential gaps
                ? "arrive as a Poisson process of rate " + number(gaps.rate())
                : "arrive at gaps that are " + law(flow.gaps());
    var sentences = new ArrayList<String>();
    sentences.add(
        (flow.hasBatches() ? "Batches" : "Customers")
            + (model.flows().size() > 1 ? " of " + quoted(flow.name()) : "")
            + " "
            + arrivals);
    if (flow.hasBatches()) {
      sentences.add(
          "Their size is "
              + law(flow.batchSize())
              + (flow.admitsWholeBatches() ? ", and they enter whole or not at all" : ""));
    }
    flow.gate()
        .ifPresent(
            gate ->
                sentences.add(
                    "They are refused from when "
                        + gate.onAt()
                        + " are present until the number falls to "
                        + gate.offAt()));
    flow.volume().ifPresent(volume -> sentences.add("A customer's volume is " + law(volume)));
    flow.patience()
        .ifPresent(patience -> sentences.add("A customer's patience is " + law(patience)));
    if (flow.priority() != 0) {
      sentences.add("They have priority " + flow.priority());
    }
    if (model.isNetwork()) {
      Route route = model.routeOf(flow);
      sentences.add(
          "They start at "
              + quoted(route.start())
              + route.links().stream()
                  .map(
                      link ->
                          "; "
                              + number(100 * link.probability())
                              + "% go from "
                              + quoted(link.from())
                              + " to "
                              + quoted(link.to()))
                  .collect(Collectors.joining()));
    }
    return sentences.stream();
  }

  private static String service(ServiceTime time) {
    if (time instanceof LinearService linear) {
      return number(linear.base()) + " plus " + number(linear.slope()) + " times the volume";
    }
    return PlainService.lawOf(time).map(Prose::law).orElse("a function of the volume");
  }

  private static String law(Distribution law) {
    String mean = " with mean " + number(law.mean());
    if (Laws.isConstant(law)) {
      return "always " + number(law.mean());
    }
    if (law instanceof Uniform uniform) {
      return "uniform from " + number(uniform.low()) + " to " + number(uniform.high());
    }
    if (law instanceof Exponential || law instanceof Geometric) {
      return familyOf(law) + mean;
    }
    return familyOf(law)
        + mean
        + " and cv "
        + Text.rounded(Math.sqrt(Laws.squaredVariation(law)), 3).replace("Infinity", "infinite");
  }

  private static String familyOf(Distribution law) {
    if (law instanceof ShiftedLaw shifted) {
      return familyOf(shifted.law()) + ", shifted,";
    }
    if (law instanceof TruncatedLaw truncated) {
      return familyOf(truncated.law()) + ", truncated,";
    }
    String name =
        law.getClass().getPackage().equals(Distribution.class.getPackage())
            ? law.getClass().getSimpleName()
            : "";
    return switch (name) {
      case "Erlang", "Weibull", "Pareto" -> name;
      case "Normal" -> "normal, cut at 0,";
      case "PiecewiseLinear" -> "piecewise linear";
      case "PhaseType" -> "phase-type";
      case "", "SsjAdapter" -> "of a custom law";
      default -> name.toLowerCase(Locale.ROOT);
    };
  }

  private static String counted(int count, String noun) {
    return Text.count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(double value) {
    return Text.rounded(value, 6);
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }
}
