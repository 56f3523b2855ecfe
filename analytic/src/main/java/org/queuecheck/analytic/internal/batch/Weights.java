package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.internal.Laws;

/**
 * A non-negative sequence w(0), w(1), ...: a table, whose last entry goes on geometrically. This
 * holds both bounded and geometric batch laws exactly, and their tail sums too.
 */
final class Weights {
  private static final int LARGEST_BATCH = 1_000_000;

  private final double[] table;
  private final double decay;

  private Weights(double[] table, double decay) {
    this.table = table;
    this.decay = decay;
  }

  /** The sequence w(j) = P(size = j + 1). */
  static Weights ofSizes(Distribution size) {
    if (size instanceof Geometric law) {
      return new Weights(new double[] {law.probability()}, law.probability());
    }
    Decline.unless(
        size.survival(LARGEST_BATCH) <= 0,
        "it needs batches that are geometric or of at most 1,000,000 customers");
    double[] table = new double[(int) Math.ceil(Laws.exceededWith(size, 0))];
    if (size instanceof Discrete law) {
      IntStream.range(0, law.size())
          .forEach(i -> table[(int) law.value(i) - 1] = law.probability(i));
    } else {
      Arrays.setAll(
          table,
          j ->
              Math.max(
                  0,
                  size.cdf(j) < 0.5
                      ? size.cdf(j + 1) - size.cdf(j)
                      : size.survival(j) - size.survival(j + 1)));
    }
    return new Weights(table, 1);
  }

  /** The index of the table's last entry. */
  int last() {
    return table.length - 1;
  }

  /**
   * The share by which each weight past the table falls short of the one before; 1 if there are
   * none.
   */
  double decay() {
    return decay;
  }

  double ratio() {
    return 1 - decay;
  }

  double at(int index) {
    return index <= last()
        ? table[index]
        : table[last()] * Math.exp((index - last()) * Math.log1p(-decay));
  }

  Weights times(double factor) {
    return new Weights(Arrays.stream(table).map(weight -> weight * factor).toArray(), decay);
  }

  /** The sequence of the sums w(j) + w(j + 1) + ... */
  Weights tails() {
    double[] sums = table.clone();
    sums[last()] /= decay;
    for (int j = last() - 1; j >= 0; j--) {
      sums[j] += sums[j + 1];
    }
    return new Weights(sums, decay);
  }

  /** The sum over k of values[k] w(top - k), where top is at least the last index of the values. */
  double convolved(double[] values, int top) {
    return Figures.expectation(values, k -> at(top - k));
  }

  /** The sum over j of w(j) (exp((j + 1) t) - 1), which may be infinite. */
  double growth(double t) {
    double beyond = decay == 1 ? 0 : ratio() * Math.expm1(t);
    return beyond >= decay
        ? Double.POSITIVE_INFINITY
        : IntStream.range(0, last()).mapToDouble(j -> table[j] * Math.expm1((j + 1) * t)).sum()
            + table[last()] * (Math.expm1(table.length * t) + beyond / decay) / (decay - beyond);
  }
}
