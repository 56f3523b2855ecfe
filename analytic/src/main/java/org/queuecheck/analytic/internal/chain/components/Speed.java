package org.queuecheck.analytic.internal.chain.components;

import java.util.stream.Stream;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.ByNumber;

/** A speed that follows the number present. */
final class Speed extends NumberPolicy {
  private final Station station;

  private Speed(StationParts parts, Policy policy) {
    super(parts, policy);
    station = parts.station;
  }

  static Stream<Component> of(StationParts parts) {
    return parts.station.speed().stream().map(policy -> new Speed(parts, policy));
  }

  @Override
  public double speed(StationState state) {
    return ByNumber.speed(station, state.isOn(bit()), state.number());
  }
}
