package org.queuecheck.analytic.internal.fit;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.queuecheck.core.ArrivalProcess;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.StationTimes;
import org.queuecheck.core.internal.Traffic;

/** The rates at which a model probes a distribution, from the slowest to the fastest. */
public record Band(double slowest, double fastest) {
  /** Below this share of a law's rate, its transform tells little more than the mean does. */
  private static final double DEEPEST = 1e-4;

  /** A band for a law on its own: two decades around the reciprocal of its mean. */
  public static Band around(Distribution law) {
    return new Band(1 / (8 * law.mean()), 20 / law.mean());
  }

  /** The band of one of a model's times: it is probed by the rates of all that runs beside it. */
  public static Band of(Model model, Distribution law) {
    var traffic = new Traffic(model);
    double rate = 1 / law.mean();
    double slowest = rate;
    double fastest = 0;
    boolean isOfFlow = false;
    for (Flow flow : model.flows()) {
      slowest = Math.min(slowest, 1 / flow.gaps().mean());
      fastest += Math.max(1, flow.sources()) / flow.gaps().mean();
      fastest += flow.patience().map(Band::rateOf).orElse(0.0);
      double retrying = flow.retrial().map(retrial -> rateOf(retrial.delay())).orElse(0.0);
      fastest += 3 * retrying + flow.process().map(Band::fastestOf).orElse(0.0);
      slowest = retrying > 0 ? Math.min(slowest, retrying) : slowest;
      isOfFlow |=
          flow.retrial().filter(retrial -> retrial.delay().equals(law)).isPresent()
              || flow.gaps().equals(law)
              || flow.patience().filter(law::equals).isPresent();
    }
    for (Station station : model.stations()) {
      double serviceRate = rate;
      DoubleSummaryStatistics ofServers =
          StationTimes.ofServers(station).mapToDouble(Band::rateOf).summaryStatistics();
      fastest += ofServers.getSum() * Math.min(station.serverCount(), 10);
      slowest = Math.min(slowest, ofServers.getMin());
      if (isOfFlow || ofServers.getCount() > 0 || model.stations().size() > 1) {
        DoubleSummaryStatistics rates =
            GeneralTimes.services(model, station).mapToDouble(Band::rateOf).summaryStatistics();
        serviceRate = Math.max(0, rates.getMax());
        slowest = Math.min(slowest, rates.getMin());
      }
      fastest += serviceRate * Math.min(station.serverCount(), 10);
      if (Double.isInfinite(traffic.population(station))) {
        // A long queue forgets slowly, and all the more so when times vary.
        double variation = Math.min(Laws.squaredVariation(law), 100);
        slowest = Math.min(slowest, rate / Math.min(station.capacity(), 2 + 4 * variation));
      }
    }
    return new Band(Math.max(slowest / 4, DEEPEST * rate), 2.5 * Math.max(fastest, rate));
  }

  /** The band of one of a system's timers, which is probed by the others and by all events. */
  static Band of(FittedTimers system, Distribution law) {
    double rate = 1 / law.mean();
    DoubleSummaryStatistics rates =
        system.timers().stream().mapToDouble(Band::rateOf).summaryStatistics();
    double slowest = Math.min(system.slowestRate(), rates.getMin());
    slowest = Math.min(slowest, rate / (2 + 4 * Math.min(Laws.squaredVariation(law), 100)));
    return new Band(
        Math.max(slowest / 4, DEEPEST * rate), 2.5 * (system.fastestRate() + rates.getSum()));
  }

  private static double fastestOf(ArrivalProcess process) {
    return IntStream.range(0, process.phases())
        .mapToDouble(
            from ->
                IntStream.range(0, process.phases())
                    .mapToDouble(to -> process.hiddenRate(from, to) + process.arrivalRate(from, to))
                    .sum())
        .max()
        .orElseThrow();
  }

  private static double rateOf(Distribution law) {
    return law.mean() > 0 ? 1 / law.mean() : 0;
  }

  /** This band without the rates above a limit. It is then at least 20 times its slowest rate. */
  Band upTo(double limit) {
    return limit < fastest ? new Band(Math.min(slowest, limit / 20), limit) : this;
  }

  /** This band with both ends multiplied by a factor. */
  Band shifted(double factor) {
    return new Band(slowest * factor, fastest * factor);
  }

  /** This band with both ends moved outwards by a factor. */
  Band widened(double factor) {
    return new Band(slowest / factor, fastest * factor);
  }

  /** Zero, and then the middles of so many parts of the band, on a logarithmic scale. */
  double[] points(int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(i -> i == 0 ? 0 : slowest * Math.pow(fastest / slowest, (i - 0.5) / count))
        .toArray();
  }
}
