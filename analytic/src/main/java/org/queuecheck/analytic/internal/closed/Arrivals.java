package org.queuecheck.analytic.internal.closed;

import java.util.Arrays;
import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * The law of the number of arrivals during one service, for a number of thinking sources that can
 * be lowered one by one. Time is counted in mean think times.
 */
final class Arrivals {
  /** The factor on stored probabilities. It keeps them clear of the slow subnormal numbers. */
  static final double SCALE = 0x1p200;

  private final double[] moreThan;
  private final double[] atMost;
  private int thinking;
  private double timeWithAll;

  /**
   * Takes P(arrivals &gt; j) and P(arrivals &le; j) for each j below the number of sources, and the
   * mean time that the service goes on after all have arrived.
   */
  Arrivals(double[] moreThan, double[] atMost, double timeWithAll) {
    this.moreThan = Arrays.stream(moreThan).map(chance -> chance * SCALE).toArray();
    this.atMost = Arrays.stream(atMost).map(chance -> chance * SCALE).toArray();
    this.timeWithAll = timeWithAll * SCALE;
    thinking = moreThan.length;
  }

  /** The chance that nobody arrives. */
  double none() {
    return thinking == 0 ? 1 : atMost[0] / SCALE;
  }

  /** The chance that more than so many arrive, times {@link #SCALE}. */
  double scaledMoreThan(int count) {
    return moreThan[count];
  }

  /** The mean time that the service goes on after so many have arrived. */
  Scaled timeAfter(int count) {
    double time = timeWithAll;
    for (int j = count; j < thinking; j++) {
      time += moreThan[j] / (thinking - j);
    }
    return Scaled.of(time).times(1 / SCALE);
  }

  /** Takes away one source at random, which takes no subtraction and no new integral. */
  void dropSource() {
    if (thinking == 0) {
      return;
    }
    double share = 1.0 / thinking;
    timeWithAll += moreThan[thinking - 1] * share;
    thinking--;
    double below = 1;
    double above = thinking;
    for (int j = 0; j < thinking; j++) {
      moreThan[j] = (above * moreThan[j] + below * moreThan[j + 1]) * share;
      atMost[j] = (above * atMost[j] + below * atMost[j + 1]) * share;
      below++;
      above--;
    }
  }
}
