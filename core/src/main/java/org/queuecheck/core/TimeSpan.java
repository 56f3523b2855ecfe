package org.queuecheck.core;

import java.io.Serializable;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * The time that a {@link Measure} refers to, counted from the start of the model. For an instant,
 * both ends are the same.
 */
public record TimeSpan(double from, double to) implements Serializable {
  /** Refuses a time below 0, and ends in the wrong order. */
  public TimeSpan {
    from = Require.nonNegative("Measure", "time", from) + 0.0;
    to = Require.nonNegative("Measure", "time", to) + 0.0;
    Require.that(
        from <= to,
        "Measure: from (%s) is after to (%s). Swap them.",
        Text.number(from),
        Text.number(to));
  }

  public boolean isInstant() {
    return from == to;
  }

  /** The text form, such as {@code {4.5}} or {@code {3..6}}. */
  @Override
  public String toString() {
    return "{" + Text.number(from) + (isInstant() ? "" : ".." + Text.number(to)) + "}";
  }
}
