package org.queuecheck.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.queuecheck.core.Flow;

/**
 * The practical limit: xoshiro, ziggurats, one clock for all sources, and a small sorted array of
 * departures.
 */
final class SinglePurposeLoop {
  private SinglePurposeLoop() {}

  static Figures run(Workload workload, int seed, double horizon) {
    RandomGenerator random = RandomGeneratorFactory.of("Xoshiro256PlusPlus").create(seed);
    DoubleSupplier service = workload.loopService(random);
    int servers = workload.servers();
    double[] rates = arrivalRates(workload);
    double[] meanGaps = Arrays.stream(rates).map(rate -> 1 / rate).toArray();
    double[] timeWith = new double[rates.length];
    double[] arrivals = new double[2 * Integer.highestOneBit(rates.length)];
    int mask = arrivals.length - 1;
    // Latest first, behind a sentinel, so that the next departure is at index busy.
    double[] departures = new double[servers + 1];
    departures[0] = Double.POSITIVE_INFINITY;
    int busy = 0;
    int present = 0;
    int arrived = 0;
    int started = 0;
    double now = 0;
    double totalWait = 0;
    // The sources use up one unit exponential for each arrival, at their joint rate.
    double hazard = random.nextExponential();
    while (now < horizon) {
      double toArrival = hazard * meanGaps[present];
      double toDeparture = departures[busy] - now;
      if (toArrival < toDeparture) {
        timeWith[present++] += toArrival;
        now += toArrival;
        arrivals[arrived++ & mask] = now;
        hazard = random.nextExponential();
      } else {
        hazard -= toDeparture * rates[present];
        timeWith[present--] += toDeparture;
        now = departures[busy--];
      }
      if (busy < servers && busy < present) {
        totalWait += now - arrivals[started++ & mask];
        insert(departures, ++busy, now + service.getAsDouble());
      }
    }
    double end = now;
    return new Figures(totalWait / started, state -> timeWith[state] / end);
  }

  private static double[] arrivalRates(Workload workload) {
    double[] rates = new double[workload.mostPresent() + 1];
    double rate = workload.rate();
    Flow flow = workload.flow();
    Arrays.setAll(rates, present -> flow.isClosed() ? (flow.sources() - present) * rate : rate);
    return rates;
  }

  private static void insert(double[] departures, int last, double time) {
    int place = last;
    while (departures[place - 1] < time) {
      departures[place] = departures[place - 1];
      place--;
    }
    departures[place] = time;
  }
}
