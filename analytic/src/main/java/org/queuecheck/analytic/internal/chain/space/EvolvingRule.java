package org.queuecheck.analytic.internal.chain.space;

import java.util.List;
import java.util.function.ObjDoubleConsumer;

/**
 * A rule whose start matters, and whose states a schedule may change at fixed times.
 *
 * @param <S> the states
 */
public interface EvolvingRule<S> extends Rule<S> {
  /** Reports each state that it can start in, with its probability. */
  void starts(ObjDoubleConsumer<S> next);

  /** The first change of a schedule that is clearly after a time, or infinity. */
  default double nextChange(double time) {
    return Double.POSITIVE_INFINITY;
  }

  /** What the schedules say from a time on. */
  default List<Integer> settingsFrom(double time) {
    return List.of();
  }

  /** Reports each state that follows when the settings become these, with its probability. */
  default void change(S state, List<Integer> settings, ObjDoubleConsumer<S> next) {
    next.accept(state, 1);
  }

  /** Reports the states into which probability is copied at a rate, and not moved. */
  default void copies(S state, ObjDoubleConsumer<S> next) {}
}
