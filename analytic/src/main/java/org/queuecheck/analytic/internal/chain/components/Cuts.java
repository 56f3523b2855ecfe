package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;

/**
 * Where a chain is cut. Each priority at each station is a dimension with a cut of its own, so that
 * a short queue is not explored as far as a long one.
 */
record Cuts(List<Dimension> dimensions, List<Integer> limits) {
  /** The customers of one priority at one station, of whom there can be so many. */
  record Dimension(int station, StationRule rule, int priority, double most) {
    int count(State state) {
      return state.at(station).countWhere(code -> rule.customers.kind(code).priority() == priority);
    }
  }

  static Cuts none(Model model, List<StationRule> stations) {
    var dimensions = new ArrayList<Dimension>();
    for (int station = 0; station < stations.size(); station++) {
      StationRule rule = stations.get(station);
      var populations = new TreeMap<Integer, Double>();
      for (Flow flow : model.flows()) {
        rule.customers.kindsOf(model.flowIndex(flow.name())).stream()
            .limit(1)
            .forEach(kind -> populations.merge(kind.priority(), population(flow), Double::sum));
      }
      double places =
          rule.station.capacity() == Station.UNLIMITED
              ? Double.POSITIVE_INFINITY
              : rule.station.capacity();
      for (Map.Entry<Integer, Double> entry : populations.entrySet()) {
        dimensions.add(
            new Dimension(station, rule, entry.getKey(), Math.min(places, entry.getValue())));
      }
    }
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
    return isCut(dimension) && dimensions.get(dimension).count(state) >= limits.get(dimension);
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

  /** The logarithm of the number of points within the cuts. */
  double logVolume() {
    return IntStream.range(0, size()).mapToDouble(i -> Math.log1p(reach(i))).sum();
  }
}
