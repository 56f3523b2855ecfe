package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Rule;

/**
 * The rule of a model as one tagged customer lives through it. Its start stands for every state in
 * which the customer's wait, visit or journey is over.
 */
final class TaggedStay implements Rule<State> {
  private static final State OVER = ScheduledRule.OVER;

  private final Parts parts;
  private final ModelRule rule;
  private final int station;
  private final boolean untilServed;

  /** Follows the customer at one station or at all, until its service starts or until it leaves. */
  TaggedStay(Parts parts, Tagged subject) {
    this.parts = parts;
    station = subject.station();
    untilServed = subject.waitOnly();
    rule = new ModelRule(parts);
  }

  @Override
  public State start() {
    return OVER;
  }

  @Override
  public void transitions(State state, ObjDoubleConsumer<State> next) {
    if (!state.equals(OVER)) {
      rule.report(
          state,
          Trigger.RATES,
          new Events() {
            @Override
            public void moved(State target, double rate) {
              next.accept(target, rate);
            }

            @Override
            public boolean followsTag() {
              return station == Rewards.ALL;
            }
          });
    }
  }

  @Override
  public Optional<Timer> timer(State state) {
    Decline.unless(
        state.equals(OVER) || rule.timer(state).isEmpty(),
        "it needs exponential or phase-type times");
    return Optional.empty();
  }

  @Override
  public int level(State state) {
    return 0;
  }

  @Override
  public int[] encode(State state) {
    return state.equals(OVER) || isOver(state)
        ? OVER.encode()
        : rule.encode(withoutThoseBehind(state));
  }

  @Override
  public State decode(int[] numbers) {
    return State.decode(numbers);
  }

  /** What stands for a state in which the customer was tagged. */
  State reduced(State state) {
    return isOver(state) ? OVER : withoutThoseBehind(state);
  }

  private boolean isOver(State state) {
    return untilServed
        ? state.at(station).line().countWhere(this::isTagged) == 0
        : parts.countMarked(state, Marks::isTagged) == 0;
  }

  private boolean isTagged(int code) {
    return Marks.isTagged(parts.at(station).customers.mark(code));
  }

  /**
   * Where only those ahead matter, leaving out all else keeps the chain as small as the model's.
   */
  private State withoutThoseBehind(State state) {
    if (parts.model().isNetwork()) {
      return state;
    }
    StationRule first = parts.at(0);
    StationState here = first.arrange(state.at(0));
    if (here.countWhere(
            code -> isTagged(code) && first.ignoresThoseBehind(first.customers.kind(code)))
        == 0) {
      return state;
    }
    Runs ahead = here.line();
    while (ahead.runs() > 0 && !isTagged(ahead.code(ahead.runs() - 1))) {
      ahead = ahead.withoutLastRun();
    }
    IntUnaryOperator unlabelled =
        code -> first.customers.withMark(code, first.customers.mark(code) & Marks.TAG);
    return new State(
        State.NONE,
        Runs.EMPTY,
        Runs.EMPTY,
        List.of(
            new StationState(
                    0, here.serving(), ahead, Runs.EMPTY, here.slots(), StationState.Begun.NOTHING)
                .recoded(unlabelled)));
  }
}
