package org.queuecheck.analytic.internal;

import org.queuecheck.analytic.Solver;

/** A solver that can take long, and need not when it is only a second opinion. */
public interface Costly extends Solver {
  /** The same method, which declines what it cannot solve within about a second. */
  Solver brief();
}
