package org.queuecheck.simulation.internal.engine;

import java.util.function.DoubleSupplier;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Residuals;
import org.queuecheck.simulation.internal.random.Sampler;

/** The clock, the customers and their pending events: what all parts of an engine share. */
final class Timeline {

  final Customers customers;

  /** Ends of service, by customer. */
  final Calendar completions;

  /** Ends of patience, by customer. */
  final Calendar deadlines = new Calendar(true);

  /** Arrivals that no source's own clock covers: by flow, or past the flows by customer. */
  final Calendar arrivals = new Calendar(false);

  double now;

  /** Whether customers who are admitted now count in the mean times, tails and quantiles. */
  boolean timing = true;

  final Resolution resolution;

  /** The time that the clock has been set back by, in all. */
  private double past;

  private final double instant;
  private final Residuals residuals;

  Timeline(
      Customers customers,
      Resolution resolution,
      boolean servicesCanBeInterrupted,
      Residuals residuals) {
    this.resolution = resolution;
    instant = resolution.instant();
    this.residuals = residuals;
    this.customers = customers;
    completions = new Calendar(servicesCanBeInterrupted);
  }

  /** The latest time that is still the same instant as this one. */
  double endOfInstant(double time) {
    return time + instant;
  }

  double elapsed() {
    return past + now;
  }

  /** Sets the clock back to 0, so that its resolution does not fall as the run goes on. */
  void rewind() {
    customers.shift(now);
    completions.shift(now);
    deadlines.shift(now);
    arrivals.shift(now);

    past += now;
    now = 0;
  }

  void sync(Snapshot state) {
    now = state.sync(now);
    customers.sync(state);
    completions.sync(state);
    deadlines.sync(state);
    arrivals.sync(state);
  }

  /** What remains of a time of this age, drawn afresh. */
  double redraw(Sampler sampler, double age, double remaining) {
    return redraw(sampler.law(), sampler::next, age, remaining);
  }

  double redraw(Distribution law, DoubleSupplier draws, double age, double remaining) {
    return residuals.redraw(law, draws, age, remaining, instant);
  }
}
