package org.queuecheck.core.distribution;

import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** A constant. */
public final class Deterministic extends Discrete {
  private Deterministic(double value) {
    super(Text.call("Deterministic.of", value), new double[] {value}, new double[] {1});
  }

  /** The law that always gives this value, 0 or above. */
  public static Deterministic of(double value) {
    return new Deterministic(Require.nonNegative("Deterministic", "value", value));
  }
}
