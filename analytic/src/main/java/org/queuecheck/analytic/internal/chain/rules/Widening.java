package org.queuecheck.analytic.internal.chain.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.StateGraph;
import org.queuecheck.core.internal.states.States;

/**
 * The chains of one diagram, cut ever wider until the sum that is asked for settles or the budget
 * ends. The last step is part of the error. A diagram that is small enough is solved whole.
 */
final class Widening<S> {
  private static final int FIRST_STATES = 24;
  private static final double SETTLED = 1e-10;
  private static final double THIN_TAIL = 1e-7;
  private static final double FAST_FALL = 8;
  private static final int MOST_SOLVED_AT_ONCE = 40_000;

  /** A narrower cut could hide a second mode behind a thin stretch. */
  private static final int LEAST_TRUSTED = 1500;

  /** The most states that are spent on more digits, or on a queue that follows every cut. */
  private static final int MOST_FOR_DIGITS = 200_000;

  private static final double MOST_BYTES =
      Math.min(8e8, 0.25 * (double) Runtime.getRuntime().maxMemory());

  private final StateGraph<S> graph;
  private final TimerCodes codes;
  private final List<Quantity.Reward<S>> rewards;
  private final Budget budget;
  private final boolean exact;
  private final List<SolvedWindow> chains = new ArrayList<>();
  private int count;
  private boolean exhausted;
  private boolean neverArrives;

  /**
   * Solves as many chains as it takes to see the tail die away, or declines.
   *
   * @param rewards none for a passage
   * @param exact whether nothing is fitted. Otherwise no effort is spent on further digits.
   */
  Widening(
      StateGraph<S> graph,
      TimerCodes codes,
      List<Quantity.Reward<S>> rewards,
      Budget budget,
      boolean exact) {
    this.graph = graph;
    this.codes = codes;
    this.rewards = rewards;
    this.budget = budget;
    this.exact = exact;
    if (solvesWhole()) {
      return;
    }
    do {
      while (!neverArrives && !isUsable()) {
        requireNoDrift();
        widen(budget);
      }
    } while (exact && count < LEAST_TRUSTED && tryToWiden());
  }

  /** Whether a passage can miss its target for good, so that its mean is infinite. */
  boolean neverArrives() {
    return neverArrives;
  }

  SolvedWindow last() {
    return chains.get(chains.size() - 1);
  }

  /** A sum with the effect of the cut in its error. Empty if its steps do not die away. */
  Optional<Amount> sum(int reward) {
    Optional<Amount> found = withCut(reward);
    while (exact && !isSettled(found, reward) && tryToWiden()) {
      found = withCut(reward);
    }
    return found;
  }

  private boolean isSettled(Optional<Amount> found, int reward) {
    return found
        .filter(
            sum -> sum.error() <= SETTLED * Math.abs(sum.value()) + 4 * last().sum(reward).error())
        .isPresent();
  }

  private Optional<Amount> withCut(int reward) {
    if (neverArrives || !isUsable()) {
      return Optional.empty();
    }
    Amount sum = last().sum(reward);
    if (last().isWhole()) {
      return Optional.of(sum);
    }
    double step = step(chains.size() - 1, reward);
    // If each step is at most half the one before, all later ones add up to less than the last.
    boolean shrinks =
        step <= 4 * sum.error() + SETTLED * Math.abs(sum.value())
            || step <= step(chains.size() - 2, reward) / 2;
    return shrinks
        ? Optional.of(sum.plus(new Amount(0, step + last().beyond(reward, rewards.isEmpty()))))
        : Optional.empty();
  }

  private double step(int index, int reward) {
    return Math.abs(
        chains.get(index).sum(reward).value() - chains.get(index - 1).sum(reward).value());
  }

  private boolean isUsable() {
    int size = chains.size();
    return size > 0
        && (last().isWhole()
            || (size > 2
                && last().atCut()
                    <= Math.min(THIN_TAIL, chains.get(size - 2).atCut() / FAST_FALL)));
  }

  private boolean solvesWhole() {
    graph.expand(
        (int) Math.min(MOST_SOLVED_AT_ONCE, budget.states() / (exact ? 1 : 20)), MOST_BYTES / 8);
    if (!graph.isComplete()) {
      return false;
    }
    try {
      solve(graph.expanded(), budget);
    } catch (DeclinedException declined) {
      if (graph.expanded() <= FIRST_STATES) {
        throw declined;
      }
      return false;
    }
    Decline.unless(
        neverArrives || isUsable(),
        "a timer that runs on makes states possible that its listing rules out");
    return true;
  }

  private void requireNoDrift() {
    int size = chains.size();
    if (count >= Math.min(MOST_FOR_DIGITS, budget.states() / 3)
        && (size < 2 || last().atCut() > 0.6 * chains.get(size - 2).atCut())) {
      graph.expand((int) Math.min(budget.states(), 3.0 * MOST_FOR_DIGITS), MOST_BYTES);
      if (!graph.isComplete()) {
        throw new DeclinedException(drift());
      }
    }
  }

  private String drift() {
    return "the system seems to drift away for ever, or its states never repeat: it still reaches"
        + " the edge of its first "
        + Text.count(count)
        + " states, such as "
        + States.text(graph.state(count - 1))
        + ". Lower the load, put a limit on what grows, and keep counters out of the state";
  }

  private void widen(Budget limit) {
    Decline.unless(
        !graph.isComplete() || count < graph.expanded(),
        "a timer that runs on makes states possible that its listing rules out");
    int wanted =
        (int) Math.min(limit.states(), Math.max(FIRST_STATES, (exact ? 3.0 : 2.0) * count));
    graph.expand(wanted, MOST_BYTES);
    boolean whole =
        graph.isComplete() && graph.expanded() <= Math.min(limit.states(), 2.0 * wanted);
    int next = whole ? graph.expanded() : Math.min(wanted, graph.expanded());
    if (!whole && next < 1.5 * count) {
      boolean stuck =
          chains.size() < 2 || last().atCut() > 0.6 * chains.get(chains.size() - 2).atCut();
      throw new DeclinedException(
          stuck
              ? drift()
              : "its chain is too large: "
                  + Text.count(count)
                  + " states are not enough, and many more would be past its limits");
    }
    solve(next, limit);
  }

  private boolean tryToWiden() {
    exhausted |=
        neverArrives || chains.isEmpty() || last().isWhole() || 3.0 * count > MOST_FOR_DIGITS;
    if (!exhausted) {
      try {
        widen(budget.limitedToWork(Budget.MODERATE.work()));
      } catch (DeclinedException tooLarge) {
        exhausted = true;
      }
    }
    return !exhausted;
  }

  private void solve(int states, Budget limit) {
    Window<S> window = Window.of(graph, states, rewards.isEmpty());
    if (rewards.isEmpty()
        && (window.missesAClosedClass()
            || (window.isWhole() && window.states().noneMatch(graph::isTarget)))) {
      // With one general timer at a time, every path of the diagram can be taken.
      Decline.unless(exact, "it cannot tell whether the target can be missed for good");
      IntStream.range(0, states).forEach(state -> codes.exactOneOf(codes.listedIn(state)));
      neverArrives = true;
    } else if (window.missesAClosedClass() || (window.group().isClosed() && !window.isWhole())) {
      chains.clear();
    } else if (window.isWhole() || window.group().size() > 1) {
      chains.add(new SolvedWindow(window, codes, rewards, limit));
    }
    count = states;
  }
}
