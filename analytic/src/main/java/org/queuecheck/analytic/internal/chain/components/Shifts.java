package org.queuecheck.analytic.internal.chain.components;

import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;

/** Servers on a schedule. Its slot holds how many are on duty. */
final class Shifts implements Component {
  private final StationParts parts;
  private final Schedule schedule;
  private final int slot;

  private Shifts(StationParts parts, Schedule schedule) {
    this.parts = parts;
    this.schedule = schedule;
    slot = parts.newSlot();
    Decline.unless(
        parts.station.breakdowns().isEmpty() && parts.servers.size() == 1,
        "it needs servers on a schedule to be all alike, and never to break");
  }

  static Stream<Component> of(StationParts parts) {
    return parts.station.schedule().stream().map(schedule -> new Shifts(parts, schedule));
  }

  @Override
  public StationState start(StationState state) {
    return staffed(state, (int) schedule.at(0));
  }

  @Override
  public StationState staffed(StationState state, int count) {
    return state.withSlot(slot, Runs.of(0, count));
  }

  @Override
  public int extraOnDuty(StationState state) {
    return state.slots().get(slot).size() - parts.station.serverCount();
  }

  @Override
  public void hold(StationState state, ObjDoubleConsumer<Reward> rewards) {
    Station station = parts.station;
    double busy =
        station.discipline() == Discipline.PROCESSOR_SHARING
            ? 0
            : state.serving().sum(code -> parts.customers.kind(code).need());
    rewards.accept(
        Reward.STAFF,
        Math.max(
            busy,
            state.slots().get(slot).size()
                + station.extraServers().map(Station.ExtraServers::count).orElse(0)));
  }

  /** Those who come later change nothing in the schedule. */
  @Override
  public boolean affectsService() {
    return false;
  }
}
