package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.queuecheck.core.ServiceByNumber;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.ByNumber;

/** A service time that follows the number present when the service starts. */
final class ServiceForNumber implements Component {
  private final Station station;
  private final Kinds kinds;
  private final ServiceByNumber function;
  private final Map<Integer, Distribution> laws = new HashMap<>();

  private ServiceForNumber(StationParts parts, ServiceByNumber function) {
    station = parts.station;
    kinds = parts.kinds;
    this.function = function;
  }

  static Stream<Component> of(StationParts parts) {
    return parts.station.serviceByNumber().stream()
        .map(function -> new ServiceForNumber(parts, function));
  }

  @Override
  public Clock serviceClock(StationState state, int number, Clock usual) {
    return kinds.clocks(usual.kind).byNumber()
        ? kinds.service(
            usual.kind, laws.computeIfAbsent(number, key -> ByNumber.service(station, key)))
        : usual;
  }

  @Override
  public int highestThreshold() {
    return NumberPolicy.lastStep(
        function, number -> function.at(number).mean(), station.capacity());
  }

  @Override
  public boolean repeats() {
    return ByNumber.constantFrom(function).isPresent();
  }
}
