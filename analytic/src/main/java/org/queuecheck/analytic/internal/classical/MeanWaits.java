package org.queuecheck.analytic.internal.classical;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Measure;

/**
 * Cobham's mean waits at one server, with batches. With one priority they are Pollaczek and
 * Khinchine's.
 */
record MeanWaits(List<Workload> flows, Discipline order) {
  /** Adds the mean wait, response, queue and number, by flow and in total, where they are exact. */
  Figures addTo(Figures figures) {
    for (Workload each : flows) {
      if (isExact(each, each::equals)) {
        put(figures, List.of(each), measure -> measure.forFlow(each.flow().name()));
      }
    }
    // The work that waits is the same in any order, so equal mean services fix the total.
    if (flows.stream().allMatch(each -> isExact(each, other -> other.mean() == each.mean()))) {
      put(figures, flows, measure -> measure);
    }
    return figures;
  }

  /**
   * Under random order, flows of one priority and unlike batches share their waits in an unknown
   * way.
   */
  private boolean isExact(Workload own, Predicate<Workload> alike) {
    List<Workload> peers = withPriority(level -> level == own.flow().priority());
    return order != Discipline.RANDOM
        || peers.stream().noneMatch(peer -> peer.flow().hasBatches())
        || peers.stream().allMatch(alike);
  }

  private void put(Figures figures, List<Workload> counted, UnaryOperator<Measure> scope) {
    double rate = Workload.sum(counted, Workload::rate);
    double queue = Workload.sum(counted, each -> each.rate() * waitOf(each));
    double number = queue + Workload.sum(counted, Workload::load);
    figures
        .put(scope.apply(Measure.meanQueue()), queue)
        .put(scope.apply(Measure.meanWait()), queue / rate)
        .put(scope.apply(Measure.meanNumber()), number)
        .put(scope.apply(Measure.meanResponse()), number / rate);
  }

  private double waitOf(Workload own) {
    List<Workload> higher = withPriority(level -> level > own.flow().priority());
    List<Workload> notLower = withPriority(level -> level >= own.flow().priority());
    double higherLoad = Workload.sum(higher, Workload::load);
    double spare = 1 - Workload.sum(notLower, Workload::load);
    boolean preemptive = order == Discipline.PREEMPTIVE_RESUME;
    double residual = Workload.sum(preemptive ? notLower : flows, Workload::residual);
    if (order == Discipline.LIFO) {
      double found = (residual + Workload.sum(higher, Workload::bunching)) / (1 - higherLoad);
      return (found + own.aheadInBatch()) / spare;
    }
    double found = (residual + Workload.sum(notLower, Workload::bunching)) / spare;
    return (found + own.aheadInBatch() + (preemptive ? own.mean() * higherLoad : 0))
        / (1 - higherLoad);
  }

  private List<Workload> withPriority(IntPredicate test) {
    return flows.stream().filter(each -> test.test(each.flow().priority())).toList();
  }
}
