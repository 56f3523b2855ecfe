package org.queuecheck.simulation.internal.rare;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.simulation.internal.Ratio;

/** The independent runs that were made with one set of thresholds. */
record Round(List<WeightedTotals> runs) {
  /** A level, or an event, counts as reached once it has been seen this often. */
  private static final int ENOUGH = 30;

  Optional<Ratio> estimate(RareEvent event) {
    return Ratio.of(runs, event::numerator, event::denominator);
  }

  boolean reached(RareEvent event) {
    return runs.stream().mapToLong(event::sightings).sum() >= ENOUGH;
  }

  /** The lowest and the highest level that were seen often enough to place a threshold. */
  IntSummaryStatistics frontiers() {
    return numbers().filter(this::isReached).summaryStatistics();
  }

  /** Thresholds from this round's estimates, out to two numbers. */
  Thresholds thresholds(int from, int to, int boostBelow, int boostAbove) {
    int first = numbers().min().orElseThrow();
    double total = runs.stream().mapToDouble(WeightedTotals::horizon).sum();
    double[] atMost =
        numbers()
            .mapToDouble(k -> runs.stream().mapToDouble(run -> run.timeAt(k)).sum() / total)
            .toArray();
    double[] atLeast = atMost.clone();
    for (int i = 1; i < atMost.length; i++) {
      atMost[i] += atMost[i - 1];
      atLeast[atMost.length - 1 - i] += atLeast[atMost.length - i];
    }
    return Thresholds.of(
        k -> atMost[k - first], k -> atLeast[k - first], from, to, boostBelow, boostAbove);
  }

  boolean wasCut() {
    return runs.stream().anyMatch(run -> run.cut);
  }

  long cost() {
    return runs.stream().mapToLong(run -> run.cost).sum();
  }

  private boolean isReached(int number) {
    return runs.stream().mapToLong(run -> run.visits(number)).sum() >= ENOUGH;
  }

  private IntStream numbers() {
    return IntStream.rangeClosed(
        runs.stream().mapToInt(WeightedTotals::first).min().orElseThrow(),
        runs.stream().mapToInt(WeightedTotals::last).max().orElseThrow());
  }
}
