package org.queuecheck.core;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * When the servers return, after they have all left because the station emptied. Immutable: each
 * setting returns a changed copy.
 */
public final class Vacations implements Serializable {
  private final @Nullable Distribution length;
  private final boolean multiple;
  private final int threshold;
  private final double speed;

  private Vacations(@Nullable Distribution length, boolean multiple, int threshold, double speed) {
    this.length = length;
    this.multiple = multiple;
    this.threshold = threshold;
    this.speed = speed;
  }

  /** Servers that return to an empty station leave again. */
  public static Vacations multiple(Distribution length) {
    return new Vacations(Laws.positive("Vacations.multiple", "length", length), true, 0, 0);
  }

  /** Servers that return to an empty station wait there. */
  public static Vacations single(Distribution length) {
    return new Vacations(Laws.positive("Vacations.single", "length", length), false, 0, 0);
  }

  /** The servers return as soon as so many customers are present. */
  public static Vacations untilPresent(int number) {
    return new Vacations(
        null, false, Require.atLeast("Vacations.untilPresent", "number", number, 1), 0);
  }

  /** During a vacation the servers work at this share of their speed. */
  public Vacations workingAt(double share) {
    return new Vacations(
        length, multiple, threshold, Require.nonNegative("Vacations.workingAt", "speed", share));
  }

  /** The length of a vacation, unless a threshold ends it. */
  public Optional<Distribution> length() {
    return Optional.ofNullable(length);
  }

  public boolean isMultiple() {
    return multiple;
  }

  /** The number present that ends a vacation, or 0 if its length does. */
  public int threshold() {
    return threshold;
  }

  /** The speed during a vacation. At 0, no service starts. */
  public double speed() {
    return speed;
  }

  private List<Object> settings() {
    return List.of(length(), multiple, threshold, speed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vacations vacations && settings().equals(vacations.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /** The Java expression that builds it. */
  @Override
  public String toString() {
    return "Vacations."
        + (length == null
            ? "untilPresent(" + threshold
            : (multiple ? "multiple(" : "single(") + length)
        + ")"
        + (speed == 0 ? "" : Text.call(".workingAt", speed));
  }
}
