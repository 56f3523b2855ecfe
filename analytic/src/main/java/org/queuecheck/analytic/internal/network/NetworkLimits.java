package org.queuecheck.analytic.internal.network;

import java.util.List;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Station;

/** Declines a network that {@link Equilibrium} cannot solve in its time and memory. */
final class NetworkLimits {
  private static final double MOST_OPEN_LOAD = 1e5;
  private static final double MOST_CUSTOMERS_TIMES_STATIONS = 1e6;
  private static final double MOST_BYTES = 2.5e8;
  private static final double MOST_PRODUCTS = 4e9;

  /** What it costs to set up a part's weights and sum its marginals, in passes. */
  private static final int PASSES_PER_PART = 4;

  private NetworkLimits() {}

  static void check(Network network, List<Flow> closed) {
    List<Station> stations = network.model().stations();
    for (Station station : stations) {
      double load = network.openLoad(station, flow -> true);
      Decline.unless(
          load < station.serverCount() * (1 - 1e-12),
          "it needs a load below 1" + Network.at(station));
      Decline.above(MOST_OPEN_LOAD, load, "servers busy with open flows" + Network.at(station));
    }
    Decline.above(
        MOST_CUSTOMERS_TIMES_STATIONS,
        closed.stream().mapToDouble(Flow::sources).sum() * stations.size(),
        "closed customers times stations");
    List<Integer> queues =
        stations.stream()
            .map(station -> QueueingStation.passes(network, station))
            .filter(passes -> passes > 0)
            .toList();
    int halvings = 32 - Integer.numberOfLeadingZeros(Math.max(0, queues.size() - 1));
    double populations =
        closed.stream().mapToDouble(flow -> flow.sources() + 1.0).reduce(1, (a, b) -> a * b);
    Decline.above(
        Math.floor(MOST_BYTES / Weights.BYTES_EACH / (halvings + 3)), populations, "populations");
    // A queue is added once in each halving, once for each delay and once for the whole network.
    double additions = halvings + (stations.size() - queues.size()) + 1.0;
    double passes =
        additions * queues.stream().mapToDouble(count -> count).sum()
            + PASSES_PER_PART * (stations.size() + 1.0);
    Decline.above(MOST_PRODUCTS, passes * populations * closed.size(), "multiplications");
  }
}
