package org.queuecheck.analytic.internal.batch;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Measure;

/**
 * Turns what a solver found for a batch system, per mean service time, into the model's measures.
 */
final class BatchFigures {
  private final BatchSystem system;
  private final Figures figures;
  private final int top;
  private double admitted;
  private double lost;

  /** Starts with no figures, for a method that has worked its way up to a level. */
  BatchFigures(String method, BatchSystem system, int top) {
    this.system = system;
    this.top = top;
    figures = new Figures(method, system.model(), system.relativeError(top));
  }

  /** Adds the rates at which a flow's customers are admitted and refused. */
  BatchFigures flow(Input input, double admittedRate, double lostRate) {
    admitted += admittedRate;
    lost += lostRate;
    rates(ofFlow(input), admittedRate, lostRate);
    return this;
  }

  /** Adds a flow's means, from the mean number of its customers who wait. */
  void flowQueue(Input input, double admittedRate, double queue) {
    means(ofFlow(input), admittedRate, queue + admittedRate, queue);
  }

  /** Adds the share of time that the gate is shut, and how often it shuts. */
  BatchFigures gate(double shutShare, double switchRate) {
    for (Input input : system.gated()) {
      for (UnaryOperator<Measure> scope :
          List.of(UnaryOperator.<Measure>identity(), ofFlow(input))) {
        figures
            .put(scope.apply(Measure.overloadShare()), shutShare)
            .put(scope.apply(Measure.switchRate()), switchRate * system.serviceRate());
      }
    }
    return this;
  }

  /** Adds p(k), and the busy period given the share of time that somebody is present. */
  BatchFigures law(DoubleFunction<OptionalDouble> probability, double occupied) {
    double empty = probability.apply(0).orElseThrow();
    if (empty >= 1e-300) {
      double batches = system.inputs().stream().mapToDouble(Input::rate).sum();
      figures.put(Measure.meanBusyPeriod(), occupied / empty / (batches * system.serviceRate()));
    }
    figures.onDemand(
        Measure.Kind.PROBABILITY,
        k -> probability.apply(k).stream().mapToObj(p -> atLevel(k, p)).findFirst());
    return this;
  }

  /** Adds the totals, once every flow is in. */
  Figures totals(double meanNumber, double meanQueue) {
    boolean shared = system.station().discipline() == Discipline.PROCESSOR_SHARING;
    rates(UnaryOperator.identity(), admitted, lost);
    means(UnaryOperator.identity(), admitted, meanNumber, shared ? 0 : meanQueue);
    return figures;
  }

  private Answer atLevel(double level, double probability) {
    Answer answer = figures.answer(probability);
    return level <= top
        ? answer
        : Answer.exact(
            answer.method(),
            probability,
            answer.error() + probability * system.relativeError(level - top));
  }

  private void rates(UnaryOperator<Measure> scope, double admittedRate, double lostRate) {
    figures
        .put(scope.apply(Measure.throughput()), admittedRate * system.serviceRate())
        .put(scope.apply(Measure.utilization()), admittedRate / system.servers())
        .put(scope.apply(Measure.loss()), lostRate / (admittedRate + lostRate));
  }

  private void means(
      UnaryOperator<Measure> scope, double admittedRate, double number, double queue) {
    figures
        .put(scope.apply(Measure.meanNumber()), number)
        .put(scope.apply(Measure.meanQueue()), queue);
    if (admittedRate >= 1e-300) {
      figures
          .put(scope.apply(Measure.meanResponse()), number / admittedRate / system.serviceRate())
          .put(scope.apply(Measure.meanWait()), queue / admittedRate / system.serviceRate());
    }
  }

  private static UnaryOperator<Measure> ofFlow(Input input) {
    return measure -> measure.forFlow(input.flow().name());
  }
}
