package org.queuecheck.analytic.internal.memory;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.queuecheck.core.distribution.Uniform;

/**
 * Positions count uniform volumes. The sum of k standard ones has the distribution function F(k, x)
 * = (x F(k-1, x) + (k-x) F(k-1, x-1)) / k, and its tail obeys the same recurrence. Unlike the
 * alternating sum of Irwin and Hall, this has only positive terms.
 */
final class UniformSum implements VolumeSum {
  private record Sum(double fits, double overflows, double volume) {}

  private final Uniform law;
  private final double memory;
  private final Effort effort;
  private final Map<Integer, Sum> known = new HashMap<>();

  // F(order, point - j) and its complement for each j; they carry on while the point stays.
  private double point = -1;
  private int order;
  private double[] below = {};
  private double[] above = {};

  UniformSum(Uniform law, double memory, Effort effort) {
    this.law = law;
    this.memory = memory;
    this.effort = effort;
  }

  @Override
  public double fits(double count) {
    return sum(count).fits();
  }

  @Override
  public double overflows(double count) {
    return sum(count).overflows();
  }

  @Override
  public double transform(double count, double s) {
    double width = s * (law.high() - law.low()) / memory;
    double spread = width > 0 ? Math.log(-Math.expm1(-width) / width) : 0;
    return count * (spread - s * law.low() / memory);
  }

  @Override
  public double volume(double count) {
    return sum(count).volume();
  }

  private Sum sum(double count) {
    return known.computeIfAbsent((int) count, this::compute);
  }

  private Sum compute(int count) {
    double width = law.high() - law.low();
    double room = (memory - count * law.low()) / width;
    // By Hoeffding's inequality the second bound leaves a tail below exp(-100).
    if (room >= Math.min(count, count / 2.0 + Math.sqrt(50.0 * count))) {
      return new Sum(0, Logs.ZERO, Math.log(count * law.mean()));
    }
    if (room <= 0) {
      return new Sum(Logs.ZERO, 0, Logs.ZERO);
    }
    advance(room, count);
    double fits = below[0];
    double overflows = above[0];
    // The integral of F(k, .) up to x is the sum of F(k+1, x-j), and is the mean room left.
    advance(room, count + 1);
    double spare = Math.log(width) + Arrays.stream(below).reduce(Logs.ZERO, Logs::plus);
    return new Sum(fits, overflows, Logs.minus(Math.log(memory) + fits, spare));
  }

  private void advance(double room, int count) {
    boolean restart = room != point || count < order;
    // The whole cost comes first, so that too large a sum is declined before any work.
    for (int next = restart ? 1 : order + 1; next <= count; next++) {
      effort.spend(Math.min(next + 1, (int) room + 2));
    }
    if (restart) {
      point = room;
      order = 0;
      below = new double[(int) room + 2];
      above = new double[below.length];
      Arrays.fill(above, 0, above.length - 1, Logs.ZERO);
      below[below.length - 1] = Logs.ZERO;
    }
    while (order < count) {
      order++;
      int first = Math.max(0, (int) point - order + 1);
      for (int j = first; j < below.length - 1; j++) {
        double stay = Math.log((point - j) / order);
        double move = Math.log((order - (point - j)) / order);
        below[j] = Logs.plus(stay + below[j], move + below[j + 1]);
        above[j] = Logs.plus(stay + above[j], move + above[j + 1]);
      }
    }
  }
}
