package org.queuecheck.simulation.internal.engine;

import java.util.Optional;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** Servers who come and go on a schedule. One who goes off duty finishes the present service. */
final class Shifts implements Feature.Staffing, Feature.ServerListener, Timers.Handler {
  private final Node node;
  private final Timeline time;
  private final double[] starts;
  private final double[] counts;
  private final double cycle;
  private final int extra;

  /** Owns the timer of the next change. */
  private final Customer record;

  private int step;

  private Shifts(Features.Context context, Schedule schedule) {
    node = context.node();
    time = node.time;
    starts = schedule.starts();
    counts = schedule.values();
    cycle = schedule.cycle().orElse(Double.POSITIVE_INFINITY);
    extra = context.station().extraServers().map(Station.ExtraServers::count).orElse(0);
    record = time.customers.acquire();
    begin(0);
    report();
  }

  static Optional<Feature> of(Features.Context context) {
    return context.station().schedule().map(schedule -> new Shifts(context, schedule));
  }

  /** A service that ends at the time of a change already meets the new staff. */
  @Override
  public int moreOnDuty() {
    boolean changing = hasNext() && time.serverTimers.dueOf(record) <= time.endOfInstant(time.now);
    return (int) counts[changing ? (step + 1) % counts.length : step] - node.servers.size();
  }

  @Override
  public void changed(Server server) {
    report();
  }

  @Override
  public void expired(Customer owner) {
    begin((step + 1) % counts.length);
    node.dispatch();
    report();
  }

  @Override
  public double redraw(Customer owner, double remaining) {
    return remaining;
  }

  @Override
  public void sync(Snapshot state) {
    step = state.sync(step);
  }

  private void begin(int next) {
    step = next;
    if (hasNext()) {
      double end = step + 1 < starts.length ? starts[step + 1] : cycle;
      time.serverTimers.start(record, time.now + (end - starts[step]), this);
    }
  }

  private boolean hasNext() {
    return step + 1 < starts.length || Double.isFinite(cycle);
  }

  private void report() {
    node.meter.staffed(time.now, Math.max(counts[step] + extra, node.servers.busy()));
  }
}
