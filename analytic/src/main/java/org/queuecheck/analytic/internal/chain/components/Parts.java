package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;

/**
 * A model in the chain's terms.
 *
 * @param cuts the numbers at which customers vanish uncounted, which keep the chain finite
 * @param stepwise whether the rest of a geometric batch may be left to a state that takes no time
 */
record Parts(
    Model model,
    Families families,
    Sources sources,
    List<StationRule> stations,
    Cuts cuts,
    boolean stepwise) {
  static Parts of(Model model, Families families, Function<Distribution, Timing> timings) {
    List<StationRule> stations =
        model.stations().stream()
            .map(station -> new StationRule(model, station, families, timings))
            .toList();
    var parts =
        new Parts(
            model,
            families,
            new Sources(model.flows(), timings),
            stations,
            Cuts.none(model, stations),
            true);
    return parts.hasTimers() || model.isNetwork() ? parts.withWholeSteps() : parts;
  }

  Parts cutAt(Cuts limits) {
    return new Parts(model, families, sources, stations, limits, stepwise);
  }

  Parts withWholeSteps() {
    return new Parts(model, families, sources, stations, cuts, false);
  }

  StationRule at(int station) {
    return stations.get(station);
  }

  boolean hasTimers() {
    return sources.hasTimers() || stations.stream().anyMatch(rule -> rule.customers.hasTimers());
  }

  boolean hasLimitedRoom() {
    return model.stations().stream()
        .anyMatch(
            station ->
                station.capacity() != Station.UNLIMITED || Double.isFinite(station.memory()));
  }

  /** The largest batch, where geometric batches count as single steps. */
  int largestBatch() {
    return model.flows().stream()
        .mapToInt(
            flow ->
                flow.batchSize() instanceof Discrete sizes
                    ? (int) sizes.value(sizes.size() - 1)
                    : 1)
        .max()
        .orElseThrow();
  }

  /** The number of customers, at all stations, whose mark passes a test. */
  int countMarked(State state, IntPredicate test) {
    int count = 0;
    for (int station = 0; station < stations.size(); station++) {
      Customers customers = at(station).customers;
      count += state.at(station).countWhere(code -> test.test(customers.mark(code)));
    }
    return count;
  }
}
