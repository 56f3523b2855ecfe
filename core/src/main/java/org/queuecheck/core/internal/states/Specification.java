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
  public interface Reader {
    <S> Specification<S> read(StateModel<S> model);
  }

  private static volatile @Nullable Reader reader;

  private final S start;
  private final StateModel.Rule<S> rule;
  private final List<Quantity<S>> quantities;
  private final StateModel.@Nullable Value<S> importance;
  private transient volatile boolean checked;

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
  public static void readWith(Reader given) {
    reader = given;
  }

  public static <S> Specification<S> of(StateModel<S> model) {
    return requireNonNull(reader).read(model);
  }

  /** Looks for mistakes in the rule, unless that has been done. */
  public Specification<S> checked() {
    if (!checked) {
      new RuleCheck<>(this).run();
      checked = true;
    }
    return this;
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
    return find(measure).map(Quantity::measure).orElse(measure);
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
