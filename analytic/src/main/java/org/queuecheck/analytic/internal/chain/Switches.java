package org.queuecheck.analytic.internal.chain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Station;

/** A station's hystereses as bits: one for the overload service, and one for each distinct gate. */
final class Switches {
  private static final int OVERLOAD_BIT = 1;
  private static final int MOST_GATES = 30;

  private final Optional<Hysteresis> overload;
  private final List<Hysteresis> gates;
  private final int[] gateBits;

  Switches(Station station, List<Flow> flows) {
    overload = station.overload().map(Station.Overload::control);
    gates = flows.stream().flatMap(flow -> flow.gate().stream()).distinct().toList();
    Decline.above(MOST_GATES, gates.size(), "different gates");
    gateBits =
        flows.stream()
            .mapToInt(flow -> flow.gate().map(gate -> bitOfGate(gates.indexOf(gate))).orElse(0))
            .toArray();
  }

  int highestThreshold() {
    return Stream.concat(overload.stream(), gates.stream())
        .mapToInt(Hysteresis::onAt)
        .max()
        .orElse(0);
  }

  boolean blocks(State state, int flow) {
    return (state.switches() & gateBits[flow]) != 0;
  }

  static boolean isOverloaded(State state) {
    return (state.switches() & OVERLOAD_BIT) != 0;
  }

  /** Lets the gates follow a change to this number present. */
  State onChange(State state, int number) {
    int bits = state.switches();
    for (int gate = 0; gate < gates.size(); gate++) {
      bits = follow(gates.get(gate), bitOfGate(gate), bits, number);
    }
    return state.withSwitches(bits);
  }

  /** Looks at the overload switch as a service starts with this number present. */
  State onServiceStart(State state, int number) {
    return overload
        .map(control -> state.withSwitches(follow(control, OVERLOAD_BIT, state.switches(), number)))
        .orElse(state);
  }

  private static int bitOfGate(int gate) {
    return OVERLOAD_BIT << (gate + 1);
  }

  private static int follow(Hysteresis control, int bit, int bits, int number) {
    if (number >= control.onAt()) {
      return bits | bit;
    }
    return number <= control.offAt() ? bits & ~bit : bits;
  }
}
