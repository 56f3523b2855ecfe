package org.queuecheck.analytic.internal.chain.rules;

import java.util.Arrays;
import java.util.List;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.RewardSums;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.StateSpace;
import org.queuecheck.core.internal.states.Quantity;

/** The steady state of a state model within one window, as the sums of its rewards. */
final class SolvedWindow {
  private final RewardSums sums;
  private final double[] largest;
  private final double[] byDepth;
  private final boolean whole;

  private final double work;
  private double atCut;
  private double blocked;
  private double jointStarts;

  /** For a passage there are no rewards, and the one sum is the frequency of its ends. */
  <S> SolvedWindow(
      Window<S> window, TimerCodes codes, List<Quantity.Reward<S>> rewards, Budget budget) {
    var rule = new TimedRule<>(window, codes);
    SteadyState<TimedState> steady = SteadyState.of(StateSpace.explore(rule, budget));
    sums = new RewardSums(Math.max(1, rewards.size()), steady.accuracy());
    largest = new double[Math.max(1, rewards.size())];
    byDepth = new double[window.depth() + 1];

    work = steady.work();
    steady.forEach(
        (state, share, expiries) -> {
          sums.beginState(share);
          byDepth[rule.level(state)] += share;
          for (int i = 0; i < rewards.size(); i++) {
            earn(i, rewards.get(i).in(window.graph().state(state.index())));
          }
          var counter = new Counter(rewards, share);
          rule.report(state, false, counter);
          if (expiries != 0) {
            sums.beginExpiry(expiries, rule.timer(state).orElseThrow().law());
            counter.frequency = expiries;
            rule.report(state, true, counter);
          }
          atCut += counter.isAtCut ? share : 0;
          jointStarts += counter.startsTogether ? share : 0;
        });
    whole = window.isWhole() && atCut == 0;
    if (rewards.isEmpty()) {
      atCut =
          sum(0).value() > 0 ? Math.max(Math.abs(atCut), Math.abs(blocked) / sum(0).value()) : 1;
    }
  }

  Amount sum(int reward) {
    return sums.get(reward);
  }

  boolean isWhole() {
    return whole;
  }

  /** The share of time at the cut or, if that is more, the blocked transitions for each passage. */
  double atCut() {
    return Math.abs(atCut);
  }

  /** What the states beyond the cut might add to a sum, if they thin out as those before it do. */
  double beyond(int reward, boolean isPassage) {
    return atCut()
        * byDepth.length
        * (isPassage ? Math.abs(sum(0).value()) : largest[reward] == 0 ? 1 : largest[reward]);
  }

  /** The shares of time by the fewest events from the start. */
  List<Double> distribution() {
    return Arrays.stream(byDepth).boxed().toList();
  }

  double work() {
    return work;
  }

  double jointStarts() {
    return Math.abs(jointStarts);
  }

  private void earn(int reward, double amount) {
    sums.add(reward, amount);
    largest[reward] = Math.max(largest[reward], Math.abs(amount));
  }

  private final class Counter implements TimedRule.Listener {
    private final List<? extends Quantity.Reward<?>> rewards;
    double frequency;
    boolean isAtCut;
    boolean startsTogether;

    Counter(List<? extends Quantity.Reward<?>> rewards, double share) {
      this.rewards = rewards;
      frequency = share;
    }

    @Override
    public void moved(TimedState next, double weight) {}

    @Override
    public void fired(String event, double weight) {
      for (int i = 0; i < rewards.size(); i++) {
        earn(i, weight * rewards.get(i).on(event));
      }
    }

    @Override
    public void blocked(double weight) {
      isAtCut = true;
      blocked += frequency * weight;
    }

    @Override
    public void arrived(double weight) {
      earn(0, weight);
    }

    @Override
    public void startedTogether() {
      startsTogether = true;
    }
  }
}
