package org.queuecheck.analytic.internal.chain;

import java.util.function.ObjDoubleConsumer;

/**
 * A continuous-time Markov chain, given by its start and by what can happen in each state.
 *
 * @param <S> the states
 */
public interface Rule<S> {
  S start();

  /** Reports each next state with its rate. States may repeat, and rates may be negative. */
  void transitions(S state, ObjDoubleConsumer<S> next);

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
