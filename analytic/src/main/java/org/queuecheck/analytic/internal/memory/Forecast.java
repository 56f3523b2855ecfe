package org.queuecheck.analytic.internal.memory;

import java.util.function.IntToDoubleFunction;

/** Estimates how many levels a reader will ask for, so that too much work is declined early. */
@FunctionalInterface
interface Forecast {
  /** The number of levels, given an estimate of log R^k(V) that may be read for rising k only. */
  int levels(IntToDoubleFunction logFits);
}
