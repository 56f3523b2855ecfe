package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Station;

/** Another service time for the services that start while a hysteresis is on. */
record OverloadService(Station.Overload overload, int bit, Kinds kinds) implements Component {
  static Stream<Component> of(StationParts parts) {
    return parts.station.overload().stream()
        .map(overload -> new OverloadService(overload, parts.newSwitch(), parts.kinds));
  }

  @Override
  public StationState serviceStarts(StationState state, int number) {
    return state.following(overload.control(), bit, number);
  }

  @Override
  public Clock serviceClock(StationState state, int number, Clock usual) {
    return state.isOn(bit) ? kinds.service(usual.kind, overload.service()) : usual;
  }

  @Override
  public int highestThreshold() {
    return overload.control().onAt();
  }

  @Override
  public boolean repeats() {
    return true;
  }
}
