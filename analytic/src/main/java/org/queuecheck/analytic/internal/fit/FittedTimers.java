package org.queuecheck.analytic.internal.fit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.distribution.Distribution;

/**
 * Solves a system that is no station or network by the method of {@link FittedChain}.
 *
 * @param timers the distribution of each timer. One that two timers have is listed twice.
 * @param slowestRate the least rate of the system's other events, or infinity if it has none
 * @param fastestRate the largest total rate of those events in one state
 * @param unlimited whether it has a queue that nothing limits
 */
public record FittedTimers(
    List<Distribution> timers, double slowestRate, double fastestRate, boolean unlimited) {

  /**
   * The answers of a series of fits, with their estimated errors.
   *
   * @param method the name that the answers carry
   * @param brief whether to stop after about a second
   * @param system solves with each distribution's phases, or declines if that is past the budget
   * @throws DeclinedException if the fits would mislead, or too few of them can be solved
   */
  public Solution solve(
      String method,
      boolean brief,
      BiFunction<Function<Distribution, Phases>, Budget, SolvedFit> system) {
    var times = new GeneralTimes(timers);
    var fitted = new FittedTimes(times, new Fits(law -> Band.of(this, law), false), unlimited);
    return new Refinement(
            method,
            times,
            brief,
            (resolution, budget) ->
                fitted.solve(resolution, phases -> system.apply(phases, budget)))
        .solve();
  }
}
