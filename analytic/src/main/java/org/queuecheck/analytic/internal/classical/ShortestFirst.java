package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;

/** M/G/1 in order of service time, or of remaining service time. See {@link WaitsBySize}. */
public final class ShortestFirst extends BuiltInSolver {
  public ShortestFirst() {
    super(Feature.SHORTEST_FIRST, Feature.SHORTEST_REMAINING);
  }

  @Override
  public String name() {
    return "m-g-1-shortest";
  }

  @Override
  protected Solution solveSupported(Model model) {
    Shape shape = new Shape(model).singleServer();
    Discipline order = shape.station().discipline();
    boolean preemptive = order == Discipline.SHORTEST_REMAINING;
    Decline.unless(
        preemptive || order == Discipline.SHORTEST_FIRST, "it needs an order by service time");
    List<Flow> flows = model.flows();
    double[] rates = flows.stream().mapToDouble(Shape::rate).toArray();
    List<Distribution> laws = flows.stream().map(shape::service).toList();
    Bounded load = FlowMeans.sum(flows, laws.stream().map(ShortestFirst::mean).toList());
    Bounded idle = Moments.slack(load, "a load");
    Decline.unless(load.value() > 0, "it needs a positive mean service time");
    Bounded factor =
        preemptive
            ? Moments.ONE
            : FlowMeans.sum(flows, laws.stream().map(law -> Moments.of(law).square()).toList())
                .times(0.5);

    var waits = new WaitsBySize(laws, rates, load.value(), preemptive);
    Bounded overall = waits.overall().times(factor);
    Figures figures = figures(model, flows, flow -> overall);
    var result = new Figures(name(), model, 0);
    FlowMeans.put(result, Measure.p(0), idle);
    FlowMeans.put(
        result, Measure.meanBusyPeriod(), load.over(idle.times(Arrays.stream(rates).sum())));
    boolean alike = laws.stream().distinct().count() == 1;
    Map<Flow, Figures> own = new HashMap<>();
    return result.onDemand(
        measure ->
            alike || measure.flow().isEmpty()
                ? figures.find(measure)
                : own.computeIfAbsent(
                        flows.get(model.flowIndex(measure.flow().orElseThrow())),
                        flow ->
                            figures(
                                model,
                                List.of(flow),
                                one -> waits.of(shape.service(one)).times(factor)))
                    .find(measure));
  }

  private Figures figures(Model model, List<Flow> flows, Function<Flow, Bounded> wait) {
    var shape = new Shape(model);
    return FlowMeans.figures(
        name(),
        model,
        flows.stream()
            .map(
                flow ->
                    new FlowMeans(flow, mean(shape.service(flow)), wait.apply(flow), Moments.ONE))
            .toList());
  }

  private static Bounded mean(Distribution law) {
    return Bounded.relative(law.mean(), 1e-14);
  }
}
