package org.queuecheck.analytic.internal.chain.space;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.core.distribution.Distribution;

/**
 * A stochastic process, given by its start and by what can happen in each state. Without timers it
 * is a continuous-time Markov chain.
 *
 * @param <S> the states
 */
public interface Rule<S> {
  /**
   * A time that is not exponential. It keeps running through a transition if the next state has a
   * timer of the same name.
   */
  record Timer(Object name, Distribution law) {}

  S start();

  /** Reports each next state with its rate. States may repeat, and rates may be negative. */
  void transitions(S state, ObjDoubleConsumer<S> next);

  /** The timer that runs in a state, if there is one. */
  default Optional<Timer> timer(S state) {
    return Optional.empty();
  }

  /** Reports each state that can follow when a state's timer expires, with its probability. */
  default void expiries(S state, ObjDoubleConsumer<S> next) {}

  /** A small number, 0 or above, that few transitions change by much: the number present. */
  int level(S state);

  /** False for a state that is left at once, whose rates are probabilities. */
  default boolean takesTime(S state) {
    return true;
  }

  /** Numbers, 0 or above, that identify a state. Small ones take less memory. */
  int[] encode(S state);

  S decode(int[] numbers);
}
