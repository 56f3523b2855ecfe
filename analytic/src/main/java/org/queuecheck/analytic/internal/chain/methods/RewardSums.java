package org.queuecheck.analytic.internal.chain.methods;

import org.queuecheck.core.distribution.Distribution;

/** The long-run averages of numbered rewards, each with its error. */
public final class RewardSums {
  private final Accuracy accuracy;
  private final double[] sums;

  /** The sums of the amounts without their signs, which the relative error acts on. */
  private final double[] sizes;

  /** What each reward has earned in the state where it last earned, and the most in any state. */
  private final double[] inLastState;

  private final long[] lastStates;
  private final double[] largest;
  private long state;
  private double weight;
  private double perShare;

  public RewardSums(int count, Accuracy accuracy) {
    this.accuracy = accuracy;
    sums = new double[count];
    sizes = new double[count];
    inLastState = new double[count];
    lastStates = new long[count];
    largest = new double[count];
  }

  /** Starts on the rewards of a state with this share of time: amounts held, and rates earned. */
  public void beginState(double share) {
    state++;
    weight = share;
    perShare = 1;
  }

  /** Goes on to the amounts that are earned each time the state's timer expires. */
  public void beginExpiry(double frequency, Distribution timer) {
    weight = frequency;
    perShare = timer.mean() > 0 ? 1 / timer.mean() : 0;
  }

  public void add(int reward, double amount) {
    sums[reward] += weight * amount;
    sizes[reward] += weight * Math.abs(amount);
    inLastState[reward] =
        (lastStates[reward] == state ? inLastState[reward] : 0) + Math.abs(amount) * perShare;
    lastStates[reward] = state;
    largest[reward] = Math.max(largest[reward], inLastState[reward]);
  }

  public Amount get(int reward) {
    return new Amount(
        sums[reward],
        accuracy.relative() * Math.abs(sizes[reward]) + accuracy.absolute() * largest[reward]);
  }
}
