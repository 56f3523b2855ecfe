package org.queuecheck.analytic.internal.batch;

import java.util.List;
import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * The rate at which one flow's batches lift the number past a level, as the level rises: the sum
 * over the states below of their weight times the rate of batches that reach so far.
 */
final class Crossings {
  private final Weights reaching;
  private final Scaled[] recent;
  private Scaled distant = Scaled.ZERO;
  private int level = -1;

  Crossings(Input input) {
    reaching = input.reaching();
    recent = new Scaled[reaching.last() + 1];
  }

  static List<Crossings> of(List<Input> inputs) {
    return inputs.stream().map(Crossings::new).toList();
  }

  /** Moves several flows up a level, and returns the sum of their rates. */
  static Scaled climb(List<Crossings> flows, Scaled weight) {
    Scaled sum = Scaled.ZERO;
    for (Crossings flow : flows) {
      sum = sum.plus(flow.add(weight).rate());
    }
    return sum;
  }

  /** Moves up to the next level, where batches find states of this weight. */
  Crossings add(Scaled weight) {
    recent[++level % recent.length] = weight;
    if (level >= reaching.last()) {
      distant = distant.times(reaching.ratio()).plus(below(reaching.last()));
    }
    return this;
  }

  /** The rate of jumps from the current level or below to above it. */
  Scaled rate() {
    Scaled sum = distant.times(reaching.at(reaching.last()));
    for (int gap = Math.min(level, reaching.last() - 1); gap >= 0; gap--) {
      sum = sum.plus(below(gap).times(reaching.at(gap)));
    }
    return sum;
  }

  private Scaled below(int gap) {
    return recent[(level - gap) % recent.length];
  }
}
