package org.queuecheck.analytic.internal.chain.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Measure;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;

/**
 * One diagram of a state model, solved: that of its long run, or that of one passage. A passage is
 * begun again whenever it ends, and its mean is the reciprocal of how often that happens.
 *
 * @param <S> the states
 */
public final class RuleChains<S> implements Solution {
  private final String method;
  private final Specification<S> model;
  private final Optional<Quantity.Passage<S>> passage;
  private final Widening<S> chains;

  RuleChains(
      String method,
      RuleDiagram<S> diagram,
      Function<Distribution, Optional<Phases>> phases,
      Budget budget,
      boolean exact) {
    this.method = method;
    model = diagram.model();
    passage = diagram.passage();
    chains =
        new Widening<>(
            diagram.graph(),
            new TimerCodes(diagram.graph(), phases),
            passage.isPresent() ? List.of() : model.rewards(),
            budget,
            exact);
  }

  /** The shares of time by the fewest events from the start. */
  public List<Double> distribution() {
    return chains.last().distribution();
  }

  /** The cost of the last chain, in multiplications or their equivalent. */
  public double work() {
    return chains.last().work();
  }

  /** The share of time in which one event can start several general timers. */
  public double jointStarts() {
    return chains.last().jointStarts();
  }

  @Override
  public synchronized Optional<Answer> find(Measure measure) {
    if (passage.isEmpty()) {
      return model.find(measure).flatMap(this::amountOf).flatMap(amount -> amount.answer(method));
    }
    Optional<Answer> mean =
        chains.neverArrives()
            ? Optional.empty()
            : chains.sum(0).flatMap(ends -> new Amount(1, 0).over(ends).answer(method));
    return (chains.neverArrives()
            ? Optional.of(Answer.exact(method, Double.POSITIVE_INFINITY, 0))
            : mean)
        .filter(any -> passage.get().measure().equals(measure));
  }

  private Optional<Amount> amountOf(Quantity<S> quantity) {
    if (quantity instanceof Quantity.Quotient<S> quotient) {
      return chains
          .sum(quotient.numerator())
          .flatMap(above -> chains.sum(quotient.denominator()).map(above::over));
    }
    int index = model.rewards().indexOf(quantity);
    return index < 0
        ? Optional.empty()
        : chains
            .sum(index)
            .map(
                sum ->
                    quantity.measure().isShare()
                        ? new Amount(Math.min(1, sum.value()), sum.error())
                        : sum);
  }
}
