package org.queuecheck.fitting.internal.data;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds subtotals that no label gives away: the whole column falls into groups that each end with
 * their sum, or each start with it, as in a pivot table. One sum can be chance, but all cannot.
 */
final class Subtotals {
  private static final int FEWEST_VALUES = 12;

  private Subtotals() {}

  /** The other values, if there are such groups. */
  static Optional<double[]> strip(double[] values, double step, Consumer<String> notes) {
    for (boolean lead : new boolean[] {false, true}) {
      // A grand total may stand last or first.
      for (int[] cut : new int[][] {{0, 0}, {0, 1}, {1, 0}}) {
        BitSet sums = sums(values, cut[0], values.length - cut[1], step, lead);
        int groups = sums.cardinality();
        if (groups < 2 || values.length - groups < Math.max(FEWEST_VALUES, 3 * groups)) {
          continue;
        }
        if (cut[0] + cut[1] > 0) {
          int grand = cut[0] > 0 ? 0 : values.length - 1;
          if (!isSum(
              values[grand], sums.stream().mapToDouble(i -> values[i]).sum(), groups, step)) {
            continue;
          }
          sums.set(grand);
        }
        notes.accept(
            sums.cardinality()
                + " rows hold the totals of the rows "
                + (lead ? "below" : "above")
                + " them. They are left out.");
        return Optional.of(
            IntStream.range(0, values.length)
                .filter(index -> !sums.get(index))
                .mapToDouble(index -> values[index])
                .toArray());
      }
    }
    return Optional.empty();
  }

  /** The places of the sums, or none if values are left over. */
  private static BitSet sums(double[] values, int from, int to, double step, boolean lead) {
    var sums = new BitSet();
    double sum = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int index = lead ? from + to - 1 - i : i;
      if (sum >= 10 * step && isSum(values[index], sum, count, step)) {
        sums.set(index);
        sum = 0;
        count = 0;
      } else {
        sum += values[index];
        count++;
      }
    }
    return count == 0 ? sums : new BitSet();
  }

  private static boolean isSum(double value, double sum, int count, double step) {
    double miss = Math.abs(value - sum);
    return miss <= 1e-9 * sum
        || (count > 1 && miss <= 0.005 * sum && miss <= step * (0.5 + Math.sqrt(count)));
  }
}
