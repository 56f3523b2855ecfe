package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Station;

/** A limit on the volume present. */
record Memory(double limit, Customers customers) implements Component {
  private static final double FIT = 1 + 1e-12;

  static Stream<Component> of(Station station, Customers customers) {
    return Double.isInfinite(station.memory())
        ? Stream.empty()
        : Stream.of(new Memory(station.memory(), customers));
  }

  @Override
  public boolean hasRoomFor(StationState state, Customers.Kind kind) {
    return volume(state.serving()) + volume(state.line()) + kind.volume() <= limit * FIT;
  }

  @Override
  public boolean looksBehind() {
    return false;
  }

  private double volume(Runs runs) {
    double volume = 0;
    for (int run = 0; run < runs.runs(); run++) {
      volume += runs.count(run) * customers.kind(runs.code(run)).volume();
    }
    return volume;
  }
}
