package org.queuecheck.analytic.internal.classical;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/**
 * The means of a Poisson flow at a single server that admits all of it. Little's law gives the
 * rest.
 *
 * @param serving the time that a customer is served
 * @param waiting the time that it waits, which may be infinite
 * @param served the share of its customers who leave served
 */
record FlowMeans(Flow flow, Bounded serving, Bounded waiting, Bounded served) {
  /** Figures for each flow, and for all together. */
  static Figures figures(String method, Model model, List<FlowMeans> flows) {
    var figures = new Figures(method, model, 0);
    addTo(figures, flows, measure -> measure);
    for (FlowMeans each : flows) {
      addTo(figures, List.of(each), measure -> measure.forFlow(each.flow.name()));
    }
    return figures;
  }

  private static void addTo(Figures figures, List<FlowMeans> flows, UnaryOperator<Measure> scope) {
    Bounded rate = total(flows, each -> Moments.ONE);
    Bounded busy = total(flows, FlowMeans::serving);
    Bounded queue = total(flows, FlowMeans::waiting);
    put(figures, scope.apply(Measure.throughput()), total(flows, FlowMeans::served));
    put(figures, scope.apply(Measure.utilization()), busy);
    put(figures, scope.apply(Measure.meanQueue()), queue);
    put(figures, scope.apply(Measure.meanWait()), queue.over(rate));
    put(figures, scope.apply(Measure.meanNumber()), queue.plus(busy));
    put(figures, scope.apply(Measure.meanResponse()), queue.plus(busy).over(rate));
  }

  private static Bounded total(List<FlowMeans> flows, Function<FlowMeans, Bounded> each) {
    return sum(flows.stream().map(FlowMeans::flow).toList(), flows.stream().map(each).toList());
  }

  /** The sum of one value for each flow, weighted by the flows' arrival rates. */
  static Bounded sum(List<Flow> flows, List<Bounded> values) {
    return IntStream.range(0, flows.size())
        .mapToObj(i -> values.get(i).times(Shape.rate(flows.get(i))))
        .reduce(Bounded.ZERO, Bounded::plus);
  }

  /** Adds a figure. It is infinite only where a second moment is. */
  static void put(Figures figures, Measure measure, Bounded figure) {
    String method = figures.answer(0).method();
    if (figure.value() == Double.POSITIVE_INFINITY) {
      figures.put(measure, Answer.exact(method, Double.POSITIVE_INFINITY, 0));
    } else {
      figure.answer(method).ifPresent(answer -> figures.put(measure, answer));
    }
  }
}
