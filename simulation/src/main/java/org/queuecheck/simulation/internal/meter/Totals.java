package org.queuecheck.simulation.internal.meter;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What was recorded in one scope: a flow or all flows, at a station or end to end. */
@SuppressWarnings("EnumOrdinal") // an array by ordinal, since an EnumMap would box every sum
public final class Totals implements Serializable {
  private static final int SUMS = Sum.values().length;

  private final double[] sums = new double[SUMS];
  private final int fewest;
  private final double[] timeAt;

  /** Takes the time spent with each number present, from the fewest on. */
  Totals(int fewest, double[] timeAt) {
    this.fewest = fewest;
    this.timeAt = timeAt;
  }

  public double get(Sum sum) {
    return sums[sum.ordinal()];
  }

  /** The time spent with this number present. */
  public double timeAt(int number) {
    return number < fewest || number > most() ? 0 : timeAt[number - fewest];
  }

  public int fewest() {
    return fewest;
  }

  public int most() {
    return fewest + timeAt.length - 1;
  }

  /** The integral over time of a function of the number present. */
  public double area(IntToDoubleFunction function) {
    double area = 0;
    for (int i = 0; i < timeAt.length; i++) {
      area += timeAt[i] * function.applyAsDouble(fewest + i);
    }
    return area;
  }

  Totals set(Sum sum, double value) {
    sums[sum.ordinal()] = value;
    return this;
  }

  void add(Totals part, Sum... which) {
    for (Sum sum : which) {
      sums[sum.ordinal()] += part.get(sum);
    }
  }

  /** The totals of this stretch and another together. */
  Totals plus(Totals other) {
    int from = Math.min(fewest, other.fewest);
    var sum =
        new Totals(
            from,
            IntStream.rangeClosed(from, Math.max(most(), other.most()))
                .mapToDouble(k -> timeAt(k) + other.timeAt(k))
                .toArray());
    sum.add(this, Sum.values());
    sum.add(other, Sum.values());
    return sum;
  }

  /** These totals, with the customers who were timed in a later stretch. */
  Totals withTimesFrom(Totals later) {
    Totals sum = sameOccupancy();
    sum.add(this, Sum.values());
    sum.add(later, Sum.TIMED, Sum.WAIT, Sum.RESPONSE);
    return sum;
  }

  /** Totals with the same time at each number, and no sums yet. */
  Totals sameOccupancy() {
    return new Totals(fewest, timeAt);
  }
}
