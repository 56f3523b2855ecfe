package org.queuecheck.analytic.internal.network;

import org.queuecheck.core.Flow;
import org.queuecheck.core.Station;

/** A station as the closed flows see it: their demands, and how it slows down as they gather. */
final class QueueingStation {
  private final Station station;
  private final double[] demands;
  private final OpenLoad open;
  private final int closedVisitors;

  QueueingStation(Network network, Station station, Populations populations) {
    this.station = station;
    demands = populations.byFlow(flow -> network.demand(station, flow));
    open =
        new OpenLoad(
            network.openLoad(station, flow -> true),
            station.serverCount(),
            populations.customers() + 2);
    closedVisitors = network.visitors(station).stream().mapToInt(Flow::sources).sum();
  }

  /**
   * The passes over all populations that a station costs: one for each server that closed customers
   * can use. It is 0 for a delay, where they never compete for servers.
   */
  static int passes(Network network, Station station) {
    int customers = network.visitors(station).stream().mapToInt(Flow::sources).sum();
    return passes(station, customers, network.openLoad(station, flow -> true));
  }

  private static int passes(Station station, int customers, double openLoad) {
    int servers = station.serverCount();
    boolean delay = servers == Station.UNLIMITED || (openLoad == 0 && servers >= customers);
    return delay ? 0 : Math.min(servers, customers);
  }

  int passes() {
    return passes(station, closedVisitors, open.load());
  }

  Station station() {
    return station;
  }

  double[] demands() {
    return demands;
  }

  OpenLoad open() {
    return open;
  }

  /** The reciprocal of the speed at which k closed customers are served, in servers. */
  double ratio(int k) {
    return open.weight(k).over(open.weight(k - 1)).over(k).toDouble();
  }

  /** The ratio for all k from {@link #passes()} on, as far as closed customers reach. */
  double busyRatio() {
    return ratio(passes());
  }
}
