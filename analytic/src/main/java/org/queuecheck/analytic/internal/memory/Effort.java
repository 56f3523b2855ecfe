package org.queuecheck.analytic.internal.memory;

import org.queuecheck.analytic.internal.Decline;

/** Counts a method's work, in additions of logarithms, and declines when it passes the limit. */
final class Effort {
  private double left;

  Effort(double limit) {
    left = limit;
  }

  void spend(double steps) {
    left -= steps;
    Decline.unless(
        left >= 0, "too many customers fit in the memory for it to add up their volumes");
  }
}
