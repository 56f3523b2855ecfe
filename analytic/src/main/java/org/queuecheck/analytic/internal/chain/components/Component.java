package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/** What one feature does at one station. It overrides only the steps that the feature changes. */
interface Component {
  /** Hears of what happens at a station, each thing with its rate. */
  interface Moves {
    Trigger trigger();

    void changed(StationState next, double rate);

    /** The customer with this code has been served, and the state is without it. */
    void served(StationState rest, int code, double rate);

    void abandoned(StationState rest, int code, double rate);
  }

  /** The components of a station. A new feature is listed here. */
  static List<Component> of(Model model, Station station, Customers customers) {
    return Stream.of(
            Capacity.of(station),
            Memory.of(station, customers),
            Gate.of(model, station),
            OverloadService.of(station),
            Patience.of(model, station, customers))
        .<Component>flatMap(components -> components)
        .toList();
  }

  /** The bit of the switch that turns away a flow's arrivals from outside while it is on, or 0. */
  default int gateBit(int flow) {
    return 0;
  }

  /** Whether no customer at all can enter. */
  default boolean isFull(StationState state) {
    return false;
  }

  default boolean hasRoomFor(StationState state, Customers.Kind kind) {
    return true;
  }

  /** Follows a change to this number present. */
  default StationState numberChanges(StationState state, int number) {
    return state;
  }

  /** Notes that a service starts with this number present, the starting customer counted. */
  default StationState serviceStarts(StationState state, int number) {
    return state;
  }

  /** The clock of a service that starts now. */
  default Customers.Clock serviceClock(
      StationState state, Customers.Kind kind, Customers.Clock usual) {
    return usual;
  }

  /** Reports the feature's own events. */
  default void report(StationState state, Moves moves) {}

  /** The highest number present at which something switches. A cut must lie above it. */
  default int highestThreshold() {
    return 0;
  }

  /** Whether, above its thresholds, one more waiting customer changes none of its rates. */
  default boolean repeats() {
    return false;
  }

  /** Whether a customer's times can depend on those who wait behind it. */
  default boolean looksBehind() {
    return true;
  }
}
