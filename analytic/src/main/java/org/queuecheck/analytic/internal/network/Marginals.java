package org.queuecheck.analytic.internal.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Flow;

/**
 * The marginal distributions of the closed customers in one part of a network. They hold all that
 * the measures need, in far less memory than the joint distribution.
 */
final class Marginals {
  private final List<Flow> flows;
  private final double[] total;
  private final double[][] byFlow;
  private final double[][] meanByTotal;

  /**
   * Sums the joint distribution, which is proportional to part(n) factor(|n|) rest(N - n).
   *
   * @param factor a further weight for the total number in the part
   */
  Marginals(Populations populations, Weights part, IntFunction<Scaled> factor, Weights rest) {
    flows = populations.flows();
    total = new double[populations.customers() + 1];
    byFlow = flows.stream().map(flow -> new double[flow.sources() + 1]).toArray(double[][]::new);
    meanByTotal = new double[flows.size()][total.length];
    int last = populations.size() - 1;
    int[] counts = new int[flows.size()];
    long unit = Long.MIN_VALUE;
    for (int n = 0; n <= last; n++, populations.next(counts)) {
      long exponent = part.get(n).exponent() + rest.get(last - n).exponent();
      unit = Math.max(unit, exponent + factor.apply(sum(counts)).exponent());
    }
    for (int n = 0; n <= last; n++, populations.next(counts)) {
      int present = sum(counts);
      Scaled own = part.get(n);
      Scaled others = rest.get(last - n);
      Scaled crowding = factor.apply(present);
      long exponent = own.exponent() + others.exponent() + crowding.exponent() - unit;
      double weight =
          new Scaled(own.mantissa() * others.mantissa() * crowding.mantissa(), exponent).toDouble();
      total[present] += weight;
      for (int flow = 0; flow < counts.length; flow++) {
        byFlow[flow][counts[flow]] += weight;
        meanByTotal[flow][present] += weight * counts[flow];
      }
    }
    double sum = Arrays.stream(total).sum();
    divide(sum, total);
    divide(sum, byFlow);
    divide(sum, meanByTotal);
  }

  /** The distribution of the number of all closed customers. */
  double[] total() {
    return total;
  }

  /** The distribution of the number of one flow's customers. */
  double[] of(Flow flow) {
    return byFlow[flows.indexOf(flow)];
  }

  /** For each total n, the part of a flow's mean number that comes from states with that total. */
  double[] meanByTotal(Flow flow) {
    return meanByTotal[flows.indexOf(flow)];
  }

  private static int sum(int[] counts) {
    int sum = 0;
    for (int count : counts) {
      sum += count;
    }
    return sum;
  }

  private static void divide(double divisor, double[]... rows) {
    for (double[] row : rows) {
      Arrays.setAll(row, i -> row[i] / divisor);
    }
  }
}
