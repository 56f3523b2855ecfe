package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.BuiltInSolver;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.analytic.internal.numerics.SurvivalTable;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;

/** Solves GI/M/n from the number of customers that an arrival finds (Kendall, 1953). */
public final class RenewalMultiserver extends BuiltInSolver {
  private static final int MOST_SERVERS = 5000;

  public RenewalMultiserver() {
    super(Feature.LIFO, Feature.RANDOM_ORDER);
  }

  @Override
  public String name() {
    return "gi-m-n";
  }

  @Override
  protected Solution solveSupported(Model model) {
    var shape = new Shape(model);
    Distribution gaps = shape.flow().gaps();
    double serviceRate = shape.serviceRate();
    int servers = shape.servers();
    Decline.unless(
        servers > 1 && servers != Station.UNLIMITED, "it needs a finite number of servers above 1");
    Decline.unless(
        Phases.exponentialRate(gaps).isEmpty(), "it leaves Poisson arrivals to erlang-c");
    Decline.above(MOST_SERVERS, servers, "servers");
    Workload.requireStable(shape);
    var table = new SurvivalTable(gaps);
    var found = new ArrivalChain(table, servers, serviceRate);
    double rate = 1 / gaps.mean();
    double load = rate / serviceRate;

    // Arrivals lift the number present to k as often as departures take it down from k.
    double[] p = new double[servers];
    for (int k = 1; k < servers; k++) {
      p[k] = load * found.probability(k - 1) / k;
    }
    double allBusy = load / servers * found.probability(servers - 1) / found.complement();
    double occupied = Arrays.stream(p).sum() + allBusy;
    // A tail too long to integrate leaves the station empty often enough to subtract.
    boolean subtracted = table.meanBeyondReach() > 0;
    p[0] = subtracted ? 1 - occupied : load * found.emptyTime();
    double floor = found.floor();
    var empty = new Bounded(p[0], found.error() * (subtracted ? 1 : p[0]) + floor);

    double queueIfBusy = found.ratio() / found.complement();
    double queue = allBusy * queueIfBusy;
    double mean = load + queue;
    double variance =
        Figures.expectation(p, k -> (k - mean) * (k - mean))
            + allBusy
                * (Math.pow(servers + queueIfBusy - mean, 2) + queueIfBusy / found.complement());
    var figures = new Figures(name(), model, found.error());
    figures
        .put(Measure.throughput(), rate)
        .put(Measure.utilization(), load / servers)
        .put(Measure.meanNumber(), mean)
        .put(Measure.meanResponse(), mean / rate)
        .put(Measure.meanQueue(), Answer.exact(name(), queue, found.error() * queue + 1e-290))
        .put(
            Measure.meanWait(),
            Answer.exact(name(), queue / rate, (found.error() * queue + 1e-290) / rate + 1e-300))
        .put(Measure.sdNumber(), Math.sqrt(variance))
        .onDemand(
            Measure.Kind.PROBABILITY,
            k ->
                (k == 0
                        ? empty
                        : decayed(load / Math.min(k, servers) * found.probability(k - 1), found))
                    .answer(name()));
    if (found.probability(0) > 1e6 * floor) {
      Bounded starts =
          new Bounded(found.probability(0), floor).times(Bounded.relative(1, found.error()));
      Bounded.relative(occupied / rate, found.error())
          .over(starts)
          .answer(name())
          .ifPresent(answer -> figures.put(Measure.meanBusyPeriod(), answer));
    }
    Discipline order = shape.station().discipline();
    if (order == Discipline.FIFO || order == Discipline.PREEMPTIVE_RESUME) {
      addTails(figures, found, servers, serviceRate);
    }
    return figures;
  }

  /** A customer who has to wait does so for an exponential time. */
  private void addTails(Figures figures, ArrivalChain found, int servers, double serviceRate) {
    double waits = found.probability(servers) / found.complement();
    double decay = servers * serviceRate * found.complement();
    new TailQuantiles(
            time -> decayed(waits * Math.exp(-decay * time), found).answer(name()), 1 / serviceRate)
        .addAsWait(figures);
    double difference = Math.abs(decay - serviceRate);
    new TailQuantiles(
            time -> {
              double overlap =
                  difference == 0 ? time : -Math.expm1(-difference * time) / difference;
              double delayed =
                  waits * serviceRate * overlap * Math.exp(-Math.min(decay, serviceRate) * time);
              return decayed(Math.exp(-serviceRate * time) + delayed, found).answer(name());
            },
            1 / serviceRate)
        .addAsResponse(figures);
  }

  /** A probability in an exponential tail, where the error of the rate counts once per e-fold. */
  private static Bounded decayed(double value, ArrivalChain found) {
    double relative = value > 0 ? found.error() * value * (1 - Math.log(value)) : 0;
    return new Bounded(value, relative + found.floor());
  }
}
