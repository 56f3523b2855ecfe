package org.queuecheck.core;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.StationTimes;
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
    new Combinations(model).check();
    new StartCheck(model).run();
    Schedules.commonCycle(model);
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
    flow.retrial()
        .ifPresent(
            retrial -> requireInRange("retrial delay" + owner, retrial.delay().mean(), LONGEST));
    for (Station station : model.stations()) {
      if (model.visits(flow, station)) {
        String place = " at " + Text.quoted(station.name());
        StationTimes.ofServers(station)
            .forEach(
                law ->
                    requireInRange(
                        "uptime, repair, vacation or setup time" + place, law.mean(), LONGEST));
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
    route.junctions().forEach(junction -> checkJunction(route, junction));
    Stream.concat(
            Stream.of(route.start()),
            route.links().stream().flatMap(link -> Stream.of(link.from(), link.to())))
        .filter(place -> route.junction(place).isEmpty())
        .forEach(model::stationIndex);
    for (String station : route.placesFrom(route.start())) {
      Set<String> onward = route.placesFrom(station);
      Require.that(
          onward.stream()
              .anyMatch(name -> !route.isChoice(name) && route.exitProbability(name) > 0),
          "Model: flow \"%s\" can never exit from the stations %s. Let the links from one of them"
              + " sum to less than 1; a closed source with Deterministic.of(0) as think time"
              + " returns at once.",
          flow.name(),
          onward);
    }
  }

  private void checkJunction(Route route, Route.Junction junction) {
    junction.stations().forEach(model::stationIndex);
    String name = junction.name();
    Require.that(
        model.stations().stream().noneMatch(station -> station.name().equals(name)),
        "Model: \"%s\" names both a station and a junction. Rename one.",
        name);
    Require.that(
        junction.isFork() || route.linksFrom(name).isEmpty(),
        "Model: links lead from \"%s\", which is a choice of stations. Link from each of %s"
            + " instead.",
        name,
        junction.stations());
    Set<String> direct = route.placesFrom(route.start());
    for (String station : junction.stations()) {
      Require.that(
          !junction.isFork() || direct.contains(station) || route.linksFrom(station).isEmpty(),
          "Model: links lead from \"%s\", which only the copies of \"%s\" visit. Link from \"%s\""
              + " instead.",
          station,
          name,
          name);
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
    List<Station> first =
        model.stations().stream().filter(station -> model.startsAt(flow, station)).toList();
    boolean mayRetry = flow.retrial().filter(retrial -> retrial.firstPersistence() > 0).isPresent();
    requireThinking(
        flow,
        !mayRetry && first.stream().anyMatch(station -> traffic.canRefuse(station, flow)),
        "can be refused");
    requireThinking(
        flow,
        first.stream().anyMatch(traffic::canWait)
            && flow.patience().filter(law -> law.mean() == 0).isPresent(),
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
