package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.Optional;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/**
 * Gives the means of any model in which nobody can wait or be refused, such as G/G/&infin;. A visit
 * then lasts one service time, and Little's law gives the numbers present.
 */
public final class NoWaiting extends BuiltInSolver {
  public NoWaiting() {
    super(
        Feature.NETWORK,
        Feature.CLOSED_SOURCES,
        Feature.BATCHES,
        Feature.WHOLE_BATCHES,
        Feature.PATIENCE,
        Feature.PRIORITIES,
        Feature.CAPACITY,
        Feature.LIFO,
        Feature.RANDOM_ORDER,
        Feature.PREEMPTION,
        Feature.PROCESSOR_SHARING);
  }

  @Override
  public String name() {
    return "no-waiting";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var traffic = new Traffic(model);
    for (Station station : model.stations()) {
      Decline.unless(
          station.serverCount() == Station.UNLIMITED
              || station.serverCount() >= traffic.population(station),
          "it needs a server for every customer");
      Decline.unless(
          model.flows().stream().noneMatch(flow -> traffic.canRefuse(station, flow)),
          "it needs room for every customer");
    }
    for (Flow flow : model.flows()) {
      Decline.unless(
          !flow.isClosed() || !flow.hasBatches(),
          "it needs closed sources to send single customers");
      Decline.unless(
          Double.isFinite(rate(model, traffic, flow)),
          "it needs a positive mean think or service time");
    }
    var figures = new Figures(name(), model, 1e-10);
    return figures.onDemand(measure -> find(model, traffic, measure).map(figures::answer));
  }

  private static Optional<Double> find(Model model, Traffic traffic, Measure measure) {
    Optional<Integer> at = measure.station().map(model::stationIndex);
    double throughput = 0;
    double number = 0;
    for (Flow flow : model.flows()) {
      if (measure.flow().map(flow.name()::equals).orElse(true)) {
        double rate = rate(model, traffic, flow);
        double[] demands = demands(model, traffic, flow);
        throughput += rate * at.map(index -> traffic.visits(flow)[index]).orElse(1.0);
        number += rate * at.map(index -> demands[index]).orElse(Arrays.stream(demands).sum());
      }
    }
    int servers = model.stations().get(at.orElse(0)).serverCount();
    return switch (measure.kind()) {
      case THROUGHPUT -> Optional.of(throughput);
      case MEAN_NUMBER -> Optional.of(number);
      case MEAN_RESPONSE -> throughput > 0 ? Optional.of(number / throughput) : Optional.empty();
      case UTILIZATION ->
          servers == Station.UNLIMITED ? Optional.empty() : Optional.of(number / servers);
      case MEAN_QUEUE, MEAN_WAIT, WAIT_TAIL, WAIT_QUANTILE, ABANDONMENT -> Optional.of(0.0);
      default -> Optional.empty();
    };
  }

  private static double rate(Model model, Traffic traffic, Flow flow) {
    return flow.isClosed()
        ? flow.sources() / (flow.gaps().mean() + Arrays.stream(demands(model, traffic, flow)).sum())
        : Traffic.offeredRate(flow);
  }

  /** The mean time that one customer spends at each station, over all its visits. */
  private static double[] demands(Model model, Traffic traffic, Flow flow) {
    double[] demands = traffic.visits(flow);
    for (int i = 0; i < demands.length; i++) {
      Station station = model.stations().get(i);
      demands[i] *= model.visits(flow, station) ? Traffic.serviceMoment(station, flow, 1) : 0;
    }
    return demands;
  }
}
