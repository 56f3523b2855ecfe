package org.queuecheck.analytic.internal.birthdeath;

import java.util.Optional;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.analytic.internal.Shape;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Measure;

/** M/M/n without a capacity: the law of the busy servers, and a geometric queue behind them. */
final class UnlimitedQueue {
  private final Shape shape;
  private final int servers;
  private final double rate;
  private final double serviceRate;
  private final double spareRate;
  private final double[] busy;
  private final double allBusy;
  private final double error;

  UnlimitedQueue(Shape shape, double rate, double serviceRate) {
    this.shape = shape;
    this.rate = rate;
    this.serviceRate = serviceRate;
    servers = shape.servers();
    spareRate = Math.fma(servers, serviceRate, -rate);
    // Taken as one state, "all busy" is left at the spare rate.
    busy =
        new BirthDeath(k -> rate / (k < servers ? k * serviceRate : spareRate), servers)
            .probabilities();
    allBusy = servers < busy.length ? busy[servers] : 0;
    // The rates are rounded, and a far tail magnifies that by up to 700 / (1 - load).
    error = BirthDeath.error(busy.length + 200 * rate / spareRate);
  }

  Figures solve(String method) {
    var figures = new Figures(method, shape.model(), error);
    figures
        .onDemand(
            Measure.Kind.PROBABILITY,
            k -> k < servers ? Optional.empty() : Optional.of(figures.answer(queueOf(k - servers))))
        .occupancy(busy, rate)
        .busyPeriod(busy, rate);
    double load = rate / serviceRate;
    double queue = allBusy * rate / spareRate;
    double variance =
        Figures.expectation(busy, k -> (k - load) * (k - load))
            + queue * (1 + 2 * rate / spareRate - queue + 2 * spareRate / serviceRate);
    figures
        .put(Measure.meanNumber(), load + queue)
        .put(Measure.meanResponse(), (load + queue) / rate)
        .put(Measure.sdNumber(), Math.sqrt(variance));
    if (shape.station().discipline() != Discipline.PROCESSOR_SHARING) {
      figures.put(Measure.meanQueue(), queue).put(Measure.meanWait(), queue / rate);
    }
    if (BirthDeathQueue.servesInTurn(shape)) {
      TailQuantiles.ofExact(
              method, time -> allBusy * Math.exp(-spareRate * time), error, 1 / serviceRate)
          .addAsWait(figures);
      TailQuantiles.ofExact(method, this::responseTail, error, 1 / serviceRate)
          .addAsResponse(figures);
    }
    return figures;
  }

  private double queueOf(double length) {
    return allBusy
        * spareRate
        / (servers * serviceRate)
        * Math.pow(rate / (servers * serviceRate), length);
  }

  /** The textbook form divides by the difference of the two rates, which may be 0. */
  private double responseTail(double time) {
    double difference = Math.abs(spareRate - serviceRate);
    double overlap = difference == 0 ? time : -Math.expm1(-difference * time) / difference;
    return Math.exp(-serviceRate * time)
        + allBusy * serviceRate * overlap * Math.exp(-Math.min(spareRate, serviceRate) * time);
  }
}
