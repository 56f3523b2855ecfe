package org.queuecheck.simulation.internal.engine;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Route;

/**
 * Numbers the customer classes of a model, one for each pair of station and flow. The junctions of
 * each flow come after them, and a place is either.
 */
record ClassNumbering(Model model) {
  int count() {
    return model.stations().size() * model.flows().size();
  }

  int indexOf(int station, int flow) {
    return station * model.flows().size() + flow;
  }

  int stationOf(int index) {
    return index / model.flows().size();
  }

  int flowOf(int index) {
    return index % model.flows().size();
  }

  boolean isUsed(int index) {
    return model.visits(model.flows().get(flowOf(index)), model.stations().get(stationOf(index)));
  }

  /** The class at a flow's first station, or at the first of several. */
  int entryOf(int flow) {
    Route route = routeOf(flow);
    return placeOf(route.stationsAt(route.start()).get(0), flow);
  }

  /** The number of the station or junction with this name, for one flow. */
  int placeOf(String name, int flow) {
    Route route = routeOf(flow);
    return route
        .junction(name)
        .map(junction -> count() + junctionsBefore(flow) + route.junctions().indexOf(junction))
        .orElseGet(() -> indexOf(model.stationIndex(name), flow));
  }

  int junctionsBefore(int flow) {
    return IntStream.range(0, flow).map(earlier -> routeOf(earlier).junctions().size()).sum();
  }

  Route routeOf(int flow) {
    return model.routeOf(model.flows().get(flow));
  }

  /** The priorities in use, highest first. */
  List<Integer> priorities() {
    return model.flows().stream()
        .map(Flow::priority)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }
}
