package org.queuecheck.analytic.internal.chain.components;

import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;

/** A setup time, which is pending from the moment that the station is idle. */
final class Setup extends Interlude {
  private final int fewest;

  private Setup(StationParts parts, Distribution time) {
    super(parts, parts.timings.apply(time));
    fewest = parts.station.groups().map(Station.Groups::least).orElse(1);
    // One that is dropped and begun again in one instant would look as if it had run on.
    Decline.unless(
        timings().flatMap(Timing::timers).findAny().isEmpty()
            || !parts.station.isBlocking()
            || parts.model.flows().stream().allMatch(flow -> flow.patience().isEmpty()),
        "with blocking and patience it needs setup times with phases");
  }

  static Stream<Component> of(StationParts parts) {
    return parts.station.setup().stream().map(time -> new Setup(parts, time));
  }

  @Override
  public StationState start(StationState state) {
    return pending(state);
  }

  @Override
  public void settle(
      StationRule rule, StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    if (state.number() < fewest && state.number() == state.line().size()) {
      next.accept(pending(state), rate);
    } else if (isPending(state) && rule.couldStart(over(state))) {
      begin(state, rate, next);
    } else {
      next.accept(state, rate);
    }
  }

  @Override
  public boolean allowsService(StationState state) {
    return isOver(state);
  }
}
