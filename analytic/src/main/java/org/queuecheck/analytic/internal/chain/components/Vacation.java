package org.queuecheck.analytic.internal.chain.components;

import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.queuecheck.core.Vacations;

/** Vacations. After a single one, the next is pending until a customer has come. */
final class Vacation extends Interlude {
  private final Vacations how;

  private Vacation(StationParts parts, Vacations how) {
    super(parts, how.length().map(parts.timings).orElse(Timing.ENDLESS));
    this.how = how;
  }

  static Stream<Component> of(StationParts parts) {
    return parts.station.vacations().stream().map(how -> new Vacation(parts, how));
  }

  @Override
  public StationState start(StationState state) {
    return begun(state);
  }

  @Override
  public void drawStart(StationState state, double chance, ObjDoubleConsumer<StationState> next) {
    begin(state, chance, next);
  }

  @Override
  StationState ended(StationState state) {
    return state.number() == 0 && !how.isMultiple() ? pending(state) : over(state);
  }

  @Override
  public void settle(
      StationRule rule, StationState state, double rate, ObjDoubleConsumer<StationState> next) {
    int number = state.number();
    if (number == 0 && isOver(state)) {
      begin(state, rate, next);
    } else {
      boolean ends =
          isPending(state) ? number > 0 : how.threshold() > 0 && number >= how.threshold();
      next.accept(ends ? over(state) : state, rate);
    }
  }

  @Override
  public boolean allowsService(StationState state) {
    return how.speed() > 0 || !isRunning(state);
  }

  @Override
  public double speed(StationState state) {
    return isRunning(state) ? how.speed() : 1;
  }

  @Override
  public void hold(StationState state, ObjDoubleConsumer<Reward> rewards) {
    rewards.accept(Reward.ON_VACATION, isRunning(state) ? 1 : 0);
  }

  @Override
  public int highestThreshold() {
    return how.threshold();
  }
}
