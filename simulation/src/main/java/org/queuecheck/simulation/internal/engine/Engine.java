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
 * the servers' timers expire, then those of customers, then customers arrive or retry; within each,
 * in order of scheduling.
 */
public final class Engine {
  private static final int LEAST_EVENTS_BETWEEN_REWINDS = 1 << 16;

  private final Timeline time;
  private final SimulatedSystem system;
  private final CustomerClass[] classes;
  private final Source[] sources;
  private final Entrance[] entrances;
  private final boolean network;

  private final Calendar completions;

  /** Whether anything but services and exponential sources can cause an event. */
  private final boolean hasOtherEvents;

  private final @Nullable PlainStation plain;
  private final long population;
  private long events;
  private long nextRewind;

  /** Builds the parts that a model needs, with a watch for each measure that needs one. */
  public Engine(Model model, Streams streams, List<Measure> watched) {
    this(model, new SimulatedSystem(model, streams, watched, false));
  }

  Engine(Model model, SimulatedSystem system) {
    this.system = system;
    time = system.time;
    classes = system.classes;
    sources = system.sources;
    entrances = system.entrances;
    network = model.isNetwork();
    population = model.flows().stream().mapToLong(Flow::sources).sum();
    completions = time.completions;
    hasOtherEvents =
        network
            || system.nodes[0].features != null
            || model.flows().stream()
                .anyMatch(
                    flow -> flow.retrial().isPresent() || !(flow.gaps() instanceof Exponential));
    plain = system.keepsAges ? null : PlainStation.of(model, system);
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
          system.stalls.requireNone();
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
    return system.meters.take(time.now);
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
    double next = Math.min(completions.firstTime(), time.firstOtherEvent());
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
    if (!advance(Math.min(before + limit, Double.MAX_VALUE), events + 1)) {
      system.stalls.requireNone();
      time.now = before + limit;
      return limit;
    }
    return time.now - before;
  }

  /** Handles events up to a count, and says false if the next one lies past the end. */
  private boolean advance(double end, long eventLimit) {
    if (plain == null) {
      return advanceAny(end, eventLimit);
    }
    events += plain.advance(end, (int) (eventLimit - events));
    return events == eventLimit;
  }

  private boolean advanceAny(double end, long eventLimit) {
    while (events < eventLimit) {
      Source soonest = sources[0];
      for (int i = 1; i < sources.length; i++) {
        if (sources[i].due < soonest.due) {
          soonest = sources[i];
        }
      }
      double other = hasOtherEvents ? Math.min(soonest.due, time.firstOtherEvent()) : soonest.due;
      double completion = completions.firstTime();
      if (completion <= time.endOfInstant(other)) {
        if (!reach(completion, end)) {
          return false;
        }
        complete(time.customers.get(completions.openFirst()));
      } else if (!reach(other, end)) {
        return false;
      } else if (hasOtherEvents && time.serverTimers.firstTime() <= time.endOfInstant(other)) {
        time.serverTimers.expireFirst();
      } else if (hasOtherEvents && time.timers.firstTime() <= time.endOfInstant(other)) {
        time.timers.expireFirst();
      } else {
        arrive(hasOtherEvents && other < soonest.due ? time.arrivals.takeFirst() : soonest.flow);
      }
    }
    return true;
  }

  /** Moves the clock to an event and counts it, unless it lies past the end. */
  private boolean reach(double instant, double end) {
    if (instant > end) {
      return false;
    }
    time.moveTo(instant);
    events++;
    return true;
  }

  private void arrive(int id) {
    if (id < entrances.length) {
      events += entrances[id].arrive() - 1;
      return;
    }
    Customer customer = time.arriving(id);
    if (customer.thinking) {
      // The record only kept the age of a think time.
      customer.thinking = false;
      time.customers.release(customer);
      arrive(classes[customer.classIndex].flow);
    } else if (customer.retrying) {
      entrances[classes[customer.classIndex].flow].retry(customer);
    } else {
      system.router.join(customer);
    }
  }

  private void complete(Customer customer) {
    CustomerClass type = classes[customer.classIndex];
    boolean toBeSent = type.node.complete(customer, type);
    completions.closeHole();
    if (network) {
      if (toBeSent) {
        system.router.forward(customer, type);
      }
      system.router.moveBlocked();
    } else if (toBeSent) {
      entrances[type.flow].exit(customer, Outcome.SERVED);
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
    system.stalls.requireNone();
    double by = time.now;
    system.rewind();
    planRewind();
    return by;
  }

  /** A rewind touches every customer and source, so it comes seldom enough to cost nothing. */
  void planRewind() {
    nextRewind =
        events + Math.max(LEAST_EVENTS_BETWEEN_REWINDS, 8 * (population + time.customers.size()));
  }
}
