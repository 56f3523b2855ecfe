package org.queuecheck.analytic.internal.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Traffic;

/**
 * The steady state of a network. A station's distribution is its own weight times that of the
 * network without it. That network is built up from its parts, because removing a station from the
 * whole would subtract.
 */
final class Equilibrium {
  private final Network network;
  private final Populations populations;
  private final List<Stage> stages = new ArrayList<>();
  private final Marginals atStations;
  private final double[] throughputs;

  Equilibrium(Network network) {
    this.network = network;
    Model model = network.model();
    List<Flow> closed = model.flows().stream().filter(Flow::isClosed).toList();
    NetworkLimits.check(network, closed);
    populations = new Populations(closed);
    List<QueueingStation> all =
        model.stations().stream().map(at -> new QueueingStation(network, at, populations)).toList();
    List<QueueingStation> queues = all.stream().filter(at -> at.passes() > 0).toList();
    List<QueueingStation> delays = all.stream().filter(at -> at.passes() == 0).toList();
    double[] thinkTimes = populations.byFlow(flow -> flow.gaps().mean());
    if (!queues.isEmpty()) {
      addStages(queues, merged(thinkTimes, delays));
    }
    for (QueueingStation delay : delays) {
      List<QueueingStation> others = delays.stream().filter(at -> !at.equals(delay)).toList();
      addStage(delay, with(merged(thinkTimes, others), queues));
    }
    stages.sort(Comparator.comparingInt(stage -> model.stationIndex(stage.station().name())));

    Weights present = with(merged(new double[closed.size()], delays), queues);
    Weights thinking = Weights.ofDelay(populations, thinkTimes);
    atStations = new Marginals(populations, present, total -> Scaled.ONE, thinking);
    Scaled whole = constant(present, thinking, -1);
    throughputs =
        populations.byFlow(
            flow -> constant(present, thinking, closed.indexOf(flow)).over(whole).toDouble());
  }

  List<Stage> stages() {
    return stages;
  }

  /** The rate at which a flow's customers leave the network; G(N - 1) / G(N) if it is closed. */
  double throughput(Flow flow) {
    return flow.isClosed()
        ? throughputs[populations.flows().indexOf(flow)]
        : Traffic.offeredRate(flow);
  }

  /** The number of customers at any station, of one closed flow or of all. */
  Count closedNumber(List<Flow> flows) {
    return Count.of(flows.size() == 1 ? atStations.of(flows.get(0)) : atStations.total());
  }

  /**
   * Each half of the queues is part of the other half's rest, so m queues cost m log m additions.
   */
  private void addStages(List<QueueingStation> queues, Weights rest) {
    if (queues.size() == 1) {
      addStage(queues.get(0), rest);
      return;
    }
    List<QueueingStation> first = queues.subList(0, queues.size() / 2);
    List<QueueingStation> second = queues.subList(first.size(), queues.size());
    addStages(first, with(rest, second));
    addStages(second, with(rest, first));
  }

  private void addStage(QueueingStation station, Weights rest) {
    Weights own = Weights.ofDelay(populations, station.demands());
    var marginals = new Marginals(populations, own, station.open()::weight, rest);
    stages.add(new Stage(network, station.station(), station.open(), marginals));
  }

  private static Weights with(Weights part, List<QueueingStation> queues) {
    Weights result = part;
    for (QueueingStation queue : queues) {
      result = result.with(queue);
    }
    return result;
  }

  /** Think times and delays act together as one delay, with the sum of their demands. */
  private Weights merged(double[] thinkTimes, List<QueueingStation> delays) {
    double[] demands = thinkTimes.clone();
    for (QueueingStation delay : delays) {
      for (int flow = 0; flow < demands.length; flow++) {
        demands[flow] += delay.demands()[flow];
      }
    }
    return Weights.ofDelay(populations, demands);
  }

  /** G(N) of two parts together, without one customer of the given flow unless that is -1. */
  private Scaled constant(Weights first, Weights second, int lacking) {
    int last = populations.size() - 1;
    int removed = lacking < 0 ? 0 : populations.stride(lacking);
    int[] counts = new int[populations.flows().size()];
    Scaled sum = Scaled.ZERO;
    for (int n = 0; n <= last; n++, populations.next(counts)) {
      if (lacking < 0 || counts[lacking] > 0) {
        sum = sum.plus(first.get(n - removed).times(second.get(last - n)));
      }
    }
    return sum;
  }
}
