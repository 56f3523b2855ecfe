package org.queuecheck.analytic.internal.network;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;

/** A model that has product form, and the mean demands that are all its solution depends on. */
final class Network {
  private final Model model;
  private final Traffic traffic;
  private final double[][] visits;

  /** Declines a model without product form, naming the station or flow at fault. */
  Network(Model model) {
    Decline.unless(model.isNetwork(), "it needs several stations, or feedback");
    this.model = model;
    traffic = new Traffic(model);
    model.flows().forEach(this::checkFlow);
    model.stations().forEach(this::checkStation);
    visits = model.flows().stream().map(traffic::visits).toArray(double[][]::new);
    model.flows().stream().filter(Flow::isClosed).forEach(this::checkCycle);
  }

  Model model() {
    return model;
  }

  List<Flow> visitors(Station station) {
    return model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
  }

  boolean canWait(Station station) {
    return traffic.canWait(station);
  }

  /** The mean number of visits by one customer. */
  double visits(Station station, Flow flow) {
    return model.visits(flow, station)
        ? visits[model.flowIndex(flow.name())][model.stationIndex(station.name())]
        : 0;
  }

  /** The mean service that one customer needs over all its visits. */
  double demand(Station station, Flow flow) {
    return model.visits(flow, station) ? visits(station, flow) * service(station, flow).mean() : 0;
  }

  /** The mean number of servers that the open ones among these flows keep busy. */
  double openLoad(Station station, Predicate<Flow> counts) {
    return visitors(station).stream()
        .filter(flow -> !flow.isClosed() && counts.test(flow))
        .mapToDouble(flow -> Traffic.offeredRate(flow) * demand(station, flow))
        .sum();
  }

  private void checkFlow(Flow flow) {
    Decline.unless(
        flow.isClosed() || Phases.exponentialRate(flow.gaps()).isPresent(),
        "it needs Poisson arrivals" + of(flow));
  }

  private void checkStation(Station station) {
    List<Flow> flows = visitors(station);
    for (Flow flow : flows) {
      Decline.unless(
          !traffic.canRefuse(station, flow),
          "it needs room for every customer" + of(flow) + at(station));
      Decline.unless(
          !canWait(station) || flow.patience().isEmpty(),
          "it does not support impatient customers" + of(flow) + at(station));
    }
    List<Distribution> laws = flows.stream().map(flow -> service(station, flow)).toList();
    if (canWait(station)) {
      Decline.unless(
          flows.stream().mapToInt(Flow::priority).distinct().count() == 1,
          "it needs equal priorities" + at(station));
      String reason =
          "it needs processor sharing, or one exponential service law for all flows," + at(station);
      Decline.unless(
          laws.stream()
                  .map(law -> Decline.ifEmpty(Phases.exponentialRate(law), reason))
                  .distinct()
                  .count()
              == 1,
          reason);
    }
  }

  /** Sources whose times all lie on a grid can stay in step for ever, and are then dependent. */
  private void checkCycle(Flow flow) {
    List<Distribution> times =
        Stream.concat(
                Stream.of(flow.gaps()),
                model.stations().stream()
                    .filter(station -> model.visits(flow, station))
                    .map(station -> service(station, flow)))
            .toList();
    Decline.unless(
        times.stream().anyMatch(law -> !(law instanceof Discrete) && !Laws.isConstant(law)),
        "it needs a continuous law among the think and service times" + of(flow));
  }

  private static Distribution service(Station station, Flow flow) {
    return Decline.ifEmpty(
        station.serviceOf(flow.name()).flatMap(PlainService::lawOf),
        "it needs service that does not depend on volume" + at(station));
  }

  private static String of(Flow flow) {
    return " in flow " + Text.quoted(flow.name());
  }

  static String at(Station station) {
    return " at station " + Text.quoted(station.name());
  }
}
