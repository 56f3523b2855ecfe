package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Station;

/** A limit on the number present. */
record Capacity(int places) implements Component {
  static Stream<Component> of(StationParts parts) {
    Station station = parts.station;
    return station.capacity() == Station.UNLIMITED
        ? Stream.empty()
        : Stream.of(new Capacity(station.capacity()));
  }

  @Override
  public boolean isFull(StationState state) {
    return state.number() >= places;
  }

  @Override
  public boolean affectsService() {
    return false;
  }
}
