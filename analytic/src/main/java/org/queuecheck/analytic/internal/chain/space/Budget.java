package org.queuecheck.analytic.internal.chain.space;

import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.internal.Text;

/**
 * The limits of one chain. They count states and operations, not time, so that results repeat. Only
 * the memory depends on the machine: a larger heap lets a larger chain be solved.
 *
 * @param work multiplications, or their equivalent
 */
public record Budget(double states, double work) {
  /** About a minute's worth. */
  public static final Budget FULL = new Budget(2_500_000, 6e10);

  /** A few seconds' worth, for one of a series of chains. */
  public static final Budget MODERATE = new Budget(1_500_000, 6e9);

  /** Under a second's worth, for a second opinion on what has already been solved. */
  public static final Budget BRIEF = new Budget(60_000, 1e9);

  /** Finding and tallying a transition takes about as long as this many multiplications. */
  public static final double WORK_PER_TRANSITION = 3000;

  public static final String REMEDY =
      "Fewer places, sources, servers or phases would shrink it, as would flows that are served"
          + " alike";

  private static final double BYTES =
      Math.max(3e8, Math.min(1.7e9, 0.62 * (double) Runtime.getRuntime().maxMemory()));

  /** The transitions and the descriptions of states must leave room for the solution. */
  private static final double BYTES_PER_TRANSITION = 37;

  private static final double SHARE_FOR_DESCRIPTIONS = 0.16;
  private static final double TRANSITIONS_PER_STATE = 10;

  /** This budget with at most so many states. */
  public Budget limitedTo(double mostStates) {
    return new Budget(Math.min(states, mostStates), work);
  }

  public Budget limitedToWork(double mostWork) {
    return new Budget(states, Math.min(work, mostWork));
  }

  public void checkStates(double count) {
    check(count, states, "states");
  }

  public void checkWork(double multiplications) {
    check(multiplications, work, "multiplications");
  }

  public static void checkBytes(double bytes) {
    check(bytes, BYTES, "bytes of the heap");
  }

  public static boolean allowsBytes(double bytes) {
    return bytes <= BYTES;
  }

  void checkTransitions(double count) {
    check(
        count,
        Math.min(TRANSITIONS_PER_STATE * states, BYTES / BYTES_PER_TRANSITION),
        "transitions");
  }

  static void checkDescriptions(double bytes) {
    check(bytes, SHARE_FOR_DESCRIPTIONS * BYTES, "bytes of state descriptions");
  }

  /** Declines the model if it needs more of something than the limit. */
  public static void check(double amount, double most, String unit) {
    if (amount > most) {
      throw new DeclinedException(
          "its chain is too large: it needs at least "
              + Text.count(amount)
              + " "
              + unit
              + ", and the limit is "
              + Text.count(most)
              + ". "
              + REMEDY);
    }
  }
}
