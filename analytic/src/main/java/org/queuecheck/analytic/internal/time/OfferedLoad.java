package org.queuecheck.analytic.internal.time;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Lazy;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.numerics.SurvivalTable;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.Station;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.PlainService;
import org.queuecheck.core.internal.Schedules;

/** One flow's customers at a station with infinitely many servers. */
final class OfferedLoad {
  private static final double MOST_STEPS = 200_000;

  private final int flow;
  private final Schedule rates;
  private final Distribution service;
  private final Supplier<SurvivalTable> table;
  private final int atStart;

  OfferedLoad(Model model, Flow described) {
    Station station = model.stations().get(0);
    flow = model.flowIndex(described.name());
    rates = described.schedule().orElseGet(() -> Schedule.of(1 / described.gaps().mean()));
    service = station.serviceOf(described.name()).flatMap(PlainService::lawOf).orElseThrow();
    table = Lazy.of(() -> new SurvivalTable(service));
    atStart = flow == 0 ? station.presentAtStart() : 0;
  }

  int flow() {
    return flow;
  }

  double meanService() {
    return service.mean();
  }

  double longRunRate() {
    return Schedules.longRunMean(rates);
  }

  /** The times after a change at which the mean number may have a corner, from 0 to infinity. */
  DoubleStream landmarks() {
    return DoubleStream.concat(
        DoubleStream.of(0, Double.POSITIVE_INFINITY),
        DoubleStream.of(1e-9, 0.5, 0.99, 1 - 1e-9).map(service::quantile));
  }

  double arrivals(TimeSpan span) {
    return overSteps(span.to(), (from, to) -> Math.max(0, to - Math.max(from, span.from())));
  }

  /** The mean number who came after the start and are still there. */
  Amount arrivedAndPresent(double time) {
    SurvivalTable survival = table.get();
    double mean =
        overSteps(
            time,
            (from, to) -> survival.limitedMean(time - from) - survival.limitedMean(time - to));
    double error = survival.error(time) + 1e-15 * Math.min(time, service.mean());
    return new Amount(Math.max(0, mean), overSteps(time, (from, to) -> 2 * error));
  }

  BinomialDistribution remainingFromStart(double time) {
    return BinomialDistribution.of(atStart, service.survival(time));
  }

  Amount present(double time) {
    return arrivedAndPresent(time).plus(new Amount(remainingFromStart(time).getMean(), 0));
  }

  Amount variance(double time) {
    return arrivedAndPresent(time).plus(new Amount(remainingFromStart(time).getVariance(), 0));
  }

  /** The sum, over the steps up to a time, of the rate times a function of the step's two ends. */
  private double overSteps(double time, DoubleBinaryOperator term) {
    double[] starts = rates.starts();
    double[] values = rates.values();
    double cycle = rates.cycle().orElse(Double.POSITIVE_INFINITY);
    Decline.above(
        MOST_STEPS, starts.length * Math.ceil(time / cycle), "steps of a schedule up to the time");
    double sum = 0;
    for (int round = 0; round <= time / cycle; round++) {
      double begun = round == 0 ? 0 : round * cycle;
      for (int step = 0; step < starts.length && begun + starts[step] < time; step++) {
        sum +=
            values[step]
                * term.applyAsDouble(
                    begun + starts[step],
                    Math.min(time, begun + (step + 1 < starts.length ? starts[step + 1] : cycle)));
      }
    }
    return sum;
  }
}
