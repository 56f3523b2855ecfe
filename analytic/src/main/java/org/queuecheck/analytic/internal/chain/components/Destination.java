package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;

/**
 * Where a route sends a customer: to one station, to the shortest of several, or to all of a
 * fork's.
 *
 * @param fork the fork's place among the route's junctions, or NONE
 */
record Destination(List<Integer> stations, int fork) {
  static Destination of(Model model, Route route, String name) {
    return new Destination(
        route.stationsAt(name).stream().map(model::stationIndex).toList(),
        route
            .junction(name)
            .filter(Route.Junction::isFork)
            .map(route.junctions()::indexOf)
            .orElse(State.NONE));
  }

  int first() {
    return stations.get(0);
  }

  boolean isChoice() {
    return fork == State.NONE && stations.size() > 1;
  }

  /** Decides a choice, and passes anything else on as it is. */
  void resolve(State state, double rate, ObjDoubleConsumer<Destination> next) {
    if (!isChoice()) {
      next.accept(this, rate);
      return;
    }
    int fewest =
        stations.stream().mapToInt(station -> state.at(station).number()).min().orElseThrow();
    List<Integer> shortest =
        stations.stream().filter(station -> state.at(station).number() == fewest).toList();
    shortest.forEach(
        station ->
            next.accept(new Destination(List.of(station), State.NONE), rate / shortest.size()));
  }
}
