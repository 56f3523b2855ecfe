package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/**
 * A model in the chain's terms.
 *
 * @param cuts the numbers at which customers vanish uncounted, which keep the chain finite
 * @param stepwise whether the rest of a geometric batch may be left to a state that takes no time
 * @param inTime whether it serves figures in time, so that a deadlock is no error
 */
record Parts(
    Model model,
    Families families,
    Sources sources,
    Orbits orbits,
    List<Destination> entries,
    List<StationRule> stations,
    Cuts cuts,
    boolean stepwise,
    boolean inTime) {
  static Parts of(Model model, Families families, Function<Distribution, Timing> timings) {
    List<StationRule> stations =
        model.stations().stream()
            .map(station -> new StationRule(new StationParts(model, station, families, timings)))
            .toList();
    var orbits = new Orbits(model.flows(), timings);
    List<Destination> entries =
        model.flows().stream()
            .map(model::routeOf)
            .map(route -> Destination.of(model, route, route.start()))
            .toList();
    var parts =
        new Parts(
            model,
            families,
            new Sources(model.flows(), timings),
            orbits,
            entries,
            stations,
            Cuts.none(model, stations, orbits),
            true,
            false);
    Decline.unless(
        !parts.hasLabels()
            || model.stations().stream().allMatch(station -> station.groups().isEmpty()),
        "it does not support group service together with forks or closed batches");
    Decline.unless(
        !parts.hasForks() || !parts.hasClosedBatches(),
        "it does not support forks together with closed batches");
    return parts.hasTimers() || model.isNetwork() ? parts.withWholeSteps() : parts;
  }

  Parts cutAt(Cuts limits) {
    return new Parts(model, families, sources, orbits, entries, stations, limits, stepwise, inTime);
  }

  Parts withWholeSteps() {
    return new Parts(model, families, sources, orbits, entries, stations, cuts, false, inTime);
  }

  /** Uniformization needs every state to take time. */
  Parts forTime() {
    return new Parts(model, families, sources, orbits, entries, stations, cuts, false, true);
  }

  StationRule at(int station) {
    return stations.get(station);
  }

  Destination entryOf(int flow) {
    return entries.get(flow);
  }

  boolean hasTimers() {
    return sources.hasTimers()
        || orbits.hasTimers()
        || stations.stream().flatMap(StationRule::timers).findAny().isPresent();
  }

  boolean hasForks() {
    return model.flows().stream()
        .flatMap(flow -> model.routeOf(flow).junctions().stream())
        .anyMatch(Route.Junction::isFork);
  }

  /** Whether some customers belong together, and carry a label that says so. */
  boolean hasLabels() {
    return hasForks() || hasClosedBatches();
  }

  private boolean hasClosedBatches() {
    return model.flows().stream().anyMatch(flow -> flow.isClosed() && flow.hasBatches());
  }

  State arranged(State state) {
    State result =
        state.orbit().runs() < 2 ? state : state.withOrbit(orbits.arrange(state.orbit()));
    for (int station = 0; station < stations.size(); station++) {
      result = result.with(station, at(station).arrange(state.at(station)));
    }
    return result;
  }

  /** Follows a customer's exit. Its closed source thinks again if it waits for no one else. */
  void release(State state, int family, int mark, double rate, ObjDoubleConsumer<State> next) {
    int label = Marks.label(mark);
    boolean closed = family != families.ofTagged() && model.flows().get(family).isClosed();
    if (closed
        && (label == Marks.ALONE
            || countMarked(state, other -> Marks.label(other) == label) == 0)) {
      sources.restart(state, family, rate, next);
    } else {
      next.accept(state, rate);
    }
  }

  /** A label that no customer has. */
  int freshLabel(State state) {
    return Math.max(
        Marks.ofBatch(0),
        Marks.ARRIVING
            + labelCounts(state).keySet().stream().mapToInt(label -> label).max().orElse(0));
  }

  /** How many customers have each label. */
  Map<Integer, Integer> labelCounts(State state) {
    var counts = new HashMap<Integer, Integer>();
    state
        .orbit()
        .forEach(
            (code, count) -> counts.merge(Marks.label(orbits.mark(code)), count, Integer::sum));
    for (int station = 0; station < stations.size(); station++) {
      Customers customers = at(station).customers;
      StationState here = state.at(station);
      for (Runs runs : List.of(here.serving(), here.line(), here.held())) {
        runs.forEach(
            (code, count) -> counts.merge(Marks.label(customers.mark(code)), count, Integer::sum));
      }
    }
    return counts;
  }

  /** The copies that forks have made of a family's customers, or of all, beyond one for each. */
  double spareCopies(State state, int family) {
    Map<Integer, Integer> counts = labelCounts(state);
    return Math.rint(
        IntStream.range(0, stations.size())
            .mapToDouble(
                station ->
                    state
                        .at(station)
                        .sum(
                            code -> {
                              Customer customer = at(station).customers.get(code);
                              int label = Marks.label(customer.mark());
                              boolean counted =
                                  customer.fork() != State.NONE
                                      && label != Marks.ALONE
                                      && (family == Rewards.ALL
                                          || customer.kind().family() == family);
                              return counted ? 1 - 1.0 / counts.getOrDefault(label, 1) : 0;
                            }))
            .sum());
  }

  boolean hasLimitedRoom() {
    return model.stations().stream()
        .anyMatch(
            station ->
                station.capacity() != Station.UNLIMITED || Double.isFinite(station.memory()));
  }

  /** The largest batch, where geometric batches count as single steps. */
  int largestBatch() {
    return model.flows().stream()
        .mapToInt(
            flow ->
                flow.batchSize() instanceof Discrete sizes
                    ? (int) sizes.value(sizes.size() - 1)
                    : 1)
        .max()
        .orElseThrow();
  }

  /** The number of customers, at all stations and in orbit, whose mark passes a test. */
  int countMarked(State state, IntPredicate test) {
    int count = state.orbit().countWhere(code -> test.test(orbits.mark(code)));
    for (int station = 0; station < stations.size(); station++) {
      Customers customers = at(station).customers;
      count += state.at(station).countWhere(code -> test.test(customers.mark(code)));
    }
    return count;
  }
}
