package org.queuecheck.core;

import java.io.Serializable;
import org.queuecheck.core.internal.Require;

/**
 * A switch with memory, driven by the number of customers at a station: it turns on at {@code onAt}
 * or more, off at {@code offAt} or fewer, and otherwise stays as it is. It starts off.
 *
 * @param onAt the number at which it turns on
 * @param offAt the number at which it turns off, from 0 to onAt - 1
 */
public record Hysteresis(int onAt, int offAt) implements Serializable {
  /** Checks the thresholds. */
  public Hysteresis {
    Require.atLeast("Hysteresis", "onAt", onAt, 1);
    Require.atLeast("Hysteresis", "offAt", offAt, 0);
    Require.that(
        offAt < onAt,
        "Hysteresis: offAt (%d) must be below onAt (%d). Swap them, or lower offAt.",
        offAt,
        onAt);
  }

  /** Starts {@code Hysteresis.onAt(5).offAt(2)}. */
  public static On onAt(int number) {
    return new On(Require.atLeast("Hysteresis", "onAt", number, 1));
  }

  @Override
  public String toString() {
    return "Hysteresis.onAt(" + onAt + ").offAt(" + offAt + ")";
  }

  /** The upper threshold, waiting for the lower one. */
  public static final class On {
    private final int onAt;

    private On(int onAt) {
      this.onAt = onAt;
    }

    /** Completes the switch. */
    public Hysteresis offAt(int number) {
      return new Hysteresis(onAt, number);
    }
  }
}
