package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/** Hysteresis on admission, for all the flows that enter a station through the same gate. */
record Gate(Hysteresis control, int bit, Set<Integer> flows) implements Component {
  private static final int MOST_GATES = 30;

  static Stream<Component> of(Model model, Station station) {
    var flowsByGate = new LinkedHashMap<Hysteresis, Set<Integer>>();
    for (Flow flow : model.flows()) {
      flow.gate()
          .filter(gate -> model.routeOf(flow).start().equals(station.name()))
          .ifPresent(
              gate ->
                  flowsByGate
                      .computeIfAbsent(gate, key -> new HashSet<>())
                      .add(model.flowIndex(flow.name())));
    }
    Decline.above(MOST_GATES, flowsByGate.size(), "different gates");
    var gates = new ArrayList<Component>();
    flowsByGate.forEach(
        (control, flows) ->
            gates.add(new Gate(control, OverloadService.BIT << (gates.size() + 1), flows)));
    return gates.stream();
  }

  @Override
  public int gateBit(int flow) {
    return flows.contains(flow) ? bit : 0;
  }

  @Override
  public StationState numberChanges(StationState state, int number) {
    return state.following(control, bit, number);
  }

  @Override
  public int highestThreshold() {
    return control.onAt();
  }

  @Override
  public boolean repeats() {
    return true;
  }

  @Override
  public boolean looksBehind() {
    return false;
  }
}
