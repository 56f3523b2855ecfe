package org.queuecheck.analytic.internal.batch;

import java.util.List;
import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * The weights of the levels past the upper threshold, one by one. There departures balance the
 * ungated batches and the whole ones that found the gate open. For the paper's system this is its
 * (12).
 */
final class Ascent {
  private final BatchSystem system;
  private final List<Crossings> ungated;
  private final List<Crossings> whole;
  private Scaled weight;
  private int level;

  /**
   * Starts from the weights with the gate open, and of all states up to the upper threshold or
   * beyond.
   */
  Ascent(BatchSystem system, Scaled[] open, Scaled[] levels) {
    this.system = system;
    ungated = Crossings.of(system.ungated());
    whole = Crossings.of(system.gated().stream().filter(input -> !input.isCut()).toList());
    level = levels.length - 1;
    weight = levels[level];
    for (int k = 0; k < level; k++) {
      for (Crossings flow : ungated) {
        flow.add(levels[k]);
      }
      for (Crossings flow : whole) {
        flow.add(k < open.length ? open[k] : Scaled.ZERO);
      }
    }
  }

  Scaled next() {
    weight =
        Crossings.climb(ungated, weight)
            .plus(Crossings.climb(whole, Scaled.ZERO))
            .over(system.busy(++level));
    return weight;
  }
}
