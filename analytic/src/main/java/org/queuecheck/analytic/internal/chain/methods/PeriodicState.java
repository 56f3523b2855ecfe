package org.queuecheck.analytic.internal.chain.methods;

import java.util.HashMap;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;

/** The steady state of a rule whose schedules repeat, found by running cycle after cycle. */
public final class PeriodicState {
  private static final double SETTLED = 1e-10;
  private static final double ROUNDING = 1e-13;
  private static final int MOST_WITHOUT_PROGRESS = 1 << 14;

  private PeriodicState() {}

  /**
   * The probabilities at the start of a cycle. Those after n and after 2n cycles are compared, and
   * their distance bounds the error once it falls fast.
   */
  public static Masses of(Evolution<?> evolution, double cycle) {
    Masses before = evolution.at(cycle);
    double distanceBefore = 2;
    for (long cycles = 1; ; cycles *= 2) {
      Masses now = before;
      for (long i = 0; i < cycles; i++) {
        now = evolution.run(now, 0, cycle, false).end();
      }
      double distance = now.plus(before.times(-1)).norm();
      double noise = ROUNDING + now.accuracy().relative() / 10;
      if ((distance <= noise || (distance <= SETTLED && distance <= distanceBefore / 4))
          && !isFilling(before, now)) {
        return now.withFurther(new Accuracy(0, 2 * distance));
      }
      // A distance that still doubles would need hundreds of times as many cycles to vanish.
      Decline.unless(
          cycles < MOST_WITHOUT_PROGRESS || distance <= 1.9 * distanceBefore,
          "the model changes too slowly beside its cycle to reach a periodic steady state");
      before = now;
      distanceBefore = distance;
    }
  }

  /**
   * Whether some state has gained much while the time has doubled. That shows a change far slower
   * than the cycle, which would hide in a small distance.
   */
  public static boolean isFilling(Masses before, Masses now) {
    var earlier = new HashMap<Integer, Double>();
    for (int i = 0; i < before.size(); i++) {
      earlier.put(before.states[i], Math.abs(before.values[i]));
    }
    return IntStream.range(0, now.size())
        .anyMatch(
            i ->
                Math.abs(now.values[i])
                    > 100 * Masses.NEGLIGIBLE + 1.5 * earlier.getOrDefault(now.states[i], 0.0));
  }
}
