package org.queuecheck.core.internal.states;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.internal.Require;

/**
 * The content of a state model.
 *
 * @param <S> the states
 */
public final class Specification<S> implements Serializable {
  /** Lets the other modules read a state model's content, which stays out of its public methods. */
  public interface Access {
    <S> Specification<S> read(StateModel<S> model);

    <S> StateModel<S> wrap(Specification<S> content);
  }

  private static volatile @Nullable Access access;

  private final S start;
  private final StateModel.Rule<S> rule;
  private final List<Quantity<S>> quantities;
  private final StateModel.@Nullable Value<S> importance;
  private transient volatile boolean checked;
  private transient volatile boolean checkedInTime;

  public Specification(
      S start,
      StateModel.Rule<S> rule,
      List<Quantity<S>> quantities,
      StateModel.@Nullable Value<S> importance) {
    this.start = start;
    this.rule = rule;
    this.quantities = quantities;
    this.importance = importance;
  }

  /** Called once, by {@link StateModel}. */
  public static void grant(Access given) {
    access = given;
  }

  public static <S> Specification<S> of(StateModel<S> model) {
    return requireNonNull(access).read(model);
  }

  /** Looks for mistakes in the rule, and for what rules out a steady state that it needs. */
  public Specification<S> checked() {
    if (!checked) {
      new RuleCheck<>(this, false).run();
      checked = true;
    }
    return this;
  }

  /**
   * Looks only for the mistakes that would spoil figures in time. The system may come to an end.
   */
  public Specification<S> checkedInTime() {
    if (!checked && !checkedInTime) {
      new RuleCheck<>(this, true).run();
      checkedInTime = true;
    }
    return this;
  }

  /** The model with only its passages, which need no steady state. */
  public Specification<S> withPassagesOnly() {
    return new Specification<>(start, rule, List.copyOf(passages()), importance);
  }

  public StateModel<S> asModel() {
    return requireNonNull(access).wrap(this);
  }

  public S start() {
    return start;
  }

  StateModel.Rule<S> rule() {
    return rule;
  }

  public Optional<StateModel.Value<S>> importance() {
    return Optional.ofNullable(importance);
  }

  public List<Measure> measures() {
    return quantities.stream().map(Quantity::measure).toList();
  }

  /** The averages, probabilities and frequencies. Without any, the model needs no steady state. */
  public List<Quantity.Reward<S>> rewards() {
    return quantities.stream()
        .flatMap(
            quantity ->
                quantity instanceof Quantity.Reward<S> reward ? Stream.of(reward) : Stream.empty())
        .toList();
  }

  public List<Quantity.Passage<S>> passages() {
    return quantities.stream()
        .flatMap(
            quantity ->
                quantity instanceof Quantity.Passage<S> passage
                    ? Stream.of(passage)
                    : Stream.empty())
        .toList();
  }

  public Optional<Quantity<S>> find(Measure measure) {
    return quantities.stream().filter(quantity -> quantity.measure().equals(measure)).findFirst();
  }

  /**
   * Refuses a built-in measure, and otherwise returns the measure as it was declared, if it was.
   */
  public Measure resolve(Measure measure) {
    Require.that(
        Require.present("Measure", "measure", measure).kind() == Measure.Kind.CUSTOM,
        "Measure: %s means nothing for a StateModel. Use Measure.custom with one of %s.",
        measure,
        measures());
    Optional<Quantity<S>> declared = find(measure.longRun());
    Require.that(
        measure.time().isEmpty() || declared.filter(Quantity.Passage.class::isInstance).isEmpty(),
        "Measure: %s is the time of a whole passage, and has no value at a time. Leave the time"
            + " out.",
        measure.longRun());
    Measure plain = declared.map(Quantity::measure).orElse(measure.longRun());
    return measure
        .time()
        .map(
            span ->
                span.isInstant()
                    ? plain.atTime(span.from())
                    : plain.between(span.from(), span.to()))
        .orElse(plain);
  }

  /** The place among the rewards of the one with this name. */
  public int rewardIndex(String name) {
    List<Measure> known = rewards().stream().map(Quantity::measure).toList();
    int index = known.indexOf(Measure.custom(name));
    Require.that(
        index >= 0,
        "StateModel: \"%s\" is no average, probability or frequency. Declare it before the ratio,"
            + " or use one of %s.",
        name,
        known);
    return index;
  }

  public Specification<S> plus(Quantity<S> quantity) {
    Require.that(
        find(quantity.measure()).isEmpty(),
        "StateModel: two measures are named \"%s\". Give each its own name.",
        quantity.measure());
    return new Specification<>(
        start, rule, Stream.concat(quantities.stream(), Stream.of(quantity)).toList(), importance);
  }

  public Specification<S> withImportance(StateModel.Value<S> nearness) {
    return new Specification<>(start, rule, quantities, nearness);
  }
}
