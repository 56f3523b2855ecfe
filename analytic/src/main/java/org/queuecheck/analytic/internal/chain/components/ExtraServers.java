package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Station;

/** Servers that are on duty while a switch is on. */
record ExtraServers(Station.ExtraServers extra, int bit) implements Component {
  static Stream<Component> of(StationParts parts) {
    return parts.station.extraServers().stream()
        .map(extra -> new ExtraServers(extra, parts.newSwitch()));
  }

  @Override
  public StationState numberChanges(StationState state, int number) {
    return state.following(extra.control(), bit, number);
  }

  @Override
  public int extraOnDuty(StationState state) {
    return state.isOn(bit) ? extra.count() : 0;
  }

  @Override
  public int highestThreshold() {
    return extra.control().onAt();
  }

  @Override
  public boolean repeats() {
    return true;
  }
}
