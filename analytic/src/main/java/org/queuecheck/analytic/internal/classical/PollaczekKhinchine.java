package org.queuecheck.analytic.internal.classical;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;

/** M/G/1 with batches and any number of flows of one priority. */
public final class PollaczekKhinchine extends BuiltInSolver {
  public PollaczekKhinchine() {
    super(
        Feature.BATCHES,
        Feature.WHOLE_BATCHES,
        Feature.VOLUME_DEPENDENT_SERVICE,
        Feature.LIFO,
        Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "pollaczek-khinchine";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model);
    List<Workload> flows = Workload.atSingleServer(shape);
    Discipline order = shape.station().discipline();
    Figures figures = new MeanWaits(flows, order).addTo(Workload.figures(name(), model, flows));
    List<Distribution> laws =
        model.flows().stream()
            .flatMap(
                flow ->
                    shape.station().serviceOf(flow.name()).flatMap(PlainService::lawOf).stream())
            .toList();
    if (laws.size() < flows.size()) {
      return figures;
    }
    if (laws.stream().distinct().count() == 1) {
      var number = new NumberPresent(name(), flows, laws.get(0));
      figures
          .onDemand(Measure.Kind.PROBABILITY, number::probability)
          .onDemand(
              measure ->
                  measure.equals(Measure.sdNumber()) ? number.deviation() : Optional.empty());
    }
    if (order == Discipline.FIFO || order == Discipline.PREEMPTIVE_RESUME) {
      var delays = new DelayTails(name(), flows, laws);
      double scale =
          Workload.sum(flows, Workload::mean) / (1 - Workload.sum(flows, Workload::load));
      figures
          .onDemand(Measure.Kind.WAIT_TAIL, delays::ofWait)
          .onDemand(Measure.Kind.WAIT_QUANTILE, new TailQuantiles(delays::ofWait, scale)::at)
          .onDemand(
              Measure.Kind.RESPONSE_QUANTILE, new TailQuantiles(delays::ofResponse, scale)::at);
    }
    return figures;
  }
}
