package org.queuecheck.simulation.internal.rules;

import java.io.Serializable;
import java.util.Optional;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Independent passages from the start to a target, one after another. The last is followed to its
 * end, so by Wald's identity the ratio of time to count is not biased against long ones.
 *
 * @param time infinite if one met a dead end, from which it can never arrive
 * @param unfinished whether the last one was given up
 * @param tally the branches that they could take, and took
 */
record Passages(double time, long count, long events, boolean unfinished, Tally tally)
    implements Serializable {
  private static final long LEAST_FOLLOW_UP = 2_000_000;
  private static final long FOLLOW_UP = 5;

  /** A state that has to be listed costs about as much as this many events. */
  static final long EVENTS_PER_LISTING = 30;

  /** Starts passages until this time has passed. */
  static <S> Passages run(
      Specification<S> model, Quantity.Passage<S> passage, Streams streams, double horizon) {
    var walker = new Walker<>(model, Optional.of(passage), streams);
    if (walker.vertex().isTarget) {
      return new Passages(0, 1, 0, false, walker.take());
    }
    double time = 0;
    long count = 0;
    long mostWork = Long.MAX_VALUE;
    while (work(walker) < mostWork && Double.isFinite(time)) {
      time += walker.step(Double.POSITIVE_INFINITY);
      if (walker.vertex().isTarget) {
        count++;
        // Passages that take no time would never reach the horizon.
        if (time >= horizon || (time == 0 && count > LEAST_FOLLOW_UP / 100)) {
          return new Passages(time, count, walker.events(), false, walker.take());
        }
        walker.restart();
      } else if (time >= horizon && mostWork == Long.MAX_VALUE) {
        mostWork = work(walker) + Math.max(LEAST_FOLLOW_UP, FOLLOW_UP * work(walker));
      }
      if (walker.events() % 1024 == 0) {
        Walker.requireNoInterrupt();
      }
    }
    return new Passages(time, count, walker.events(), Double.isFinite(time), walker.take());
  }

  private static long work(Walker<?> walker) {
    return walker.events() + EVENTS_PER_LISTING * walker.statesListed();
  }
}
