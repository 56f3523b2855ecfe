package org.queuecheck.core.internal;

import org.queuecheck.core.ServiceTime;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;

/** Service time that is a linear function of the volume. */
public record LinearService(double base, double slope) implements ServiceTime {
  public LinearService {
    Require.nonNegative("ServiceTime", "base", base);
    Require.nonNegative("ServiceTime", "slope", slope);
  }

  public double at(double volume) {
    return base + slope * volume;
  }

  @Override
  public Distribution given(double volume) {
    return Deterministic.of(at(volume));
  }

  @Override
  public String toString() {
    return Text.call("ServiceTime.linearInVolume", base, slope);
  }
}
