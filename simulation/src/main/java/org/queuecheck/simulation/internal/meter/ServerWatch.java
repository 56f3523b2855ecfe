package org.queuecheck.simulation.internal.meter;

import java.util.ArrayList;
import java.util.List;

/** The time that each server spends serving, in the bin of its number from 1. */
final class ServerWatch extends Watch {
  private final List<TimeIntegral> servers = new ArrayList<>();

  @Override
  void serving(double now, int server, boolean starts) {
    while (servers.size() <= server) {
      servers.add(new TimeIntegral());
    }
    servers.get(server).set(now, starts ? 1 : 0);
  }

  @Override
  void rewind(double now) {
    servers.forEach(server -> server.rewind(now));
  }

  @Override
  Bins take(double now) {
    var bins = new Bins(Integer.MAX_VALUE);
    for (int server = 0; server < servers.size(); server++) {
      bins.add(server + 1L, servers.get(server).take(now));
    }
    return bins;
  }
}
