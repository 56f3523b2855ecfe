package org.queuecheck.analytic.internal.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Deterministic;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Traffic;

/**
 * The steady state of Poisson flows at a station with memory V: p(k) is proportional to c(k)
 * R^k(V), where R is the flows' total demand and 1 / c(k) is the product of min(j, n) for j up to
 * k.
 *
 * <p>It follows up to 200,000 customers, and stops where a number's weight falls below 1e-40 of the
 * total.
 */
final class ProductForm {
  /** What the numbers that are left out can add to any figure. */
  static final double TRUNCATION = 1e-30;

  private static final double LOG_NEGLIGIBLE = Math.log(1e-40);
  private static final int MOST_CUSTOMERS = 200_000;
  private static final String TOO_MANY =
      "too many customers fit in the memory: it follows at most 200,000, and a few thousand where"
          + " it sums volumes on a grid";

  private final int capacity;
  private final List<Level> levels = new ArrayList<>();
  private final List<Double> logCoefficients = new ArrayList<>();
  private final Bounds total;

  private ProductForm(Station station, Supplier<Level> source) {
    capacity = station.capacity();
    int servers = station.serverCount();
    Bounds sum = Bounds.ZERO;
    for (int k = 0; k <= capacity; k++) {
      // The forecast has declined larger systems, but it can be a little low.
      Decline.unless(k <= 1.5 * MOST_CUSTOMERS, TOO_MANY);
      levels.add(source.get());
      logCoefficients.add(logCoefficient(k, servers));
      sum = sum.plus(weight(k));
      if (weight(k).logHigh() < sum.logLow() + LOG_NEGLIGIBLE) {
        break;
      }
    }
    total = sum;
  }

  /** Solves a station whose discipline and service times are known to give this form. */
  static Reading<ProductForm> of(Shape shape) {
    Station station = shape.station();
    List<Demand> demands = demands(shape);
    Decline.unless(
        station.capacity() != Station.UNLIMITED
            || loadWithoutVolume(demands) < station.serverCount(),
        "the customers of volume 0 always fit and overload the station, so it has no steady state");
    return of(station, demands, station.memory());
  }

  /** The same station with other demands or another memory. */
  static Reading<ProductForm> of(Station station, List<Demand> demands, double memory) {
    return Convolutions.read(
        demands,
        memory,
        logFits -> levelsNeeded(station, logFits),
        levels -> new ProductForm(station, levels));
  }

  static List<Demand> demands(Shape shape) {
    return shape.model().flows().stream()
        .map(
            flow ->
                new Demand(
                    Shape.rate(flow),
                    volumeOf(flow),
                    shape.station().serviceOf(flow.name()).orElseThrow()))
        .toList();
  }

  static double loadWithoutVolume(List<Demand> demands) {
    return demands.stream()
        .filter(demand -> demand.volume().cdf(0) > 0)
        .mapToDouble(demand -> demand.volume().cdf(0) * demand.loadAt(0))
        .sum();
  }

  /** Where the weights become negligible, by an estimate of log R^k(V). */
  private static int levelsNeeded(Station station, IntToDoubleFunction logFits) {
    double logSum = 0;
    for (int k = 1; k < station.capacity(); k++) {
      Decline.unless(k <= MOST_CUSTOMERS, TOO_MANY);
      double logWeight = logFits.applyAsDouble(k) + logCoefficient(k, station.serverCount());
      logSum = Logs.plus(logSum, logWeight);
      if (logWeight < logSum + LOG_NEGLIGIBLE) {
        return k;
      }
    }
    return station.capacity();
  }

  private static double logCoefficient(int present, int servers) {
    int served = Math.min(present, servers);
    return -org.apache.commons.math3.special.Gamma.logGamma(served + 1.0)
        - (present - served) * Math.log(servers);
  }

  /** Declines a model that lacks what every product form with memory needs. */
  static Shape shapeOf(Model model) {
    var shape = new Shape(model);
    Decline.unless(Double.isFinite(shape.station().memory()), "it needs a memory limit");
    new Traffic(model).requireNoOverload();
    return shape;
  }

  private static Distribution volumeOf(Flow flow) {
    return flow.volume().orElse(Deterministic.of(0));
  }

  Bounds probability(int number) {
    return number < levels.size() ? weight(number).over(total) : Bounds.ZERO;
  }

  /** The mean of a non-negative function of the number present. */
  Bounds mean(IntToDoubleFunction function) {
    return sum(k -> levels.get(k).fits().times(function.applyAsDouble(k)));
  }

  /** A flow's part of that mean, if the function counts customers that are chosen blindly. */
  Bounds meanOfFlow(IntToDoubleFunction function, int flow) {
    return sum(
        k -> k == 0 ? Bounds.ZERO : newcomer(k - 1, flow).held().times(function.applyAsDouble(k)));
  }

  /** The standard deviation of the number present. */
  Bounds deviation() {
    Bounds number = mean(k -> k);
    double middle = number.value();
    // Squares about an uncertain mean exceed the variance by up to the squared uncertainty.
    Bounds variance =
        mean(k -> (k - middle) * (k - middle))
            .minus(new Bounds(Logs.ZERO, 2 * Math.log(number.error())));
    return new Bounds(variance.logLow() / 2, variance.logHigh() / 2);
  }

  Bounds volume() {
    return sum(k -> levels.get(k).volume());
  }

  /** The mean volume present, with each customer weighted by its share of a server. */
  Bounds volumeInService(int servers) {
    return sum(k -> levels.get(k).volume().times(k <= servers ? 1 : servers / (double) k));
  }

  /** The weight of all states, where the empty one weighs 1. */
  Bounds total() {
    return total;
  }

  Bounds admittedShare(int flow) {
    return sum(k -> k == capacity ? Bounds.ZERO : newcomer(k, flow).admitted());
  }

  Bounds refusedShare(int flow) {
    return sum(k -> k == capacity ? levels.get(k).fits() : newcomer(k, flow).refused());
  }

  /** The chance that a flow's arrival finds the station empty and enters. */
  Bounds startingShare(int flow) {
    return newcomer(0, flow).admitted().over(total);
  }

  private Level.Newcomer newcomer(int number, int flow) {
    return levels.get(number).flows().get(flow);
  }

  private Bounds weight(int number) {
    return levels.get(number).fits().shifted(logCoefficients.get(number));
  }

  private Bounds sum(IntFunction<Bounds> term) {
    return IntStream.range(0, levels.size())
        .mapToObj(k -> term.apply(k).shifted(logCoefficients.get(k)).over(total))
        .reduce(Bounds.ZERO, Bounds::plus);
  }
}
