package org.queuecheck.simulation.internal.meter;

/** How an admitted customer's stay in the system ends. */
public enum Outcome {
  SERVED,
  ABANDONED,
  REFUSED
}
