package org.queuecheck.simulation.internal.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.Outcome;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Runs one replication of any model, from an empty system. At one instant, services end first, then
 * customers give up, then customers arrive; within each, in order of scheduling.
 */
public final class Engine {
  private static final int LEAST_EVENTS_BETWEEN_REWINDS = 1 << 16;

  private final Timeline time;
  private final Parts parts;
  private final Lane[] lanes;
  private final Source[] sources;
  private final Entrance[] entrances;
  private final boolean network;

  // Shortcuts. After a branch that no processor can predict, each link followed costs in full.
  private final Calendar completions;
  private final Source firstSource;
  private final @Nullable Lane onlyLane;
  private final @Nullable Entrance onlyEntrance;
  private final boolean timers;
  private final long population;
  private long events;
  private long nextRewind;

  /** Builds the parts that a model needs, with a watch for each measure that needs one. */
  public Engine(Model model, Streams streams, List<Measure> watched) {
    this(model, new Parts(model, streams, watched, false));
  }

  Engine(Model model, Parts parts) {
    this.parts = parts;
    time = parts.time;
    lanes = parts.lanes;
    sources = parts.sources;
    entrances = parts.entrances;
    network = model.isNetwork();
    population = model.flows().stream().mapToLong(Flow::sources).sum();
    completions = time.completions;
    firstSource = sources[0];
    onlyLane = lanes.length == 1 ? lanes[0] : null;
    onlyEntrance = entrances.length == 1 ? entrances[0] : null;
    timers =
        network
            || model.flows().stream()
                .anyMatch(
                    flow -> flow.patience().isPresent() || !(flow.gaps() instanceof Exponential));
    planRewind();
  }

  /** Runs for a length of time, events at its very end included. */
  public void run(double duration) {
    run(duration, Long.MAX_VALUE);
  }

  /**
   * Runs for a length of time, or until the count of events reaches a limit; says whether the time
   * was reached.
   */
  public boolean run(double duration, long eventLimit) {
    double end = time.now + duration;
    while (events < eventLimit) {
      // Short stretches let the JIT compiler swap in better code as the run goes on.
      double stop = Math.min(end, time.resolution.longestClock());
      if (!advance(time.endOfInstant(stop), Math.min(events + 1024, eventLimit))) {
        if (nextEventTime() > time.endOfInstant(end)) {
          time.now = Math.max(time.now, end);
          return true;
        }
        // The next event is handled at time 0, where the clock is finest.
        time.now = nextEventTime();
        end -= rewind();
      }
      end -= rewindIfDue();
    }
    return false;
  }

  /** What was recorded since the start or the last call. */
  public Observations takeObservations() {
    return parts.meters.take(time.now);
  }

  /** Sets whether the customers who are admitted from now on are timed. At the start they are. */
  public void timeCustomers(boolean timing) {
    time.timing = timing;
  }

  /** Runs until every timed customer has left, or for this long, and returns how many have not. */
  public long runUntilTimedHaveLeft(double longest) {
    double end = elapsed() + longest;
    boolean late = false;
    while (!late && time.customers.timed().findAny().isPresent()) {
      late = run(Math.max(0, end - elapsed()), events + 16 + time.customers.size() / 2);
    }
    return time.customers.timed().count();
  }

  /** How long the timed customer who came first has been at its station. */
  public double longestStay() {
    return time.customers
        .timed()
        .mapToDouble(customer -> time.now - customer.admitted)
        .max()
        .orElse(0);
  }

  private double nextEventTime() {
    double next =
        Math.min(
            completions.firstTime(),
            Math.min(time.arrivals.firstTime(), time.deadlines.firstTime()));
    for (Source source : sources) {
      next = Math.min(next, source.due);
    }
    return next;
  }

  /** The events so far, each member of a batch counted. */
  public long events() {
    return events;
  }

  public double elapsed() {
    return time.elapsed();
  }

  /**
   * Handles the next event unless it is more than a limit away, and returns the time that passed.
   */
  double step(double limit) {
    double before = time.now;
    if (!advance(before + limit, events + 1)) {
      time.now = before + limit;
      return limit;
    }
    return time.now - before;
  }

