package org.queuecheck.analytic.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;

/**
 * The steady state of a network. A station's law is its own weight times that of all the rest,
 * which is the convolution of what comes before it and what comes after: nothing is ever divided
 * out.
 */
final class Equilibrium {
  private static final double MAX_LOAD = 1e5;

  private final Populations populations;
  private final List<Stage> stages = new ArrayList<>();
  private final Scaled[] thinkers;
  private final Scaled[] present;

  Equilibrium(Network network) {
    populations = new Populations(network.model());
    List<Station> stations = network.model().stations();
    List<OpenLoad> loads = stations.stream().map(station -> openLoad(network, station)).toList();
    int last = stations.size() - 1;
    var own = new Scaled[last + 1][];
    var onward = new Scaled[last + 1][];
    for (int i = last; i >= 0; i--) {
      Station station = stations.get(i);
      own[i] = populations.delay(flow -> network.demand(station, flow));
      for (int population = 0; population < populations.size(); population++) {
        own[i][population] =
            own[i][population].times(loads.get(i).weight(populations.total(population)));
      }
      onward[i] = i == last ? own[i] : populations.convolve(own[i], onward[i + 1]);
    }
    present = onward[0];
    thinkers = populations.delay(flow -> flow.gaps().mean());
    Scaled[] before = thinkers;
    for (int i = 0; i <= last; i++) {
      Scaled[] rest = i == last ? before : populations.convolve(before, onward[i + 1]);
      stages.add(new Stage(network, stations.get(i), loads.get(i), populations, law(own[i], rest)));
      before = i == last ? before : populations.convolve(before, own[i]);
    }
  }

  List<Stage> stages() {
    return stages;
  }

  /** The rate at which a flow's customers leave the network; G(N - 1) / G(N) if it is closed. */
  double throughput(Flow flow) {
    return flow.isClosed()
        ? populations
            .convolve(present, thinkers, populations.allButOne(flow))
            .over(populations.convolve(present, thinkers, populations.size() - 1))
            .toDouble()
        : Traffic.offeredRate(flow);
  }

  /** The number of customers of some closed flows who are at any station. */
  Count closedNumber(List<Flow> flows) {
    return Count.of(populations.marginal(law(present, thinkers), flows::contains));
  }

  private OpenLoad openLoad(Network network, Station station) {
    double load = network.openLoad(station, flow -> true);
    Decline.unless(
        load < station.serverCount() * (1 - 1e-12),
        "it needs a load below 1" + Network.at(station));
    Decline.above(MAX_LOAD, load, "servers busy with open flows" + Network.at(station));
    return new OpenLoad(load, station.serverCount(), populations.customers() + 2);
  }

  private static double[] law(Scaled[] part, Scaled[] rest) {
    Scaled[] weights =
        IntStream.range(0, part.length)
            .mapToObj(i -> part[i].times(rest[part.length - 1 - i]))
            .toArray(Scaled[]::new);
    return Scaled.shares(weights, Scaled.sum(weights));
  }
}
