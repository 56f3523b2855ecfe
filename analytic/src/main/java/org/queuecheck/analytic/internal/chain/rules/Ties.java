package org.queuecheck.analytic.internal.chain.rules;

import java.util.List;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.distribution.Discrete;

/** Timers that start in the same instant, and so may also expire in the same one. */
final class Ties {
  private Ties() {}

  /**
   * Whether several general timers among these are new.
   *
   * @throws DeclinedException if they can tie, since phases would decide that by chance
   */
  static boolean startTogether(List<RunningTimer> timers) {
    List<RunningTimer> fresh = timers.stream().filter(RunningTimer::isNew).toList();
    if (fresh.size() < 2) {
      return false;
    }
    List<String> discrete =
        fresh.stream()
            .filter(timer -> timer.law() instanceof Discrete && !timer.isImmediate())
            .map(RunningTimer::name)
            .toList();
    if (discrete.size() > 1) {
      throw new DeclinedException(
          "the timers " + discrete + " start together and can tie, which phases cannot represent");
    }
    return fresh.stream().filter(RunningTimer::isGeneral).count() > 1;
  }
}
