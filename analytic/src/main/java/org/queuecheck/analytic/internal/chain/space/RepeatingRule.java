package org.queuecheck.analytic.internal.chain.space;

/**
 * A rule whose levels repeat for ever. From the first repeating level on they form blocks of equal
 * size, and no transition skips a block.
 *
 * @param <S> the states
 */
public interface RepeatingRule<S> extends Rule<S> {
  int firstRepeatingLevel();

  int levelsPerBlock();

  /** The same state so many levels higher, or lower if that is negative. */
  S shifted(S state, int levels);
}
