package org.queuecheck.analytic.internal.network;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;

/** All ways to choose so many customers of each closed flow, numbered in mixed radix. */
final class Populations {
  private static final double MAX_PRODUCTS = 1e9;
  private static final double MAX_WEIGHTS = 1e6;
  private static final int NEGLIGIBLE_BITS = 90;

  private final List<Flow> flows;
  private final int[] strides;

  /** Declines a model whose convolutions would be past the budget. */
  Populations(Model model) {
    flows = model.flows().stream().filter(Flow::isClosed).toList();
    double weights = model.stations().size() + 1.0;
    double products = 3.0 * model.stations().size() - 3;
    for (Flow flow : flows) {
      weights *= flow.sources() + 1.0;
      products *= (flow.sources() + 1.0) * (flow.sources() + 2.0) / 2;
    }
    Decline.above(MAX_WEIGHTS, weights, "populations times stages");
    Decline.above(MAX_PRODUCTS, products, "multiplications");
    strides = new int[flows.size() + 1];
    strides[0] = 1;
    for (int i = 0; i < flows.size(); i++) {
      strides[i + 1] = strides[i] * (flows.get(i).sources() + 1);
    }
  }

  int size() {
    return strides[flows.size()];
  }

  int customers() {
    return total(size() - 1);
  }

  /** The number of the population in which only one customer of this flow is missing. */
  int allButOne(Flow flow) {
    return size() - 1 - strides[flows.indexOf(flow)];
  }

  int total(int population) {
    return count(population, flow -> true);
  }

  /** The customers of some flows in a population. */
  int count(int population, Predicate<Flow> counts) {
    int sum = 0;
    for (int i = 0; i < flows.size(); i++) {
      sum += counts.test(flows.get(i)) ? digit(population, i) : 0;
    }
    return sum;
  }

  /** The law of the number of customers of some flows, from a law on populations. */
  double[] marginal(double[] law, Predicate<Flow> counts) {
    double[] p = new double[customers() + 1];
    for (int population = 0; population < law.length; population++) {
      p[count(population, counts)] += law[population];
    }
    return p;
  }

  /** The weights of a delay with these demands D: the product of D^n / n! over the flows. */
  Scaled[] delay(ToDoubleFunction<Flow> demand) {
    var weights = new Scaled[size()];
    weights[0] = Scaled.ONE;
    for (int i = 0; i < flows.size(); i++) {
      double time = demand.applyAsDouble(flows.get(i));
      for (int population = strides[i]; population < strides[i + 1]; population++) {
        weights[population] =
            weights[population - strides[i]].times(time).over(digit(population, i));
      }
    }
    return weights;
  }

  /** The weights of two parts of a network taken together. */
  Scaled[] convolve(Scaled[] first, Scaled[] second) {
    return IntStream.range(0, size())
        .mapToObj(population -> convolve(first, second, population))
        .toArray(Scaled[]::new);
  }

  /** The weight of one population, summed over all ways to split it between two parts. */
  Scaled convolve(Scaled[] first, Scaled[] second, int population) {
    int[] limits = IntStream.range(0, flows.size()).map(i -> digit(population, i)).toArray();
    int[] taken = new int[limits.length];
    Scaled sum = Scaled.ZERO;
    int part = 0;
    while (true) {
      Scaled left = first[part];
      Scaled right = second[population - part];
      if (left.exponent() + right.exponent() > sum.exponent() - NEGLIGIBLE_BITS) {
        sum = sum.plus(left.times(right));
      }
      if (part == population) {
        return sum;
      }
      int i = 0;
      for (; taken[i] == limits[i]; i++) {
        part -= taken[i] * strides[i];
        taken[i] = 0;
      }
      taken[i]++;
      part += strides[i];
    }
  }

  private int digit(int population, int flow) {
    return population % strides[flow + 1] / strides[flow];
  }
}
