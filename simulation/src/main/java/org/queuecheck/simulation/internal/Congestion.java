package org.queuecheck.simulation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Policy;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.ByNumber;
import org.queuecheck.core.internal.Traffic;

/**
 * Finds a second, congested mode of a station that slows down or attracts more customers as it
 * fills. A run that starts empty can look settled for ages before it gets there.
 *
 * <p>The number present is taken as a birth-and-death process with the station's mean rates. That
 * is rough, but it only decides how long a run must be, and enters no estimate.
 */
final class Congestion {
  private static final int MOST_PRESENT = 10_000;

  /** Two modes are separate if a number between them is this much rarer than both, as a log. */
  private static final double VALLEY = Math.log(100);

  /** A mode that is this much rarer than the likeliest one, as a log, is not waited for. */
  private static final double NEGLIGIBLE = Math.log(1e6);

  private final Model model;
  private final Station station;
  private final List<Flow> flows;
  private final double[] visits;

  private Congestion(Model model, Station station, List<Flow> flows) {
    this.model = model;
    this.station = station;
    this.flows = flows;
    var traffic = new Traffic(model);
    int index = model.stationIndex(station.name());
    visits = flows.stream().mapToDouble(flow -> traffic.visits(flow)[index]).toArray();
  }

  /** The longest mean time in which an empty station reaches such a mode; 0 if there is none. */
  static double onset(Model model) {
    double longest = 0;
    for (Station station : model.stations()) {
      // In a network, the rate of a closed flow depends on all the other stations.
      List<Flow> flows =
          model.flows().stream()
              .filter(flow -> model.visits(flow, station))
              .filter(flow -> !flow.isClosed() || model.stations().size() == 1)
              .toList();
      if (station.speed().isPresent()
          || station.serviceByNumber().isPresent()
          || flows.stream().anyMatch(flow -> flow.joining().isPresent())) {
        longest = Math.max(longest, new Congestion(model, station, flows).onset());
      }
    }
    return longest;
  }

  private double onset() {
    int most = Math.min(station.capacity(), MOST_PRESENT);
    double[] logWeights = new double[most + 1];
    double[] passageTimes = new double[most + 1];
    double[] usualTimes =
        flows.stream()
            .mapToDouble(
                flow ->
                    station.servesByNumber(flow.name())
                        ? 0
                        : Traffic.serviceMoment(station, flow, 1))
            .toArray();
    double step = 0;
    double down = 0;
    int number = 0;
    for (; number < most; number++) {
      double up;
      double nextDown;
      try {
        double[] arrivals = arrivalRates(number);
        up = Arrays.stream(arrivals).sum();
        if (!(up > 0 && Double.isFinite(up))) {
          break;
        }
        nextDown = departureRate(number + 1, arrivals, usualTimes);
      } catch (IllegalArgumentException badValue) {
        // A function need only hold where a run gets to, and the run reports it there.
        break;
      }
      if (!Double.isFinite(nextDown)) {
        break;
      }
      step = (1 + (down == 0 ? 0 : down * step)) / up;
      down = nextDown;
      passageTimes[number + 1] = passageTimes[number] + step;
      logWeights[number + 1] =
          logWeights[number] + Math.log(up) - Math.log(Math.max(down, Double.MIN_NORMAL));
    }
    return passageTimes[pastLastValley(Arrays.copyOf(logWeights, number + 1))];
  }

  /** The first number that lies well past the last valley before a likely number, or else 0. */
  private static int pastLastValley(double[] logWeights) {
    double likely = Arrays.stream(logWeights).max().orElseThrow() - NEGLIGIBLE;
    int last = logWeights.length - 1;
    while (logWeights[last] < likely) {
      last--;
    }
    int found = 0;
    double peak = logWeights[0];
    double floor = peak;
    for (int number = 1; number <= last; number++) {
      double here = logWeights[number];
      boolean crossed = peak - floor >= VALLEY && here - floor >= VALLEY;
      if (crossed) {
        found = number;
      }
      if (crossed || (here > peak && peak - floor < VALLEY)) {
        peak = here;
        floor = here;
      }
      floor = Math.min(floor, here);
    }
    return found;
  }

  private double[] arrivalRates(int number) {
    return IntStream.range(0, flows.size())
        .mapToDouble(i -> visits[i] * entryRate(flows.get(i), number))
        .toArray();
  }

  private double entryRate(Flow flow, int number) {
    double rate =
        Traffic.offeredRate(flow) * (flow.isClosed() ? Math.max(0, flow.sources() - number) : 1);
    if (rate == 0 || !model.startsAt(flow, station)) {
      return rate;
    }
    if (flow.gate().filter(gate -> number >= gate.onAt()).isPresent()) {
      return 0;
    }
    return rate
        * flow.joining()
            .map(chance -> ByNumber.joining(flow, isOn(chance, number), number))
            .orElse(1.0);
  }

  /** The rate of services and abandonments, if those present are mixed as the arrivals are. */
  private double departureRate(int number, double[] arrivals, double[] usualTimes) {
    double total = Arrays.stream(arrivals).sum();
    double work = 0;
    double impatience = 0;
    for (int i = 0; i < arrivals.length; i++) {
      Flow flow = flows.get(i);
      double share = arrivals[i] / total;
      double time =
          station.servesByNumber(flow.name())
              ? ByNumber.service(station, number).mean()
              : usualTimes[i];
      work += share * time * flow.serversNeeded();
      impatience += flow.patience().map(patience -> share / patience.mean()).orElse(0.0);
    }
    double places =
        (double) station.mostServers() * station.groups().map(sizes -> sizes.most()).orElse(1);
    double speed =
        station
            .speed()
            .map(policy -> ByNumber.speed(station, isOn(policy, number), number))
            .orElse(1.0);
    double available =
        station
            .breakdowns()
            .map(how -> how.uptime().mean() / (how.uptime().mean() + how.repair().mean()))
            .orElse(1.0);
    return Math.min(number, places) * speed * available / work
        + (number > places ? (number - places) * impatience : 0);
  }

  private static boolean isOn(Policy policy, int number) {
    return policy.control() != null && number >= policy.control().onAt();
  }
}
