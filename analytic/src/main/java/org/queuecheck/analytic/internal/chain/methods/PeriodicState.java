package org.queuecheck.analytic.internal.chain.methods;

/** The steady state of a rule whose schedules repeat, found by running cycle after cycle. */
public final class PeriodicState {
  private static final double SETTLED = 1e-10;
  private static final double ROUNDING = 1e-13;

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
      if (distance <= noise || (distance <= SETTLED && distance <= distanceBefore / 4)) {
        return now.withFurther(new Accuracy(0, 2 * distance));
      }
      before = now;
      distanceBefore = distance;
    }
  }
}
