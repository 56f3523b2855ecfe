package org.queuecheck.analytic.internal.priority;

import java.util.function.UnaryOperator;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Traffic;

/**
 * Solves M/M/1 with two classes, preemptive priority and no limits, from the generating function in
 * section 3 of Tikhonenko's paper. It gives probabilities for numbers of up to 5,000. The relative
 * error is 1e-10 + 1e-15 / (1 - load), since the rates themselves are rounded.
 */
public final class PriorityGeneratingFunction extends BuiltInSolver {
  private static final double LEAST_IDLE = 1e-12;

  public PriorityGeneratingFunction() {
    super(Feature.PRIORITIES, Feature.PREEMPTION);
  }

  @Override
  public String name() {
    return "priority-generating-function";
  }

  @Override
  protected Solution solveSupported(Model model) {
    TwoClasses classes = TwoClasses.of(model);
    new Traffic(model).requireNoOverload();
    double idle = classes.idle();
    Decline.unless(idle >= LEAST_IDLE, "it needs a load below 1 - 1e-12");
    TwoClasses.Customers high = classes.high();
    TwoClasses.Customers low = classes.low();
    double highWork = high.load() / high.serviceRate();
    double work = (highWork + low.load() / low.serviceRate()) / idle;
    double highWait = highWork / (1 - high.load());
    double lowWait = (work + high.load() / low.serviceRate()) / (1 - high.load());
    double highQueue = high.arrivalRate() * highWait;
    double lowQueue = low.arrivalRate() * lowWait;

    var figures = new Figures(name(), model, 1e-10 + 1e-15 / idle);
    means(figures, measure -> measure, classes.arrivalRate(), classes.load(), highQueue + lowQueue);
    means(figures, ofFlow(high), high.arrivalRate(), high.load(), highQueue);
    means(figures, ofFlow(low), low.arrivalRate(), low.load(), lowQueue);
    deviations(figures, classes);
    double highVolume = meanVolume(high, highQueue);
    double lowVolume = meanVolume(low, lowQueue);
    return figures
        .put(ofFlow(high).apply(Measure.meanVolume()), highVolume)
        .put(ofFlow(low).apply(Measure.meanVolume()), lowVolume)
        .put(Measure.meanVolume(), highVolume + lowVolume)
        .put(Measure.meanBusyPeriod(), classes.load() / (idle * classes.arrivalRate()))
        .onDemand(new Probabilities(classes, figures::answer));
  }

  private static UnaryOperator<Measure> ofFlow(TwoClasses.Customers customers) {
    return measure -> measure.forFlow(customers.flow().name());
  }

  private static double meanVolume(TwoClasses.Customers customers, double queue) {
    return customers.flow().volume().map(Distribution::mean).orElse(0.0)
        * (queue + customers.load());
  }

  private static void means(
      Figures figures, UnaryOperator<Measure> whose, double rate, double load, double queue) {
    figures
        .put(whose.apply(Measure.meanNumber()), queue + load)
        .put(whose.apply(Measure.meanQueue()), queue)
        .put(whose.apply(Measure.meanResponse()), (queue + load) / rate)
        .put(whose.apply(Measure.meanWait()), queue / rate)
        .put(whose.apply(Measure.throughput()), rate)
        .put(whose.apply(Measure.utilization()), load);
  }

  /**
   * In the terms of {@link Expansion}, R(z, z) is (1 - h) / (1 - h - rho2 z) / (1 - z h) up to a
   * constant, and R(1, z) is the middle factor alone. Each factor adds to the variance.
   */
  private static void deviations(Figures figures, TwoClasses classes) {
    double high = classes.high().load();
    double spare = 1 - high;
    double lowPerBusyPeriod = classes.low().arrivalRate() / (classes.high().serviceRate() * spare);
    double slope = high * lowPerBusyPeriod;
    double curvature = 2 * slope * lowPerBusyPeriod / spare;
    double lowVariance = variance(classes.idle(), slope + classes.low().load(), curvature);
    double rest = variance(spare, slope + high, 2 * slope) - variance(spare, slope, 0);
    figures
        .put(ofFlow(classes.high()).apply(Measure.sdNumber()), Math.sqrt(high) / spare)
        .put(ofFlow(classes.low()).apply(Measure.sdNumber()), Math.sqrt(lowVariance))
        .put(Measure.sdNumber(), Math.sqrt(lowVariance + rest));
  }

  /** The variance that a factor 1 / (1 - f(z)) adds, from 1 - f and f's derivatives at z = 1. */
  private static double variance(double gap, double slope, double curvature) {
    double mean = slope / gap;
    return curvature / gap + mean * mean + mean;
  }
}
