package org.queuecheck.analytic.internal.priority;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.birthdeath.ErlangC;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/**
 * Solves M/M/n with priorities and one service rate. The total number present is that of M/M/n in
 * any order of service. Without preemption the waits are Cobham's (1954). With it, the flows from
 * any priority upwards form an M/M/n queue of their own.
 */
public final class PriorityMultiserver extends BuiltInSolver {
  private static final Set<Measure.Kind> SAME_IN_ANY_ORDER =
      Set.of(
          Measure.Kind.PROBABILITY,
          Measure.Kind.MEAN_NUMBER,
          Measure.Kind.SD_NUMBER,
          Measure.Kind.MEAN_QUEUE,
          Measure.Kind.MEAN_WAIT,
          Measure.Kind.MEAN_RESPONSE,
          Measure.Kind.THROUGHPUT,
          Measure.Kind.UTILIZATION,
          Measure.Kind.MEAN_BUSY_PERIOD);

  public PriorityMultiserver() {
    super(Feature.PRIORITIES, Feature.PREEMPTION, Feature.LIFO, Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "m-m-n-priority";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model);
    Decline.unless(
        model.features().contains(Feature.PRIORITIES), "it needs flows of different priorities");
    Decline.unless(shape.servers() != Station.UNLIMITED, "it needs a finite number of servers");
    double serviceRate = shape.serviceRate();
    Decline.unless(new Traffic(model).isSurelyStable(), "it needs a load below 1");
    Solution total = merged(shape, rate(shape, priority -> true));
    var figures = new Figures(name(), model, 1e-14);
    for (Flow flow : model.flows()) {
      double rate = Shape.rate(flow);
      figures
          .put(Measure.throughput().forFlow(flow.name()), rate)
          .put(Measure.utilization().forFlow(flow.name()), rate / serviceRate / shape.servers());
    }
    return figures.onDemand(
        measure -> {
          if (measure.flow().isPresent()) {
            return ofFlow(
                shape,
                total,
                model.flows().get(model.flowIndex(measure.flow().get())),
                measure.kind());
          }
          return SAME_IN_ANY_ORDER.contains(measure.kind()) && measure.arguments().length <= 1
              ? total.find(measure).flatMap(answer -> Bounded.of(answer).answer(name()))
              : Optional.empty();
        });
  }

  private Optional<Answer> ofFlow(Shape shape, Solution total, Flow flow, Measure.Kind kind) {
    double service = 1 / shape.serviceRate();
    return switch (kind) {
      case MEAN_WAIT -> meanWait(shape, total, flow).answer(name());
      case MEAN_QUEUE -> meanWait(shape, total, flow).times(Shape.rate(flow)).answer(name());
      case MEAN_RESPONSE -> meanWait(shape, total, flow).plus(service).answer(name());
      case MEAN_NUMBER ->
          meanWait(shape, total, flow).plus(service).times(Shape.rate(flow)).answer(name());
      default -> Optional.empty();
    };
  }

  private static Bounded meanWait(Shape shape, Solution total, Flow flow) {
    double higher = rate(shape, priority -> priority > flow.priority());
    double notLower = rate(shape, priority -> priority >= flow.priority());
    if (shape.station().discipline() == Discipline.PREEMPTIVE_RESUME) {
      double own = rate(shape, priority -> priority == flow.priority());
      return meanQueue(shape, notLower).minus(meanQueue(shape, higher)).times(1 / own);
    }
    double capacity = shape.servers() * shape.serviceRate();
    DoubleFunction<Bounded> spare = rate -> new Bounded(1 - rate / capacity, 1e-15);
    return Bounded.of(total.get(Measure.meanWait()))
        .times(spare.apply(rate(shape, priority -> true)))
        .over(spare.apply(higher).times(spare.apply(notLower)));
  }

  private static Bounded meanQueue(Shape shape, double rate) {
    return rate == 0 ? Bounded.ZERO : Bounded.of(merged(shape, rate).get(Measure.meanQueue()));
  }

  /** The same station with a single flow. */
  private static Solution merged(Shape shape, double rate) {
    Station station = Station.servers(shape.servers()).service(shape.service());
    return new ErlangC().solve(Model.of(station, Flow.poisson(rate)));
  }

  private static double rate(Shape shape, IntPredicate priorities) {
    return shape.model().flows().stream()
        .filter(flow -> priorities.test(flow.priority()))
        .mapToDouble(Shape::rate)
        .sum();
  }
}
