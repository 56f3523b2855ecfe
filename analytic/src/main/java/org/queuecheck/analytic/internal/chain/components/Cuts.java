package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;

/**
 * Where a chain is cut. Each orbit, and each priority at each station, is a dimension with a cut of
 * its own, so that a short queue is not explored as far as a long one.
 */
record Cuts(List<Dimension> dimensions, List<Integer> limits) {
  /**
   * Some customers, of whom there can be so many: those of one priority at one station, or one
   * flow's orbit.
   *
   * @param station NONE for an orbit, whose priority is its flow
   * @param servers the customers that it takes to keep all servers busy
   * @param threshold the highest number at which something switches
   */
  record Dimension(
      int station,
      int priority,
      ToIntFunction<State> counter,
      double servers,
      int threshold,
      double most) {}

  static Cuts none(Model model, List<StationRule> stations, Orbits orbits) {
    var dimensions = new ArrayList<Dimension>();
    for (int station = 0; station < stations.size(); station++) {
      StationRule rule = stations.get(station);
      var populations = new TreeMap<Integer, Double>();
      for (Flow flow : model.flows()) {
        rule.kinds.of(model.flowIndex(flow.name())).stream()
            .limit(1)
            .forEach(kind -> populations.merge(kind.priority(), population(flow), Double::sum));
      }
      double places =
          rule.station.capacity() == Station.UNLIMITED
              ? Double.POSITIVE_INFINITY
              : rule.station.capacity();
      for (Map.Entry<Integer, Double> entry : populations.entrySet()) {
        int place = station;
        int priority = entry.getKey();
        dimensions.add(
            new Dimension(
                station,
                priority,
                state ->
                    state
                        .at(place)
                        .countWhere(code -> rule.customers.kind(code).priority() == priority),
                (double) rule.station.mostServers()
                    * rule.station.groups().map(Station.Groups::most).orElse(1),
                rule.highestThreshold(),
                Math.min(places, entry.getValue())));
      }
    }
    IntStream.range(0, model.flows().size())
        .filter(flow -> model.flows().get(flow).retrial().isPresent())
        .forEach(
            flow ->
                dimensions.add(
                    new Dimension(
                        State.NONE,
                        flow,
                        state -> state.orbit().countWhere(code -> orbits.flow(code) == flow),
                        0,
                        0,
                        population(model.flows().get(flow)))));
    return new Cuts(dimensions, Collections.nCopies(dimensions.size(), Station.UNLIMITED));
  }

  private static double population(Flow flow) {
    return flow.isClosed() && flow.batchSize() instanceof Discrete sizes
        ? flow.sources() * sizes.value(sizes.size() - 1)
        : Double.POSITIVE_INFINITY;
  }

  int size() {
    return dimensions.size();
  }

  /** Cuts each dimension at a number, unless it cannot get past that. */
  Cuts at(IntToDoubleFunction limit) {
    return new Cuts(
        dimensions,
        IntStream.range(0, size())
            .mapToObj(
                i ->
                    limit.applyAsDouble(i) >= dimensions.get(i).most()
                        ? Station.UNLIMITED
                        : (int) limit.applyAsDouble(i))
            .toList());
  }

  boolean isCut(int dimension) {
    return limits.get(dimension) != Station.UNLIMITED;
  }

  /** The highest number that a dimension reaches. */
  double reach(int dimension) {
    return isCut(dimension) ? limits.get(dimension) : dimensions.get(dimension).most();
  }

  boolean isAt(int dimension, State state) {
    return isCut(dimension)
        && dimensions.get(dimension).counter().applyAsInt(state) >= limits.get(dimension);
  }

  /** Whether a customer of this priority would pass a cut by entering a station. */
  boolean stops(State state, int station, int priority) {
    for (int i = 0; i < size(); i++) {
      if (dimensions.get(i).station() == station && dimensions.get(i).priority() == priority) {
        return isAt(i, state);
      }
    }
    return false;
  }

  boolean stopsOrbit(State state, int flow) {
    return stops(state, State.NONE, flow);
  }

  /** The logarithm of the number of points within the cuts. */
  double logVolume() {
    return IntStream.range(0, size()).mapToDouble(i -> Math.log1p(reach(i))).sum();
  }
}
