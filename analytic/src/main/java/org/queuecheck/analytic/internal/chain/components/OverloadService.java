package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Hysteresis;
import org.queuecheck.core.Station;

/** Another service time for the services that start while a hysteresis is on. */
record OverloadService(Hysteresis control) implements Component {
  static final int BIT = 1;

  static Stream<Component> of(Station station) {
    return station.overload().stream().map(overload -> new OverloadService(overload.control()));
  }

  @Override
  public StationState serviceStarts(StationState state, int number) {
    return state.following(control, BIT, number);
  }

  @Override
  public Customers.Clock serviceClock(
      StationState state, Customers.Kind kind, Customers.Clock usual) {
    return state.isOn(BIT) ? kind.overload() : usual;
  }

  @Override
  public int highestThreshold() {
    return control.onAt();
  }

  @Override
  public boolean repeats() {
    return true;
  }
}
