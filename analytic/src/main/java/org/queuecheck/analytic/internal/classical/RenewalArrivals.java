package org.queuecheck.analytic.internal.classical;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * GI/M/1. An arrival finds a geometric number present, whose ratio &sigma; solves &sigma; = f(&mu;
 * (1 - &sigma;)) for the transform f of the gaps.
 */
public final class RenewalArrivals extends BuiltInSolver {
  public RenewalArrivals() {
    super(Feature.LIFO, Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "gi-m-1";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model).singleServer();
    Distribution gaps = shape.flow().gaps();
    double rate = shape.serviceRate();
    Workload.requireStable(shape);
    double load = 1 / (rate * gaps.mean());
    Decline.unless(load < 1, "it needs a load below 1");

    // Both the ratio and its complement are found directly, as either can be tiny.
    double[] cuts = gaps instanceof Discrete ? new double[0] : Laws.cuts(gaps, 1 / rate, 30 / rate);
    double free =
        Laws.least(
            share -> share >= 1 || (share > 1e-30 && outlasts(gaps, cuts, rate * share) <= share));
    double decay = rate * free;
    double ratio = free < 0.5 ? 1 - free : transform(gaps, cuts, decay);
    double error = 1e-11 / Math.min(1 - load, free);
    Decline.unless(error < 1e-2, "it needs a load further from 1");
    var figures =
        new Figures(name(), model, error)
            .put(Measure.throughput(), 1 / gaps.mean())
            .put(Measure.utilization(), load)
            .put(Measure.p(0), 1 - load)
            .put(Measure.meanNumber(), load / free)
            .put(Measure.meanResponse(), 1 / decay)
            .put(Measure.meanQueue(), load * ratio / free)
            .put(Measure.meanWait(), ratio / decay)
            .put(Measure.sdNumber(), Math.sqrt(load * (1 - load + ratio)) / free)
            .put(Measure.meanBusyPeriod(), 1 / decay);
    DoubleFunction<Optional<Answer>> decayed =
        value ->
            Optional.of(
                Answer.exact(
                    name(),
                    value,
                    value > 0 ? error * value * (1 - Math.log(value)) + 1e-300 : 1e-300));
    figures.onDemand(
        Measure.Kind.PROBABILITY, k -> decayed.apply(load * free * Math.pow(ratio, k - 1)));
    Discipline order = shape.station().discipline();
    if (order == Discipline.FIFO || order == Discipline.PREEMPTIVE_RESUME) {
      figures
          .onDemand(Measure.Kind.WAIT_TAIL, time -> decayed.apply(ratio * Math.exp(-decay * time)))
          .onDemand(
              Measure.Kind.RESPONSE_QUANTILE,
              share -> Optional.of(figures.answer(-Math.log1p(-share) / decay)))
          .onDemand(
              Measure.Kind.WAIT_QUANTILE,
              share -> {
                double exponent = Math.max(0, Math.log(ratio / (1 - share)));
                return Optional.of(
                    Answer.exact(name(), exponent / decay, error * (1 + exponent) / decay));
              });
    }
    return figures;
  }

  /** 1 - f(s): the chance that a gap outlasts an exponential time. */
  private static double outlasts(Distribution gaps, double[] cuts, double rate) {
    return gaps instanceof Discrete atoms
        ? overAtoms(atoms, x -> -Math.expm1(-rate * x))
        : Quadrature.of(
            x -> rate * x > 50 ? 0 : rate * Math.exp(-rate * x) * gaps.survival(x), cuts);
  }

  private static double transform(Distribution gaps, double[] cuts, double rate) {
    return gaps instanceof Discrete atoms
        ? overAtoms(atoms, x -> Math.exp(-rate * x))
        : Quadrature.of(x -> rate * x > 745 ? 0 : rate * Math.exp(-rate * x) * gaps.cdf(x), cuts)
            + Math.exp(-rate * cuts[cuts.length - 1]);
  }

  private static double overAtoms(Discrete atoms, DoubleUnaryOperator function) {
    return IntStream.range(0, atoms.size())
        .mapToDouble(i -> atoms.probability(i) * function.applyAsDouble(atoms.value(i)))
        .sum();
  }
}
