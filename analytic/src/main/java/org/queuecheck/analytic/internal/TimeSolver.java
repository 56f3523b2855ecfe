package org.queuecheck.analytic.internal;

import org.queuecheck.analytic.Solver;

/**
 * A built-in solver that gives figures in time, and the steady state only of a schedule that
 * repeats.
 */
public interface TimeSolver extends Solver {
  @Override
  default boolean answersInTime() {
    return true;
  }
}
