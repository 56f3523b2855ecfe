package org.queuecheck.simulation.internal.meter;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be read off a running system.
 *
 * @param level its value at this instant, which for a count is its rate
 * @param count the events so far, if it counts events
 */
public record Reading(DoubleSupplier level, @Nullable DoubleSupplier count) {
  /** The rate of a count that a state does not show. */
  public static final DoubleSupplier UNKNOWN = () -> Double.NaN;

  public static final Reading TIME = of(() -> 1);

  public static Reading of(DoubleSupplier level) {
    return new Reading(level, null);
  }
}
