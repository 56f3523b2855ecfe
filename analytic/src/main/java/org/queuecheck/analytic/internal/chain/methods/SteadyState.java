package org.queuecheck.analytic.internal.chain.methods;

import org.queuecheck.analytic.internal.chain.space.StateSpace;

/**
 * The long-run behaviour of a rule, by whichever method found it.
 *
 * @param <S> the states
 */
public interface SteadyState<S> {
  /** Is told of each state that occurs. */
  @FunctionalInterface
  interface Visitor<S> {
    /**
     * Takes a state's share of time, and how often its timer expires. A state that takes no time
     * gets the weight that turns its probabilities into frequencies.
     */
    void visit(S state, double share, double expiries);
  }

  /**
   * Solves a finite state space.
   *
   * @throws DeclinedException if it is too large, or has no single steady state
   */
  static <S> SteadyState<S> of(StateSpace<S> space) {
    return space.hasTimers() ? new Regeneration<>(space).solve() : FiniteSteadyState.ofChain(space);
  }

  void forEach(Visitor<S> visitor);

  Accuracy accuracy();

  /** The cost of solving, in multiplications or their equivalent. */
  double work();
}
