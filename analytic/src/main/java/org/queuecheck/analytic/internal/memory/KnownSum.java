package org.queuecheck.analytic.internal.memory;

import java.util.function.DoubleUnaryOperator;

/**
 * Positions are volumes, in some unit. A sum fits up to one limit and counts half up to a second,
 * which serves a grid whose last node stands for volumes on both sides of the memory.
 */
record KnownSum(double whole, double half, double unit) implements VolumeSum {
  private static final double HALF = Math.log(0.5);

  @Override
  public double fits(double position) {
    return position <= whole ? 0 : position <= half ? HALF : Logs.ZERO;
  }

  @Override
  public double overflows(double position) {
    return Logs.minus(0, fits(position));
  }

  @Override
  public double transform(double position, double s) {
    return position <= half ? -s * position / Math.max(half, Double.MIN_NORMAL) : Logs.ZERO;
  }

  @Override
  public double volume(double position) {
    return fits(position) + Math.log(position * unit);
  }

  @Override
  public DoubleUnaryOperator fitsWith(Atoms term) {
    double[] below = new double[term.size() + 1];
    below[0] = Logs.ZERO;
    for (int i = 0; i < term.size(); i++) {
      below[i + 1] = Logs.plus(below[i], term.log(i));
    }
    return overBothLimits(term, below);
  }

  @Override
  public DoubleUnaryOperator fitsOnlyWithout(Atoms term) {
    double[] above = new double[term.size() + 1];
    above[term.size()] = Logs.ZERO;
    for (int i = term.size() - 1; i >= 0; i--) {
      above[i] = Logs.plus(above[i + 1], term.log(i));
    }
    return overBothLimits(term, above);
  }

  private DoubleUnaryOperator overBothLimits(Atoms term, double[] byCount) {
    DoubleUnaryOperator byRoom = room -> room < 0 ? Logs.ZERO : byCount[term.countUpTo(room)];
    return whole == half
        ? position -> byRoom.applyAsDouble(whole - position)
        : position ->
            HALF
                + Logs.plus(
                    byRoom.applyAsDouble(whole - position), byRoom.applyAsDouble(half - position));
  }
}
