package org.queuecheck.core.internal.states;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Text;

/** One call of a user's rule. It takes the events of a state, and checks each. */
final class Listing<S> implements StateModel.Events<S> {
  private static final double SUM_TOLERANCE = 1e-9;
  private static final int MOST_OUTCOMES = 100_000;
  private static final int FEW = 16;

  private final S state;
  private final int hash;
  private final List<Entry> entries = new ArrayList<>(4);
  private int outcomes;

  /** A mistake that has its message already, and must not be wrapped as the rule's own failure. */
  private @Nullable RuntimeException refusal;

  /** Calls the rule. */
  Listing(StateModel.Rule<S> rule, S state) {
    this.state = state;
    hash = state.hashCode();
    try {
      rule.list(state, this);
    } catch (RuntimeException | StackOverflowError | AssertionError thrown) {
      if (thrown instanceof UnsupportedOperationException) {
        throw States.failure(
            state,
            "the rule" + progress() + ", perhaps in changing a state that it should copy,",
            thrown);
      }
      throw refusal != null ? refusal : States.failure(state, "the rule" + progress(), thrown);
    }
    requireUnchanged();
  }

  /** The names of all events, those with a rate of 0 too. */
  Stream<String> names() {
    return entries.stream().map(entry -> entry.name);
  }

  /** The events that can happen, with each timer's distribution as a function gives it. */
  List<Event<S>> events(UnaryOperator<Distribution> laws) {
    var events = new ArrayList<Event<S>>(entries.size());
    Collection<String> names =
        entries.size() > FEW ? new HashSet<>() : new ArrayList<>(entries.size());
    double total = 0;
    for (Entry entry : entries) {
      if (entry.canHappen()) {
        if (names.contains(entry.name)) {
          throw refuse(
              entry.name,
              "is listed twice. Give each event its own name, or one event several outcomes with"
                  + " to(chance, state).");
        }
        total += entry.rate;
        if (Double.isInfinite(total)) {
          throw refuse(
              entry.name,
              "takes the sum of the rates past the range of a double. Choose a smaller time unit.");
        }
        names.add(entry.name);
        events.add(entry.finish(laws));
      }
    }
    return events;
  }

  @Override
  public StateModel.Outcomes<S> atRate(String name, double rate) {
    if (!(rate >= 0 && rate < Double.POSITIVE_INFINITY)) {
      throw refuse(name, "has the rate " + Text.number(rate) + ". Give a finite rate, 0 or above.");
    }
    return add(name, rate, null);
  }

  @Override
  public StateModel.Outcomes<S> after(String name, @Nullable Distribution time) {
    if (time == null || !(time.mean() >= 0 && Double.isFinite(time.mean()))) {
      throw refuse(
          name, "has the time " + time + ". Give a distribution with a finite mean, 0 or above.");
    }
    return add(name, 0, time);
  }

  private Entry add(@Nullable String name, double rate, @Nullable Distribution time) {
    if (name == null || name.isBlank()) {
      throw refuse(String.valueOf(name), "has no name. Give it one.");
    }
    count(name);
    var entry = new Entry(name, rate, time);
    entries.add(entry);
    return entry;
  }

  private void count(String event) {
    if (++outcomes > MOST_OUTCOMES) {
      throw refuse(
          event,
          "takes the state past "
              + Text.count(MOST_OUTCOMES)
              + " events and outcomes. List fewer.");
    }
  }

  private String progress() {
    return entries.isEmpty()
        ? ""
        : ", at or after the event \"" + entries.get(entries.size() - 1).name + "\",";
  }

  private void requireUnchanged() {
    if (state.hashCode() != hash) {
      refusal =
          States.mistake(
              state,
              "the rule"
                  + progress()
                  + " has changed the state that it was given. States must be immutable: build a"
                  + " new one.");
      throw refusal;
    }
  }

  private RuntimeException refuse(String event, String problem) {
    refusal = States.mistake(state, "the event \"" + event + "\" " + problem);
    return refusal;
  }

  private final class Entry implements StateModel.Outcomes<S> {
    private final String name;
    private final double rate;
    private final @Nullable Distribution time;
    private final List<Event.Outcome<S>> targets = new ArrayList<>(1);
    private double sum;

    Entry(String name, double rate, @Nullable Distribution time) {
      this.name = name;
      this.rate = rate;
      this.time = time;
    }

    @Override
    public void to(S next) {
      to(1, next);
    }

    @Override
    @SuppressWarnings(
        "ReferenceEquality") // only the very same object can have been changed and passed on
    public StateModel.Outcomes<S> to(double chance, @Nullable S next) {
      count(name);
      if (!canHappen() || chance == 0) {
        return this;
      }
      if (!(chance > 0 && chance <= 1 + SUM_TOLERANCE)) {
        throw refuse(
            name,
            "has an outcome with the chance "
                + Text.number(chance)
                + ". Give a number from 0 to 1.");
      }
      if (next == null) {
        throw refuse(name, "leads to null. Give a state.");
      }
      if (next == state) {
        requireUnchanged();
      }
      sum += chance;
      targets.add(new Event.Outcome<>(chance, next));
      return this;
    }

    boolean canHappen() {
      return rate > 0 || time != null;
    }

    Event<S> finish(UnaryOperator<Distribution> laws) {
      if (targets.isEmpty()) {
        throw refuse(name, "leads nowhere. Add to(state).");
      }
      if (Math.abs(sum - 1) > SUM_TOLERANCE) {
        throw refuse(
            name, "has chances that sum to " + Text.rounded(sum, 12) + ". Make them sum to 1.");
      }
      if (sum != 1) {
        targets.replaceAll(target -> new Event.Outcome<>(target.chance() / sum, target.next()));
      }
      return new Event<>(name, rate, time == null ? null : laws.apply(time), targets);
    }
  }
}
