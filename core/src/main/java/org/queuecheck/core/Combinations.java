package org.queuecheck.core;

import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.Traffic;

/**
 * Refuses the features that have no sensible meaning together, and numbers that rule each other
 * out.
 */
record Combinations(Model model) {
  private static final String NOT_TIED = "no server belongs to one customer, and nobody waits";

  void check() {
    for (Station station : model.stations()) {
      List<Flow> visitors =
          model.flows().stream().filter(flow -> model.visits(flow, station)).toList();
      var place = new Place("station " + Text.quoted(station.name()));
      checkDiscipline(place, station, visitors);
      checkServers(place, station, visitors);
      checkThresholds(station);
    }
    model.flows().forEach(this::checkFlow);
  }

  /** Who has the two features. */
  private record Place(String name) {
    void refuse(boolean both, String first, String second, String why) {
      Require.that(
          !both,
          "Model: %s combines %s with %s, but %s. Drop one of them, or write the system as a"
              + " StateModel.",
          name,
          first,
          second,
          why);
    }
  }

  private void checkDiscipline(Place place, Station station, List<Flow> visitors) {
    Discipline order = station.discipline();
    boolean several = visitors.stream().anyMatch(flow -> flow.serversNeeded() > 1);
    boolean groups = station.groups().isPresent();
    boolean shares = order == Discipline.PROCESSOR_SHARING;
    place.refuse(shares && groups, "processor sharing", "groupService", NOT_TIED);
    place.refuse(shares && several, "processor sharing", "serversNeeded", NOT_TIED);
    place.refuse(
        shares && !station.serverSpeeds().isEmpty(),
        "processor sharing",
        "serversWithSpeeds",
        NOT_TIED);
    place.refuse(
        shares
            && (station.breakdowns().isPresent()
                || station.vacations().isPresent()
                || station.setup().isPresent()),
        "processor sharing",
        "breakdowns, vacations or setup",
        NOT_TIED);
    place.refuse(
        shares && new Traffic(model).canBeBlocked(station),
        "processor sharing",
        "a link to a blocking station",
        NOT_TIED);

    boolean preempts =
        order == Discipline.SHORTEST_REMAINING
            || (order == Discipline.PREEMPTIVE_RESUME
                && visitors.stream().mapToInt(Flow::priority).distinct().count() > 1);
    place.refuse(
        preempts && groups, "preemption", "groupService", "a group has no single priority");
    place.refuse(
        preempts && several, "preemption", "serversNeeded", "it is unclear who would give way");
    place.refuse(
        order == Discipline.RANDOM && several,
        "random order",
        "serversNeeded",
        "the queue has no head");

    boolean shortest = order == Discipline.SHORTEST_FIRST || order == Discipline.SHORTEST_REMAINING;
    place.refuse(
        shortest && groups,
        "an order by service time",
        "groupService",
        "a group has one service time for all");
    place.refuse(
        shortest && (station.overload().isPresent() || station.serviceByNumber().isPresent()),
        "an order by service time",
        "overloadService or serviceByNumber",
        "those service times are not known in the queue");
  }

  private static void checkServers(Place place, Station station, List<Flow> visitors) {
    place.refuse(
        station.serverCount() == Station.UNLIMITED && station.breakdowns().isPresent(),
        "infinitely many servers",
        "breakdowns",
        "a spare server would always take over");
    for (Flow flow : visitors) {
      int servers =
          station
              .schedule()
              .map(
                  staff ->
                      (int)
                          (staff.cycle().isPresent() ? staff.most() : Schedules.longRunMean(staff)))
              .orElse(station.serverCount());
      Require.that(
          flow.serversNeeded() <= servers,
          "Model: flow \"%s\" has serversNeeded (%d), but station \"%s\" has %d servers. Add"
              + " servers, or need fewer.",
          flow.name(),
          flow.serversNeeded(),
          station.name(),
          servers);
      place.refuse(
          flow.serversNeeded() > 1 && station.groups().isPresent(),
          "serversNeeded",
          "groupService",
          "a group shares one server");
      place.refuse(
          flow.serversNeeded() > 1 && !station.serverSpeeds().isEmpty(),
          "serversNeeded",
          "serversWithSpeeds",
          "a service would have several speeds");
    }
  }

  /** A station that waits for more customers than can be there would never serve. */
  private void checkThresholds(Station station) {
    double most = Math.min(station.capacity(), new Traffic(model).population(station));
    int least = station.groups().map(Station.Groups::least).orElse(0);
    int threshold =
        station.vacations().filter(how -> how.speed() == 0).map(Vacations::threshold).orElse(0);
    Require.that(
        Math.max(least, threshold) <= most,
        "Model: station \"%s\" waits for %d customers, but at most %s can be there. Lower %s, or"
            + " raise the capacity or the sources.",
        station.name(),
        Math.max(least, threshold),
        Text.count(most),
        least > most ? "groupService's least" : "untilPresent");
  }

  private void checkFlow(Flow flow) {
    var place = new Place("flow " + Text.quoted(flow.name()));
    Route route = model.routeOf(flow);
    boolean whole = flow.hasBatches() && flow.admitsWholeBatches();
    String oneByOne = "the members of a batch would decide one by one";
    place.refuse(whole && flow.joining().isPresent(), "wholeBatches", "joining", oneByOne);
    place.refuse(whole && flow.retrial().isPresent(), "wholeBatches", "retrying", oneByOne);
    place.refuse(
        whole && route.junction(route.start()).isPresent(),
        "wholeBatches",
        "a start at a junction",
        "the batch would have no single first station");
    for (Route.Junction junction : route.junctions()) {
      if (junction.isFork() && route.placesFrom(route.start()).contains(junction.name())) {
        checkFork(place, flow, junction);
      }
    }
  }

  private void checkFork(Place place, Flow flow, Route.Junction fork) {
    Route route = model.routeOf(flow);
    List<Station> branches = stations(fork.stations().stream());
    String lostCopy = "a copy that is lost would leave the others nothing to join";
    place.refuse(flow.patience().isPresent(), "allOf", "patience", lostCopy);
    place.refuse(
        branches.stream()
            .flatMap(station -> station.breakdowns().stream())
            .anyMatch(how -> how.interruption() == Breakdowns.Interruption.LOSE),
        "allOf",
        "breakdowns that lose customers",
        lostCopy);
    place.refuse(
        route.start().equals(fork.name())
            && (flow.gate().isPresent() || flow.joining().isPresent()),
        "a start at allOf",
        "blockedBy or joining",
        "there is no single number to look at");
    List<Station> next =
        stations(
            route.linksFrom(fork.name()).stream()
                .flatMap(link -> route.stationsAt(link.to()).stream()));
    place.refuse(
        Stream.concat(branches.stream(), next.stream()).anyMatch(Station::isBlocking),
        "allOf",
        "blocking at or just after its stations",
        "a fork and its join hold no server");
  }

  private List<Station> stations(Stream<String> names) {
    return names.map(name -> model.stations().get(model.stationIndex(name))).toList();
  }
}
