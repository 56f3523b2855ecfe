package org.queuecheck.analytic.internal.chain.components;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import org.queuecheck.analytic.internal.chain.space.EvolvingRule;

/** A model as a rule with its true start, and with the changes that its schedules make. */
final class ScheduledRule implements EvolvingRule<State> {
  /** Stands for every state in which a passage, or a tagged customer's stay, is over. */
  static final State OVER = new State(State.NONE, Runs.EMPTY, Runs.EMPTY, List.of());

  /** What a rule for one question adds to the model's. By default, nothing. */
  interface Variant {
    /** What stands for a state that another has led to. */
    default State after(State before, State next) {
      return next;
    }

    default boolean followsTag() {
      return false;
    }

    /** See {@link EvolvingRule#copies}. */
    default void copies(ModelRule rule, State state, ObjDoubleConsumer<State> next) {}
  }

  private final Parts parts;
  private final ModelRule rule;
  private final Consumer<ObjDoubleConsumer<State>> starts;
  private final Variant variant;
  private final Periods periods;
  private final boolean renews;

  ScheduledRule(Parts parts, Consumer<ObjDoubleConsumer<State>> starts, Variant variant) {
    this(parts, starts, variant, false);
  }

  private ScheduledRule(
      Parts parts, Consumer<ObjDoubleConsumer<State>> starts, Variant variant, boolean renews) {
    this.renews = renews;
    this.parts = parts;
    this.starts = starts;
    this.variant = variant;
    rule = new ModelRule(parts);
    periods = new Periods(parts.model());
  }

  /**
   * The same rule, which starts again when it is over. The starts' probabilities serve as rates.
   */
  ScheduledRule renewing() {
    return new ScheduledRule(parts, starts, variant, true);
  }

  static boolean isOver(State state) {
    return state.stations().isEmpty();
  }

  @Override
  public State start() {
    return OVER;
  }

  @Override
  public void starts(ObjDoubleConsumer<State> next) {
    starts.accept((state, chance) -> next.accept(variant.after(state, state), chance));
  }

  @Override
  public void transitions(State state, ObjDoubleConsumer<State> next) {
    if (!isOver(state)) {
      rule.report(
          state,
          Trigger.RATES,
          new Events() {
            @Override
            public void moved(State target, double rate) {
              next.accept(variant.after(state, target), rate);
            }

            @Override
            public boolean followsTag() {
              return variant.followsTag();
            }
          });
    } else if (renews) {
      starts(next);
    }
  }

  @Override
  public void copies(State state, ObjDoubleConsumer<State> next) {
    if (!isOver(state)) {
      variant.copies(rule, state, next);
    }
  }

  @Override
  public double nextChange(double time) {
    return periods.nextChange(time);
  }

  @Override
  public List<Integer> settingsFrom(double time) {
    return periods.settingsFrom(time);
  }

  @Override
  public void change(State state, List<Integer> settings, ObjDoubleConsumer<State> next) {
    if (isOver(state)) {
      next.accept(state, 1);
    } else {
      periods.change(
          parts,
          state,
          settings,
          (changed, chance) -> next.accept(variant.after(state, changed), chance));
    }
  }

  @Override
  public int level(State state) {
    return state.number();
  }

  @Override
  public int[] encode(State state) {
    return isOver(state) ? state.encode() : rule.encode(state);
  }

  @Override
  public State decode(int[] numbers) {
    return State.decode(numbers);
  }
}
