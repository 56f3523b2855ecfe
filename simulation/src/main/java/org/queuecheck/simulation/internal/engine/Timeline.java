package org.queuecheck.simulation.internal.engine;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Residuals;
import org.queuecheck.simulation.internal.random.Sampler;

/** The clock, the customers and their pending events: what all parts of an engine share. */
final class Timeline {
  /** A time below this many instants is rounded too coarsely to be measured by the clock. */
  private static final double BRIEF = 1e3;

  final CustomerPool customers;

  /** Ends of service, by customer. */
  final Calendar completions;

  /** Ends of vacations, setups, repairs and uptimes. */
  final Timers serverTimers;

  /** Ends of patience. */
  final Timers timers;

  /**
   * Arrivals other than those of exponential sources. An id below the number of flows is a flow's
   * index. The higher ids stand for customer records.
   */
  final Calendar arrivals = new Calendar(false);

  double now;

  /** Whether customers who are admitted now count in the mean times, tails and quantiles. */
  boolean timing = true;

  /** Set in a run that gives figures in time. */
  @Nullable Journal journal;

  /** Whether the times that are being redrawn have only just begun, and so may also be 0. */
  boolean isStarting;

  final Resolution resolution;

  /** The time that the clock has been set back by, in all. */
  private double past;

  private final int flows;
  private final double instant;
  private final Residuals residuals;

  Timeline(
      CustomerPool customers,
      int flows,
      Resolution resolution,
      boolean servicesCanBeInterrupted,
      Residuals residuals) {
    this.resolution = resolution;
    instant = resolution.instant();
    this.residuals = residuals;
    this.customers = customers;
    this.flows = flows;
    serverTimers = new Timers(customers);
    timers = new Timers(customers);
    completions = new Calendar(servicesCanBeInterrupted);
  }

  /** The latest time that is still the same instant as this one. */
  double endOfInstant(double time) {
    return time + instant;
  }

  /**
   * Moves the clock to an event, unless that lies in the present instant, and returns its reading.
   */
  double moveTo(double event) {
    if (event > endOfInstant(now)) {
      now = event;
    }
    return now;
  }

  /** Whether an event in any calendar is due at the present instant. */
  boolean hasEventDue() {
    double end = endOfInstant(now);
    return completions.firstTime() <= end
        || serverTimers.firstTime() <= end
        || timers.firstTime() <= end
        || arrivals.firstTime() <= end;
  }

  /** The first time in the calendars other than that of the services, or infinity. */
  double firstOtherEvent() {
    double first = Math.min(arrivals.firstTime(), timers.firstTime());
    return serverTimers.firstTime() < first ? serverTimers.firstTime() : first;
  }

  /**
   * What to record for a wait that lasted a drawn time too brief for the clock, or 0 if the clock
   * can measure it. Meters take a wait for longer than t only if it is so by more than an instant,
   * so one is added. A draw of 0 has underflowed, unless the distribution can give 0.
   */
  double unseenWait(Sampler source, double drawn) {
    return drawn < BRIEF * instant && (drawn > 0 || source.law().cdf(0) == 0)
        ? Math.nextUp(drawn + instant)
        : 0;
  }

  void scheduleArrival(double due, Customer customer) {
    arrivals.add(due, flows + customer.id);
  }

  /** The record that an id in the calendar of arrivals stands for. */
  Customer arriving(int id) {
    return customers.get(id - flows);
  }

  double elapsed() {
    return past + now;
  }

  /** Sets the clock back to 0, so that its resolution does not fall as the run goes on. */
  void rewind() {
    customers.shift(now);
    completions.shift(now);
    serverTimers.shift(now);
    timers.shift(now);
    arrivals.shift(now);
    past += now;
    now = 0;
  }

  void sync(Snapshot state) {
    now = state.sync(now);
    past = state.sync(past);
    customers.sync(state);
    completions.sync(state);
    timers.sync(state);
    arrivals.sync(state);
  }

  /** Draws the remainder of a time afresh, given its age. */
  double redraw(Sampler sampler, double age, double remaining) {
    return redraw(sampler.law(), sampler::next, age, remaining);
  }

  double redraw(Distribution law, DoubleSupplier draws, double age, double remaining) {
    return isStarting ? draws.getAsDouble() : residuals.redraw(law, draws, age, remaining, instant);
  }
}
