package org.queuecheck.analytic.internal.fit;

import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Traffic;

/** The rates at which a model probes a service law, from the slowest to the fastest. */
public record Band(double slowest, double fastest) {
  /** Below this share of a law's rate, its transform tells little more than the mean does. */
  private static final double DEEPEST = 1e-4;

  /** A band for a law on its own: two decades around the reciprocal of its mean. */
  public static Band around(Distribution law) {
    return new Band(1 / (8 * law.mean()), 20 / law.mean());
  }

  /** The band of one of the service laws of a single station. */
  public static Band of(Model model, Distribution law) {
    Station station = model.stations().get(0);
    var traffic = new Traffic(model);
    double serviceRate = 1 / law.mean();
    double slowest = serviceRate;
    double fastest = serviceRate * Math.min(station.serverCount(), 10);
    for (Flow flow : model.flows()) {
      slowest = Math.min(slowest, 1 / flow.gaps().mean());
      fastest += Math.max(1, flow.sources()) / flow.gaps().mean();
      fastest += flow.patience().map(patience -> 1 / patience.mean()).orElse(0.0);
    }
    if (Double.isInfinite(traffic.population(station))) {
      // A long queue forgets slowly, and all the more so when services vary.
      double variation = Math.min(Laws.squaredVariation(law), 100);
      slowest = Math.min(slowest, serviceRate / Math.min(station.capacity(), 2 + 4 * variation));
    }
    return new Band(Math.max(slowest / 4, DEEPEST * serviceRate), 2.5 * fastest);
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
