package org.queuecheck.simulation.internal;

/** A value that needs no estimate: 0 for what cannot happen, or an infinite mean. */
public record KnownValue(double value) implements Finding {
  @Override
  public double standardError() {
    return 0;
  }

  @Override
  public Range range(double miss) {
    return new Range(value, value);
  }

  @Override
  public boolean isSparse() {
    return false;
  }
}
