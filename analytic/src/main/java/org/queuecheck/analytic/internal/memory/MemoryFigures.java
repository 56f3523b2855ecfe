package org.queuecheck.analytic.internal.memory;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;

/** Turns a product form into measures, for the station and for each flow. */
final class MemoryFigures {
  private static final double WORST_ERROR = 0.25;

  private final String method;
  private final Station station;
  private final List<Flow> flows;
  private final Reading<ProductForm> reading;
  private final Figures figures;

  private MemoryFigures(String method, Shape shape) {
    this.method = method;
    station = shape.station();
    flows = shape.model().flows();
    reading = ProductForm.of(shape);
    figures = new Figures(method, shape.model(), 0);
  }

  /** Solves a station; each flow gets its own means only if the order of service ignores flows. */
  static Figures of(String method, Shape shape, boolean blindToFlows) {
    var result = new MemoryFigures(method, shape);
    result.putTotals();
    for (int flow = 0; flow < result.flows.size(); flow++) {
      result.putFlow(flow, blindToFlows);
    }
    return result.figures.onDemand(new VolumeFigures(method, shape, result.reading));
  }

  private void putTotals() {
    Bounds number = reading.of(form -> form.mean(k -> k));
    Decline.unless(
        number.relativeError() < WORST_ERROR,
        "the volumes are too small beside the memory for its grid to tell them apart");
    Function<ProductForm, Bounds> admitted = form -> overFlows(form::admittedShare);
    put(Measure.throughput(), admitted);
    put(Measure.loss(), form -> overFlows(form::refusedShare).over(overFlows(flow -> Bounds.ONE)));
    put(Measure.meanVolume(), ProductForm::volume);
    put(
        Measure.meanBusyPeriod(),
        form -> form.mean(k -> Math.min(k, 1)).over(overFlows(form::startingShare)));
    put(Measure.sdNumber(), ProductForm::deviation);
    putMeans(measure -> measure, ProductForm::mean, admitted);
    figures.onDemand(
        Measure.Kind.PROBABILITY,
        k -> Optional.of(answer(reading.of(form -> form.probability((int) k)).asShare(), 1)));
  }

  private void putFlow(int index, boolean withMeans) {
    Flow flow = flows.get(index);
    Function<ProductForm, Bounds> admitted =
        form -> form.admittedShare(index).times(Shape.rate(flow));
    put(Measure.throughput().forFlow(flow.name()), admitted);
    put(Measure.loss().forFlow(flow.name()), form -> form.refusedShare(index));
    if (withMeans) {
      putMeans(
          measure -> measure.forFlow(flow.name()),
          (form, function) -> form.meanOfFlow(function, index),
          admitted);
    }
  }

  private void putMeans(
      UnaryOperator<Measure> scope,
      BiFunction<ProductForm, IntToDoubleFunction, Bounds> mean,
      Function<ProductForm, Bounds> admitted) {
    int servers = station.serverCount();
    boolean shares = station.discipline() == Discipline.PROCESSOR_SHARING;
    Function<ProductForm, Bounds> number = form -> mean.apply(form, k -> k);
    Function<ProductForm, Bounds> queue =
        form -> mean.apply(form, k -> shares ? 0 : Math.max(0, k - servers));
    put(scope.apply(Measure.meanNumber()), number);
    put(scope.apply(Measure.meanResponse()), form -> number.apply(form).over(admitted.apply(form)));
    put(scope.apply(Measure.meanQueue()), queue);
    put(scope.apply(Measure.meanWait()), form -> queue.apply(form).over(admitted.apply(form)));
    put(
        scope.apply(Measure.utilization()),
        form -> mean.apply(form, k -> Math.min(k, servers) / (double) servers));
  }

  /** The rate of all arrivals that have a property, given each flow's share of them. */
  private Bounds overFlows(IntFunction<Bounds> share) {
    return IntStream.range(0, flows.size())
        .mapToObj(flow -> share.apply(flow).times(Shape.rate(flows.get(flow))))
        .reduce(Bounds.ZERO, Bounds::plus);
  }

  /** Adds a figure, unless it is undefined or overflows. */
  private void put(Measure measure, Function<ProductForm, Bounds> figure) {
    Bounds bounds = reading.of(figure);
    if (Double.isFinite(bounds.value() + bounds.error())) {
      figures.put(measure, answer(measure.isShare() ? bounds.asShare() : bounds, unit(measure)));
    }
  }

  /** What turns a neglected probability into the units of a measure. */
  private double unit(Measure measure) {
    double rate = flows.stream().mapToDouble(Shape::rate).sum();
    return switch (measure.kind()) {
      case MEAN_WAIT, MEAN_RESPONSE, MEAN_BUSY_PERIOD -> 1 / rate;
      case THROUGHPUT -> rate;
      default -> 1;
    };
  }

  private Answer answer(Bounds figure, double unit) {
    return Answer.exact(method, figure.value(), figure.error() + ProductForm.TRUNCATION * unit);
  }
}
