package org.queuecheck.core.internal;

import org.apache.commons.math3.util.CombinatoricsUtils;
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

  /** A moment of the service time over all volumes, by the binomial theorem. */
  double moment(Distribution volume, int order) {
    double sum = Math.pow(base, order);
    for (int power = 1; power <= order; power++) {
      double weight =
          CombinatoricsUtils.binomialCoefficientDouble(order, power)
              * Math.pow(base, order - power)
              * Math.pow(slope, power);
      if (weight > 0) {
        sum += weight * volume.moment(power);
      }
    }
    return sum;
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