  /** Handles events up to a count, and says false if the next one lies past the end. */
  private boolean advance(double end, long eventLimit) {
    while (events < eventLimit) {
      Source soonest = firstSource;
      for (int i = 1; onlyEntrance == null && i < sources.length; i++) {
        if (sources[i].due < soonest.due) {
          soonest = sources[i];
        }
      }
      double other =
          timers
              ? Math.min(
                  soonest.due, Math.min(time.arrivals.firstTime(), time.deadlines.firstTime()))
              : soonest.due;
      double completion = completions.firstTime();
      if (completion <= time.endOfInstant(other)) {
        if (!reach(completion, end)) {
          return false;
        }
        complete(time.customers.get(completions.openFirst()));
      } else if (!reach(other, end)) {
        return false;
      } else if (timers && time.deadlines.firstTime() <= time.endOfInstant(other)) {
        abandon(time.customers.get(time.deadlines.takeFirst()));
      } else {
        arrive(timers && other < soonest.due ? time.arrivals.takeFirst() : soonest.flow);
      }
    }
    return true;
  }

  private Entrance entrance(int flow) {
    return onlyEntrance != null ? onlyEntrance : entrances[flow];
  }

  private boolean reach(double instant, double end) {
    if (instant > end) {
      return false;
    }
    if (instant > time.endOfInstant(time.now)) {
      time.now = instant;
    }
    events++;
    return true;
  }

  private void arrive(int id) {
    if (id < entrances.length) {
      events += entrance(id).arrive() - 1;
      return;
    }
    Customer customer = time.customers.get(id - entrances.length);
    if (network) {
      join(customer);
    } else {
      // Outside a network, the record only kept the age of a think time.
      time.customers.release(customer);
      arrive(customer.lane);
    }
  }

  private void complete(Customer customer) {
    Lane lane = onlyLane != null ? onlyLane : lanes[customer.lane];
    lane.node.release(customer, lane);
    lane.node.reassign(customer, lane);
    completions.closeHole();
    if (network) {
      forward(customer, lane);
    } else {
      entrance(lane.flow).exit(customer, Outcome.SERVED);
    }
  }

  private void abandon(Customer customer) {
    Lane lane = lanes[customer.lane];
    lane.node.withdraw(customer, lane);
    lane.node.release(customer, lane);
    lane.meter.abandoned();
    customer.waitedBefore += customer.waited;
    entrances[lane.flow].exit(customer, Outcome.ABANDONED);
  }

  private void forward(Customer customer, Lane from) {
    customer.waitedBefore += customer.waited;
    customer.lane = from.drawNext();
    double instant = time.endOfInstant(time.now);
    if (customer.lane == Customer.NONE) {
      entrances[from.flow].exit(customer, Outcome.SERVED);
    } else if (time.completions.firstTime() <= instant
        || time.deadlines.firstTime() <= instant
        || time.arrivals.firstTime() <= instant) {
      time.arrivals.add(time.now, entrances.length + customer.id);
    } else {
      join(customer);
    }
  }

  private void join(Customer customer) {
    Lane lane = lanes[customer.lane];
    if (!lane.node.offer(customer, lane)) {
      lane.meter.refused(1);
      entrances[lane.flow].exit(customer, Outcome.REFUSED);
    }
  }

  /** Sets the clock back to 0 if it is time to, and returns by how much. */
  double rewindIfDue() {
    return events < nextRewind && time.now <= time.resolution.longestClock() ? 0 : rewind();
  }

  private double rewind() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The simulation was interrupted.");
    }
    Require.that(
        time.now > 0,
        "Model: time stands still, because customers circulate without delay. Give a think time or"
            + " a service time above 0.");
    double by = time.now;
    parts.rewind();
    planRewind();
    return by;
  }

  /** A rewind touches every customer and source, so it comes seldom enough to cost nothing. */
  private void planRewind() {
    nextRewind =
        events + Math.max(LEAST_EVENTS_BETWEEN_REWINDS, 8 * (population + time.customers.size()));
  }
}
