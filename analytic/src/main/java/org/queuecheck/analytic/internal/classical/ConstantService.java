package org.queuecheck.analytic.internal.classical;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Laws;

/**
 * M/D/n, for up to 5,000 servers. As Crommelin saw, those present are those who waited one service
 * time ago and those who came since. The wait follows by Franx's formula.
 */
public final class ConstantService extends BuiltInSolver {
  private static final String NAME = "m-d-n";
  private static final int MOST_SERVERS = 5000;

  public ConstantService() {
    super(Feature.PRIORITIES, Feature.LIFO, Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model);
    Decline.unless(
        Laws.isConstant(shape.service()) && shape.service().mean() > 0,
        "it needs constant service above 0");
    Workload.requireStable(shape);
    int servers = shape.servers();
    Decline.above(MOST_SERVERS, servers, "servers");
    double rate = model.flows().stream().mapToDouble(Shape::rate).sum();
    double service = shape.service().mean();
    double work = rate * service;
    var queue = new Ladder(work, servers);
    double error = 1e-10 + 1e-14 * servers / (servers - work);
    double idle = queue.empty() * Math.exp(-work);
    var figures =
        new Figures(NAME, model, error)
            .put(Measure.throughput(), rate)
            .put(Measure.utilization(), work / servers)
            .put(Measure.meanQueue(), queue.mean())
            .put(Measure.meanWait(), queue.mean() / rate)
            .put(Measure.meanNumber(), queue.mean() + work)
            .put(Measure.meanResponse(), queue.mean() / rate + service)
            .put(Measure.sdNumber(), Math.sqrt(queue.variance() + work))
            .put(
                Measure.meanBusyPeriod(),
                idle < 1e-300
                    ? Double.POSITIVE_INFINITY
                    : (queue.occupied() * Math.exp(-work) - Math.expm1(-work)) / (idle * rate))
            .onDemand(
                Measure.Kind.PROBABILITY, k -> withArrivals(queue, queue::exactly, k, work, error));
    Discipline order = shape.station().discipline();
    if (Cobham.hasPriorities(model) || order == Discipline.LIFO || order == Discipline.RANDOM) {
      return figures;
    }
    DoubleFunction<Optional<Answer>> tail =
        time -> {
          double rounds = Math.floor(time / service) + 1;
          return withArrivals(
              queue, queue::above, rounds * servers - 1, rate * (rounds * service - time), error);
        };
    var quantiles = new TailQuantiles(tail, service);
    return figures
        .onDemand(Measure.Kind.WAIT_TAIL, tail)
        .onDemand(Measure.Kind.WAIT_QUANTILE, quantiles::at)
        .onDemand(
            Measure.Kind.RESPONSE_QUANTILE,
            share ->
                quantiles
                    .at(share)
                    .map(
                        wait ->
                            Answer.exact(
                                NAME, wait.value() + service, wait.error() + error * service)));
  }

  /**
   * A chance for the queue plus a Poisson number of arrivals, from the same chance for the queue.
   */
  private static Optional<Answer> withArrivals(
      Ladder queue, IntToDoubleFunction chance, double level, double arrivals, double error) {
    if (!queue.reaches(level)) {
      return Optional.empty();
    }
    double value =
        Figures.expectation(
            Ladder.poisson(arrivals, 1), j -> chance.applyAsDouble((int) level - j));
    return Optional.of(Answer.exact(NAME, value, (error + 1e-13 * level) * value + 1e-290));
  }
}
