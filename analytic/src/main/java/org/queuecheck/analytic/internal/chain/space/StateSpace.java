package org.queuecheck.analytic.internal.chain.space;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * The states that a rule can reach, numbered breadth first, with the rates and timers in each.
 *
 * @param <S> the states
 */
public final class StateSpace<S> {
  private final Rule<S> rule;
  private final Budget budget;
  private final StateTable states = new StateTable();
  private final SparseMatrix rates = new SparseMatrix();
  private final SparseMatrix expiries = new SparseMatrix();
  private final BitSet instantaneous = new BitSet();
  private final Map<Rule.Timer, Rule.Timer> distinctTimers = new HashMap<>();
  private final List<Optional<Rule.Timer>> timers = new ArrayList<>();
  private int[] levels = new int[64];

  /** A space with no states yet. */
  public StateSpace(Rule<S> rule, Budget budget) {
    this.rule = rule;
    this.budget = budget;
  }

  /** All that a rule can reach from its start, which is state 0. */
  public static <S> StateSpace<S> explore(Rule<S> rule, Budget budget) {
    var space = new StateSpace<>(rule, budget);
    space.indexOf(rule.start());
    space.complete();
    return space;
  }

  /** The number of a state, which is added if it is new. */
  public int indexOf(S state) {
    int known = size();
    int index = states.indexOf(rule.encode(state));
    if (index == known) {
      budget.checkStates(size());
      levels = SparseMatrix.holding(levels, index);
      levels[index] = rule.level(state);
      instantaneous.set(index, !rule.takesTime(state));
    }
    return index;
  }

  /** Adds every state that the known ones lead to. */
  public void complete() {
    completeWithin(Integer.MAX_VALUE);
  }

  /** Goes on until there are about so many states, and says whether those are all. */
  public boolean completeWithin(int most) {
    for (int index = rates.rows(); index < size() && size() <= most; index++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      int from = index;
      S state = state(from);
      Optional<Rule.Timer> timer =
          rule.timer(state).map(found -> distinctTimers.computeIfAbsent(found, key -> key));
      timers.add(timer);
      rule.transitions(
          state,
          (next, rate) -> {
            int to = rate == 0 ? from : indexOf(next);
            if (to != from) {
              rates.add(to, rate);
            }
          });
      if (timer.isPresent()) {
        rule.expiries(
            state,
            (next, chance) -> {
              if (chance != 0) {
                expiries.add(indexOf(next), chance);
              }
            });
      }
      rates.endRow();
      expiries.endRow();
      budget.checkTransitions((double) rates.entries() + expiries.entries());
    }
    return rates.rows() == size();
  }

  public int size() {
    return states.size();
  }

  public S state(int index) {
    return rule.decode(states.get(index));
  }

  public int level(int state) {
    return levels[state];
  }

  public boolean takesTime(int state) {
    return !instantaneous.get(state);
  }

  /** The rates from each state to the others. */
  public SparseMatrix rates() {
    return rates;
  }

  /** The probabilities of what follows when each state's timer expires. */
  public SparseMatrix expiries() {
    return expiries;
  }

  public Optional<Rule.Timer> timer(int state) {
    return timers.get(state);
  }

  public boolean hasTimers() {
    return !distinctTimers.isEmpty();
  }

  public Budget budget() {
    return budget;
  }

  /** The cost of finding the states and tallying their rewards. */
  public double work() {
    return Budget.WORK_PER_TRANSITION * ((double) rates.entries() + expiries.entries());
  }

  public long bytesUsed() {
    return states.bytesUsed()
        + rates.bytesUsed()
        + expiries.bytesUsed()
        + (long) (Integer.BYTES + Long.BYTES) * levels.length;
  }
}
