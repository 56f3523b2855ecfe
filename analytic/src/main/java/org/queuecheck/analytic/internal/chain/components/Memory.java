package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Station;

/** A limit on the volume present. */
record Memory(double limit, Customers customers) implements Component {
  private static final double FIT = 1 + 1e-12;

  static Stream<Component> of(StationParts parts) {
    Station station = parts.station;
    return Double.isInfinite(station.memory())
        ? Stream.empty()
        : Stream.of(new Memory(station.memory(), parts.customers));
  }

  @Override
  public boolean hasRoomFor(StationState state, Kind kind) {
    return state.sum(code -> customers.kind(code).volume()) + kind.volume() <= limit * FIT;
  }

  @Override
  public boolean affectsService() {
    return false;
  }
}
