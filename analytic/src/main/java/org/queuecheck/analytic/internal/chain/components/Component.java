package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.chain.space.Rule;

/** What one feature does at one station. It overrides only the steps that the feature changes. */
interface Component {
  /** Hears of what happens at a station, each thing with its rate. */
  interface Moves {
    Trigger trigger();

    /** A change after which nobody leaves, and no service can start that could not before. */
    void changed(StationState next, double rate);

    /** A change after which services may start. */
    void released(StationState next, double rate);

    /** The customer with this code, and its group, has been served. The state is without it. */
    void served(StationState rest, int code, double rate);

    void abandoned(StationState rest, int code, double rate);

    void lost(StationState rest, int code, double rate);
  }

  /** The components of a station. A new feature is listed here. */
  static List<Component> of(StationParts parts) {
    return Stream.<Function<StationParts, Stream<Component>>>of(
            Capacity::of,
            Memory::of,
            ServiceForNumber::of,
            OverloadService::of,
            Gate::of,
            Joining::of,
            Patience::of,
            Speed::of,
            ExtraServers::of,
            Shifts::of,
            Failures::of,
            Vacation::of,
            Setup::of)
        .flatMap(factory -> factory.apply(parts))
        .toList();
  }

  /** Sets its part of the state at the start. */
  default StationState start(StationState state) {
    return state;
  }

  /** Draws the first phases of the times that {@link #start} has put in their likeliest one. */
  default void drawStart(StationState state, double chance, ObjDoubleConsumer<StationState> next) {
    next.accept(state, chance);
  }

  /** Follows a change of the schedule to so many servers. */
  default StationState staffed(StationState state, int count) {
    return state;
  }

  /** The bits of the switches that belong to a flow. */
  default int switchesOf(int flow) {
    return 0;
  }

  /** The probability that a flow's customer from outside tries to enter. */
  default double joinChance(StationState state, int flow) {
    return 1;
  }

  /** Whether no customer at all can enter. */
  default boolean isFull(StationState state) {
    return false;
  }

  default boolean hasRoomFor(StationState state, Kind kind) {
    return true;
  }

  /** Follows a change to this number present. */
  default StationState numberChanges(StationState state, int number) {
    return state;
  }

  /** Reacts to any change, before services start. */
  default void settle(
      StationRule rule, StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    next.accept(state, rate);
  }

  default boolean allowsService(StationState state) {
    return true;
  }

  /** The servers that it puts on duty beyond the usual ones. */
  default int extraOnDuty(StationState state) {
    return 0;
  }

  /** The servers of a class that it keeps from working. */
  default int broken(StationState state, int serverClass) {
    return 0;
  }

  /** Its factor in the speed of every service, in a station that is not empty. */
  default double speed(StationState state) {
    return 1;
  }

  /** Notes that a service starts with this number present, the starting customer counted. */
  default StationState serviceStarts(StationState state, int number) {
    return state;
  }

  /** The clock of a service that starts now, with this number present. */
  default Clock serviceClock(StationState state, int number, Clock usual) {
    return usual;
  }

  /** Reports the feature's own events. */
  default void report(StationRule rule, StationState state, Moves moves) {}

  /** Reports the rewards that the station as a whole earns in a state. */
  default void hold(StationState state, ObjDoubleConsumer<Reward> rewards) {}

  /** How it times its own events. */
  default Stream<Timing> timings() {
    return Stream.empty();
  }

  /** Reports each of its own timers that runs in a state. */
  default void timers(StationRule rule, StationState state, Consumer<Rule.Timer> found) {}

  /** The highest number present at which something switches. A cut must lie above it. */
  default int highestThreshold() {
    return 0;
  }

  /** Whether, above its thresholds, one more waiting customer changes none of its rates. */
  default boolean repeats() {
    return false;
  }

  /** Whether it acts on the servers or the services, and not only on who enters or abandons. */
  default boolean affectsService() {
    return true;
  }
}
