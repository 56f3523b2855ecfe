package org.queuecheck.analytic.internal.classical;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Traffic;

/**
 * The work that one flow of Poisson batches brings.
 *
 * @param flow the flow in the model
 * @param batchRate the rate of its batches
 * @param mean the mean service time
 * @param square the second moment of the service time; infinite if it cannot be told
 * @param doubt the relative error of the second moments of service and batch size
 */
record Workload(Flow flow, double batchRate, double mean, double square, double doubt) {
  private static final double MOST_DOUBT = 0.05;

  /** The flows of a single server that refuses and loses nobody. */
  static List<Workload> atSingleServer(Shape shape) {
    shape.singleServer();
    requireStable(shape);
    return shape.model().flows().stream().map(flow -> of(shape.station(), flow)).toList();
  }

  /** Declines a station that may have no steady state. */
  static void requireStable(Shape shape) {

    Decline.unless(new Traffic(shape.model()).isSurelyStable(), "it needs a load below 1");
  }

  private static Workload of(Station station, Flow flow) {
    double rate = Shape.rate(flow);
    Distribution source =
        station.serviceOf(flow.name()).flatMap(PlainService::lawOf).or(flow::volume).orElseThrow();
    double doubt = doubt(source, 2) + doubt(flow.batchSize(), 2);
    double mean = Traffic.serviceMoment(station, flow, 1);
    return doubt <= MOST_DOUBT
        ? new Workload(flow, rate, mean, Traffic.serviceMoment(station, flow, 2), doubt)
        : new Workload(flow, rate, mean, Double.POSITIVE_INFINITY, 0);
  }

  /**
   * The share of a moment that may hide where a law's survival function is rounded to 0, as that of
   * a law given by its cdf alone is.
   */
  static double doubt(Distribution law, int order) {
    if (law instanceof Discrete
        || law.mean() == 0
        || law.survival(Laws.exceededWith(law, 1e-17)) > 0) {
      return 0;
    }
    return 1e-12 * Math.pow(Laws.exceededWith(law, 1e-14), order) / law.moment(order);
  }

  static double sum(List<Workload> flows, ToDoubleFunction<Workload> term) {
    return flows.stream().mapToDouble(term).sum();
  }

  /** Figures that hold what no order of service changes. */
  static Figures figures(String method, Model model, List<Workload> flows) {
    double load = sum(flows, Workload::load);
    var figures =
        new Figures(method, model, 1e-11 + 1e-14 / (1 - load) + sum(flows, Workload::doubt));
    for (Workload each : flows) {
      figures.put(Measure.throughput().forFlow(each.flow.name()), each.rate());
      figures.put(Measure.utilization().forFlow(each.flow.name()), each.load());
    }
    return figures
        .put(Measure.throughput(), sum(flows, Workload::rate))
        .put(Measure.utilization(), load)
        .put(Measure.p(0), 1 - load)
        .put(Measure.meanBusyPeriod(), load / (1 - load) / sum(flows, Workload::batchRate));
  }

  /** The rate of customers. */
  double rate() {
    return batchRate * flow.batchSize().mean();
  }

  double load() {
    return rate() * mean;
  }

  /** The rate of ordered pairs of customers who share a batch. */
  double pairRate() {
    return Math.max(0, batchRate * flow.batchSize().moment(2) - rate());
  }

  /** This flow's part of the mean remaining service that an arrival finds. */
  double residual() {
    return rate() * square / 2;
  }

  /** The mean work of those ahead of a customer in its own batch. */
  double aheadInBatch() {
    return pairRate() / rate() * mean / 2;
  }

  /** What arriving in batches adds to {@link #residual}. */
  double bunching() {
    return load() * aheadInBatch();
  }
}
