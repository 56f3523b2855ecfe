package org.queuecheck.core;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;

/** Checks that a model's parts, each valid alone, fit together. */
record ModelCheck(Model model) {
  /**
   * From the inverse of this mean up to it, a time's third moment fits a double, with room for a
   * long tail.
   */
  private static final double LONGEST = 1e90;

  /** No solver needs the higher moments of the time between arrivals. */
  private static final double LONGEST_GAP = 1e100;

  void run() {
    requireDistinct("station", model.stations().stream().map(Station::name).toList());
    requireDistinct("flow", model.flows().stream().map(Flow::name).toList());
    model.stations().forEach(station -> station.flowsWithOwnService().forEach(model::flowIndex));
    model.flows().forEach(this::checkRoute);
    model.stations().forEach(this::checkStation);
    model.flows().forEach(this::checkTimeUnit);
    model.flows().forEach(this::checkTimePasses);
  }

  private void checkTimeUnit(Flow flow) {
    String owner = " of flow " + Text.quoted(flow.name());
    requireInRange(
        (flow.isClosed() ? "think time" : "interarrival time") + owner,
        flow.gaps().mean(),
        LONGEST_GAP);
    flow.patience().ifPresent(law -> requireInRange("patience" + owner, law.mean(), LONGEST));
    for (Station station : model.stations()) {
      if (model.visits(flow, station)) {
        String place = " at " + Text.quoted(station.name());
        requireInRange(
            "service time" + owner + place, Traffic.serviceMoment(station, flow, 1), LONGEST);
        station
            .overload()
            .ifPresent(
                overload ->
                    requireInRange(
                        "overload service time" + place, overload.service().mean(), LONGEST));
      }
    }
  }

  private static void requireInRange(String time, double mean, double longest) {
    Require.that(
        mean == 0 || (mean >= (1 - 1e-9) / longest && mean <= longest * (1 + 1e-9)),
        "Model: the mean %s (%s) is out of range. Choose a time unit in which every mean time is"
            + " from %s to %s.",
        time,
        Text.rounded(mean, 6),
        Text.rounded(1 / LONGEST, 1),
        Text.number(LONGEST));
  }

  private static void requireDistinct(String kind, List<String> names) {
    var seen = new HashSet<String>();
    for (String name : names) {
      Require.that(
          seen.add(name),
          "Model: two %ss are named \"%s\". Give each its own name with named(...).",
          kind,
          name);
    }
  }

  private void checkRoute(Flow flow) {
    Require.that(
        flow.route().isPresent() || model.stations().size() == 1,
        "Model: flow \"%s\" has no route among %d stations. Add route(Route.startAt(...)).",
        flow.name(),
        model.stations().size());
    Route route = model.routeOf(flow);
    model.stationIndex(route.start());
    for (Route.Link link : route.links()) {
      model.stationIndex(link.from());
      model.stationIndex(link.to());
    }
    for (String station : route.reachableFrom(route.start())) {
      Set<String> onward = route.reachableFrom(station);
      Require.that(
          onward.stream().anyMatch(name -> route.exitProbability(name) > 0),
          "Model: flow \"%s\" can never exit from the stations %s. Let the links from one of them"
              + " sum to less than 1; a closed source with Deterministic.of(0) as think time"
              + " returns at once.",
          flow.name(),
          onward);
    }
  }

  private void checkStation(Station station) {
    List<Flow> visitors =
        model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
    Require.that(
        !visitors.isEmpty(),
        "Model: no route reaches station \"%s\". Link it, or remove it.",
        station.name());
    for (Flow flow : visitors) {
      Optional<ServiceTime> service = station.serviceOf(flow.name());
      Require.that(
          service.isPresent(),
          "Model: station \"%s\" has no service time for flow \"%s\". Add service(...).",
          station.name(),
          flow.name());
      Require.that(
          flow.volume().isPresent() || service.orElseThrow() instanceof PlainService,
          "Model: the service of flow \"%s\" at \"%s\" depends on volume, but the flow has none."
              + " Add volume(...).",
          flow.name(),
          station.name());
    }
    Require.that(
        Double.isInfinite(station.memory())
            || visitors.stream().anyMatch(flow -> flow.volume().isPresent()),
        "Model: station \"%s\" has memory (%s), but no flow there has a volume. Add volume(...) to"
            + " a flow, or use capacity(...).",
        station.name(),
        Text.number(station.memory()));
  }

  /** A source that does not think, and is back at once, would go round for ever in one instant. */
  private void checkTimePasses(Flow flow) {
    if (flow.gaps().mean() > 0) {
      return;
    }
    var traffic = new Traffic(model);
    Station first = model.stations().get(model.stationIndex(model.routeOf(flow).start()));
    requireThinking(flow, traffic.canRefuse(first, flow), "can be refused");
    requireThinking(
        flow,
        traffic.canWait(first) && flow.patience().filter(law -> law.mean() == 0).isPresent(),
        "the patience 0");
    requireThinking(
        flow,
        model.stations().stream()
            .filter(station -> model.visits(flow, station))
            .allMatch(station -> canServeAtOnce(station, flow)),
        "the service time 0");
  }

  private static boolean canServeAtOnce(Station station, Flow flow) {
    return Traffic.serviceMoment(station, flow, 1) == 0
        || station.overload().filter(overload -> overload.service().mean() == 0).isPresent();
  }

  private static void requireThinking(Flow flow, boolean returnsAtOnce, String cause) {
    Require.that(
        !returnsAtOnce,
        "Model: flow \"%s\" has the think time 0 and %s, so it would retry endlessly. Give it a"
            + " positive think time.",
        flow.name(),
        cause);
  }
}
