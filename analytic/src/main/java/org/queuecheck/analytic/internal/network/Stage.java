package org.queuecheck.analytic.internal.network;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Station;

/** One station's steady state, from the distribution of the closed customers that it holds. */
final class Stage {
  private final Network network;
  private final Station station;
  private final OpenLoad open;
  private final Marginals closedCustomers;

  Stage(Network network, Station station, OpenLoad open, Marginals closedCustomers) {
    this.network = network;
    this.station = station;
    this.open = open;
    this.closedCustomers = closedCustomers;
  }

  Station station() {
    return station;
  }

  OpenLoad open() {
    return open;
  }

  /** The number present of one flow. */
  Count number(Flow flow) {
    if (flow.isClosed()) {
      return Count.of(closedCustomers.of(flow));
    }
    double load = network.openLoad(station, flow::equals);
    double[] closed = closedCustomers.total();
    return count(closed, load, 0, most -> ofOpenFlow(flow, closed, most));
  }

  /** The number present of all flows. */
  Count number() {
    double[] closed = closedCustomers.total();
    return count(closed, open.load(), 1, most -> ofAllFlows(closed, most));
  }

  /** The mean number of a flow's customers who wait. */
  double queue(Flow flow) {
    if (!network.canWait(station)) {
      return 0;
    }
    if (!flow.isClosed()) {
      return network.openLoad(station, flow::equals)
          * Figures.expectation(
              closedCustomers.total(), n -> open.waiting(n).over(open.weight(n)).toDouble());
    }
    return Figures.expectation(
        closedCustomers.meanByTotal(flow),
        n -> n == 0 ? 0 : open.waiting(n - 1).over(open.weight(n)).toDouble());
  }

  /** Counts the open customers who make up a load, and each closed customer so many times. */
  private Count count(
      double[] closed, double load, int times, IntFunction<double[]> probabilities) {
    double mean = Figures.expectation(closed, n -> times * n + load * open.moment(n, 1));
    double variance =
        Figures.expectation(
            closed,
            n -> {
              double given = load * open.moment(n, 1);
              double offset = times * n + given - mean;
              return given + (load * load * open.moment(n, 2) - given * given) + offset * offset;
            });
    return new Count(mean, variance, probabilities);
  }

  private double[] ofAllFlows(double[] closed, int most) {
    if (open.load() == 0) {
      return Arrays.copyOf(closed, most + 1);
    }
    Scaled[] terms = OpenLoad.powers(open.load(), most);
    Scaled[] given = perWeight(closed);
    Scaled crowding = Scaled.ONE;
    double[] p = new double[most + 1];
    for (int k = 0; k <= most; k++) {
      crowding = crowding.times(Math.max(1, k / (double) station.serverCount()));
      for (int n = 0; n <= k && n < given.length; n++) {
        p[k] += given[n].times(crowding).times(terms[k - n]).toDouble();
      }
    }
    return p;
  }

  /** To the other open flows, this flow's k customers are as k more closed ones. */
  private double[] ofOpenFlow(Flow flow, double[] closed, int most) {
    Scaled[] terms = OpenLoad.powers(network.openLoad(station, flow::equals), most);
    var others =
        new OpenLoad(
            network.openLoad(station, other -> !other.equals(flow)),
            station.serverCount(),
            closed.length + most);
    Scaled[] given = perWeight(closed);
    double[] p = new double[most + 1];
    for (int k = 0; k <= most; k++) {
      for (int n = 0; n < given.length; n++) {
        p[k] += given[n].times(terms[k]).times(others.weight(n + k)).toDouble();
      }
    }
    return p;
  }

  private Scaled[] perWeight(double[] closed) {
    return IntStream.range(0, closed.length)
        .mapToObj(n -> Scaled.of(closed[n]).over(open.weight(n)))
        .toArray(Scaled[]::new);
  }
}
