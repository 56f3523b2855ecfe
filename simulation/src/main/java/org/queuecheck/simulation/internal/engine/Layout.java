package org.queuecheck.simulation.internal.engine;

import java.util.Comparator;
import java.util.List;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/** Numbers the lanes of a model, one for each pair of station and flow. */
record Layout(Model model) {
  int lanes() {
    return model.stations().size() * model.flows().size();
  }

  int lane(int station, int flow) {
    return station * model.flows().size() + flow;
  }

  int stationOf(int lane) {
    return lane / model.flows().size();
  }

  int flowOf(int lane) {
    return lane % model.flows().size();
  }

  boolean isUsed(int lane) {
    return model.visits(model.flows().get(flowOf(lane)), model.stations().get(stationOf(lane)));
  }

  int entryLane(int flow) {
    return lane(model.stationIndex(model.routeOf(model.flows().get(flow)).start()), flow);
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
