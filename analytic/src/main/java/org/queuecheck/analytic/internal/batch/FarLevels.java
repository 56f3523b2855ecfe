package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.internal.Laws;

/**
 * The probabilities past those that a solver holds, worked out as far as they are asked for. The
 * ascent ends where they underflow or have become geometric. Where neither happens within 3,000,000
 * levels, or within fewer for very large batches, those beyond get no answer.
 */
final class FarLevels {
  private static final int MOST_LEVELS = 3_000_000;
  private static final double MOST_WORK = 3e8;
  private static final double NEGLIGIBLE = 1e-320;
  private static final double SETTLED = 1e-11;

  private final BatchSystem system;
  private final Ascent ascent;
  private final int entries;
  private final int window;
  private double[] p;
  private int last;
  private int steps;
  private double work;
  private double decayRate = Double.NaN;
  private boolean settled;

  /**
   * Takes the probabilities with the gate open, and of the levels up to where all servers are busy.
   */
  FarLevels(BatchSystem system, double[] open, double[] levels) {
    this.system = system;
    ascent = new Ascent(system, Scaled.of(open), Scaled.of(levels));
    entries = BatchSystem.tableEntries(system.inputs());
    window = 1000 + entries;
    p = levels.clone();
    last = levels.length - 1;
  }

  OptionalDouble probability(double level) {
    while (last < level && !settled) {
      if (p[last] < NEGLIGIBLE) {
        return OptionalDouble.of(0);
      }
      if (last >= MOST_LEVELS || work > MOST_WORK) {
        return OptionalDouble.empty();
      }
      if (++last == p.length) {
        p = Arrays.copyOf(p, 2 * last);
      }
      p[last] = ascent.next().toDouble();
      work += Math.min(last, entries);
      settled = ++steps % window == 0 && isGeometric();
    }
    return OptionalDouble.of(
        level <= last ? p[(int) level] : p[last] * Math.exp((last - level) * decayRate));
  }

  /**
   * Undoing the decay makes each level an average of earlier ones, so a flat stretch stays flat.
   */
  private boolean isGeometric() {
    if (Double.isNaN(decayRate)) {
      decayRate =
          Laws.least(
              t ->
                  system.ungated().stream().mapToDouble(input -> input.reaching().growth(t)).sum()
                      >= system.spare());
    }
    return IntStream.range(1, window)
        .allMatch(
            gap ->
                Math.abs(p[last - gap] * Math.exp(-gap * decayRate) - p[last]) < SETTLED * p[last]);
  }
}
