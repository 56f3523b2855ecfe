package org.queuecheck.simulation.internal.engine;

import org.queuecheck.simulation.internal.meter.Outcome;

/**
 * Hears what becomes of each customer, with the time at which that customer came. The place is a
 * station's index, or {@link #END_TO_END} in a network.
 */
public interface Journal {
  int END_TO_END = -1;

  /** The arrival time of the customers who are there at the start. */
  double BEFORE_START = -1e300;

  /** The arrival time of the customer who is added to see how it would fare. */
  double NEWCOMER = 1e300;

  void offered(int place, int flow, double arrived, int found, double volume);

  /** A customer who was never admitted here. */
  void refused(int place, int flow, double arrived, double volume);

  /** An admitted customer leaves, served or not. */
  void timed(int place, int flow, double arrived, double wait, double response);

  /** The customer who has just left was not served to the end. */
  void failed(int place, int flow, double arrived, Outcome outcome, double volume);
}
