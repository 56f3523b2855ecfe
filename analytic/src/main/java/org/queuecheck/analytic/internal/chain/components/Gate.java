package org.queuecheck.analytic.internal.chain.components;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.queuecheck.core.Hysteresis;

/** Hysteresis on admission, for all the flows that enter a station through the same gate. */
record Gate(Hysteresis control, int bit, Set<Integer> flows) implements Component {
  static Stream<Component> of(StationParts parts) {
    var flowsByGate = new LinkedHashMap<Hysteresis, Set<Integer>>();
    parts
        .entering()
        .forEach(
            flow ->
                parts
                    .model
                    .flows()
                    .get(flow)
                    .gate()
                    .ifPresent(
                        gate ->
                            flowsByGate.computeIfAbsent(gate, key -> new HashSet<>()).add(flow)));
    return flowsByGate.entrySet().stream()
        .map(gate -> new Gate(gate.getKey(), parts.newSwitch(), gate.getValue()));
  }

  @Override
  public int switchesOf(int flow) {
    return flows.contains(flow) ? bit : 0;
  }

  @Override
  public double joinChance(StationState state, int flow) {
    return state.isOn(bit) && flows.contains(flow) ? 0 : 1;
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
  public boolean affectsService() {
    return false;
  }
}
