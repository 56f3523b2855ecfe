package org.queuecheck.simulation.internal.engine;

import java.util.Comparator;
import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/** Numbers the customer classes of a model, one for each pair of station and flow. */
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

  int entryOf(int flow) {
    return indexOf(model.stationIndex(model.routeOf(model.flows().get(flow)).start()), flow);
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
