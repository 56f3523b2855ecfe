package org.queuecheck.simulation.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * A mean or a share. Its 95% interval aims to cover just that often. Intervals for verdicts, from
 * 99% on, rest on far tails that the replications have not seen, and so err on the wide side.
 *
 * @param floor the least that the measure can be: 0, or minus infinity
 * @param ceiling the most that the measure can be
 * @param unseen what one rare episode that the run happened to miss could add to the value
 * @param events the events of the run
 * @param unseenTail for a chance of missing, what {@link UnseenTails} may add
 * @param rounding the most that rounding on the clock can have moved the value
 */
public record RatioFinding(
    Ratio ratio,
    double floor,
    double ceiling,
    double unseen,
    long events,
    double rounding,
    DoubleUnaryOperator unseenTail)
    implements Finding {
  private static final double CAUTIOUS_BELOW = 0.011;
  private static final int ENOUGH_HITS = 16;

  @Override
  public double value() {
    return Math.min(ratio.value(), ceiling);
  }

  @Override
  public double standardError() {
    return ratio.standardError();
  }

  @Override
  public boolean isSparse() {
    return ratio.hits() < Math.min(ENOUGH_HITS, ratio.count());
  }

  @Override
  public Range range(double miss) {
    double value = value();
    double t = ratio.student(miss);
    // Long services that the run has missed can only raise a mean, but move a share either way.
    double missed = unseenTail.applyAsDouble(miss);
    double below = Math.hypot(ratio.reach(-t), Double.isFinite(ceiling) ? missed : 0);
    double above = Math.hypot(ratio.reach(t), missed);
    double episodes = -Math.log(miss);
    if (miss < CAUTIOUS_BELOW) {
      double least =
          Math.max(
              t * ratio.standardError(), Math.abs(value) * episodes * 10 / (double) (events + 1));
      below = Math.max(below, least);
      above = Math.max(above, least);
      if (isSparse()) {
        // Markov's inequality: no estimate exceeds its mean by more than a factor of 1 / miss.
        if (floor < 0) {
          double reach =
              Math.abs(value) * 2 * episodes + Math.max(below, above) + episodes * unseen;
          return new Range(value - reach, value + reach);
        }
        return new Range(
            value * miss,
            Math.min(ceiling, value * (1 + 2 * episodes) + above + episodes * unseen));
      }
      if (ceiling - value < episodes * unseen && Double.isFinite(ceiling)) {
        below = Math.max(below, Math.min(episodes * unseen, 0.01));
      }
    } else if (ratio.hits() == 0 && Double.isFinite(ceiling)) {
      above = Math.max(above, episodes / (double) (events + 1));
    }
    return new Range(
        Math.max(floor, value - below - rounding), Math.min(ceiling, value + above + rounding));
  }
}
