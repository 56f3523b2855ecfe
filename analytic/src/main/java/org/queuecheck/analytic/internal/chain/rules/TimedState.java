package org.queuecheck.analytic.internal.chain.rules;

import java.util.List;

/**
 * A user's state, by its number, with the timers that run in it.
 *
 * @param round changes between 0 and 1 when the timer without phases is cancelled and started again
 *     in one instant, so that the restart shows
 */
record TimedState(int index, int round, List<RunningTimer> timers) {}
