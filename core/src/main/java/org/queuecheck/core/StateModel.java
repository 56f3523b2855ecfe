package org.queuecheck.core;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.States;

/**
 * Any system, given by its transition diagram: a start state, and a rule that lists what can happen
 * in each state. It is immutable: each setting returns a changed copy.
 *
 * <pre>{@code
 * StateModel.of(0, (k, events) -> {
 *       events.atRate("arrive", 0.6).to(k + 1);
 *       if (k > 0) events.after("serve", Uniform.between(0, 2)).to(k - 1);
 *     })
 *     .average("present", k -> k);
 * }</pre>
 *
 * <p>Ask for a declared measure as {@link Measure#custom}, in the long run or {@link Measure#atTime
 * at a time}. The state space may be unlimited. The rule is checked when the model is simulated or
 * solved.
 *
 * @param <S> the states: immutable values with {@code equals} and {@code hashCode}, such as records
 */
public final class StateModel<S> implements Serializable {
  /**
   * Lists what can happen in a state. It must list the same every time, and may be called from
   * several threads at once.
   *
   * @param <S> the states
   */
  @FunctionalInterface
  public interface Rule<S> extends Serializable {
    void list(S state, Events<S> events);
  }

  /**
   * Takes the events of one state. Each needs a name of its own.
   *
   * @param <S> the states
   */
  public interface Events<S> {
    /** An event that happens at an exponential rate. A rate of 0 is no event. */
    Outcomes<S> atRate(String name, double rate);

    /**
     * An event that happens when a timer expires. The timer keeps running while its name is listed
     * in each new state, is cancelled when the name is not, and starts afresh after it has expired.
     * Its length is drawn when it starts. Timers that expire together do so in the order of
     * listing.
     */
    Outcomes<S> after(String name, Distribution time);
  }

  /**
   * Takes the states that an event leads to.
   *
   * @param <S> the states
   */
  public interface Outcomes<S> {
    /** The only next state. */
    void to(S next);

    /** One of several next states, whose probabilities must sum to 1. */
    Outcomes<S> to(double chance, S next);
  }

  /**
   * A number that depends on the state.
   *
   * @param <S> the states
   */
  @FunctionalInterface
  public interface Value<S> extends Serializable {
    double of(S state);
  }

  /**
   * A property that some states have.
   *
   * @param <S> the states
   */
  @FunctionalInterface
  public interface Condition<S> extends Serializable {
    boolean holdsIn(S state);
  }

  private static final String OWNER = "StateModel";

  static {
    Specification.grant(
        new Specification.Access() {
          @Override
          public <T> Specification<T> read(StateModel<T> model) {
            return model.specification;
          }

          @Override
          public <T> StateModel<T> wrap(Specification<T> content) {
            return new StateModel<>(content);
          }
        });
  }

  private final Specification<S> specification;

  private StateModel(Specification<S> specification) {
    this.specification = specification;
  }

  /** A model with no measures yet. */
  public static <S> StateModel<S> of(S start, Rule<S> rule) {
    return new StateModel<>(
        new Specification<>(
            Require.present(OWNER, "start", start),
            Require.present(OWNER, "rule", rule),
            List.of(),
            null));
  }

  /** Declares the long-run time average of a value. */
  public StateModel<S> average(String name, Value<S> value) {
    return plus(
        new Quantity.Average<>(Measure.custom(name), Require.present(OWNER, "value", value)));
  }

  /** Declares the long-run share of time in which a condition holds. */
  public StateModel<S> probability(String name, Condition<S> condition) {
    Require.present(OWNER, "condition", condition);
    return plus(
        new Quantity.Average<>(
            Measure.customShare(name), state -> condition.holdsIn(state) ? 1 : 0));
  }

  /** Declares how often any of these events happens, per unit of time. */
  public StateModel<S> frequency(String name, String... events) {
    Require.that(
        Require.present(OWNER, "events", events).length > 0,
        "StateModel: the frequency \"%s\" names no event. Name one or more.",
        name);
    return plus(
        new Quantity.Frequency<>(
            Measure.custom(name),
            Stream.of(events).map(event -> Require.name(OWNER, event)).distinct().toList()));
  }

  /** Declares the ratio of two averages, probabilities or frequencies that are already declared. */
  public StateModel<S> ratio(String name, String numerator, String denominator) {
    return plus(
        new Quantity.Quotient<>(
            Measure.custom(name),
            specification.rewardIndex(numerator),
            specification.rewardIndex(denominator)));
  }

  /** Declares the mean time from the start until a condition first holds. */
  public StateModel<S> meanTimeUntil(String name, Condition<S> condition) {
    return plus(
        new Quantity.Passage<>(
            Measure.custom(name), Require.present(OWNER, "condition", condition)));
  }

  /**
   * Says how near a state is to a rare event, so that a simulation can reach it by splitting. The
   * value is rounded down, and should rise in steps of about 1 towards the event, as a queue's
   * length does towards an overflow. It affects only the effort and not the expected result.
   */
  public StateModel<S> importance(Value<S> nearness) {
    return new StateModel<>(
        specification.withImportance(Require.present(OWNER, "nearness", nearness)));
  }

  /** The declared measures, in order. */
  public List<Measure> measures() {
    return specification.measures();
  }

  private StateModel<S> plus(Quantity<S> quantity) {
    return new StateModel<>(specification.plus(quantity));
  }

  /** The start state and the measures. The rule is code, and cannot be shown. */
  @Override
  public String toString() {
    return "StateModel.of("
        + States.text(specification.start())
        + ", rule) with the measures "
        + measures();
  }
}
