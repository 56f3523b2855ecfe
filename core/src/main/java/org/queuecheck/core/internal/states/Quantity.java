package org.queuecheck.core.internal.states;

import java.io.Serializable;
import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;

/**
 * What a declared measure of a state model means.
 *
 * @param <S> the states
 */
public sealed interface Quantity<S> extends Serializable {
  Measure measure();

  /** A quantity that is earned as time passes, in states or on events. */
  sealed interface Reward<S> extends Quantity<S> {
    /** What is earned per unit of time in a state. */
    default double in(S state) {
      return 0;
    }

    /** What is earned each time that an event happens. */
    default double on(String event) {
      return 0;
    }
  }

  /** The time average of a value. */
  record Average<S>(Measure measure, StateModel.Value<S> value) implements Reward<S> {
    @Override
    public double in(S state) {
      return States.evaluate(measure, value, state);
    }
  }

  /** How often some events happen. */
  record Frequency<S>(Measure measure, List<String> events) implements Reward<S> {
    @Override
    public double on(String event) {
      return events.contains(event) ? 1 : 0;
    }
  }

  /** The ratio of two rewards, given by their places among the rewards. */
  record Quotient<S>(Measure measure, int numerator, int denominator) implements Quantity<S> {}

  /** The mean time from the start to the first state in which a condition holds. */
  record Passage<S>(Measure measure, StateModel.Condition<S> condition) implements Quantity<S> {
    public boolean endsIn(S state) {
      return States.evaluate(measure, (S any) -> condition.holdsIn(any) ? 1 : 0, state) == 1;
    }
  }
}
