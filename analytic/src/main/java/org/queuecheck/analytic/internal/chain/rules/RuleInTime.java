package org.queuecheck.analytic.internal.chain.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.methods.Accuracy;
import org.queuecheck.analytic.internal.chain.methods.Evolution;
import org.queuecheck.analytic.internal.chain.methods.Masses;
import org.queuecheck.analytic.internal.chain.methods.RewardSums;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.Measure;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.StateGraph;

/**
 * A state model's figures in time, by uniformization.
 *
 * @param <S> the states
 */
public final class RuleInTime<S> {
  private final String method;
  private final Specification<S> model;
  private final StateGraph<S> graph;
  private final TimedRule<S> rule;
  private final Evolution<TimedState> evolution;
  private final Map<TimeSpan, RewardSums> sums = new HashMap<>();

  /** Takes the phases of each timer's distribution. */
  public RuleInTime(
      String method, Specification<S> model, Function<Distribution, Phases> phases, Budget budget) {
    this.method = method;
    this.model = model.checkedInTime();
    graph = StateGraph.withDeadEnds(model);
    rule = new TimedRule<>(graph, new TimerCodes(graph, phases.andThen(Optional::of)));
    evolution = new Evolution<>(rule, budget, new Accuracy(1e-14, 0));
  }

  /** Empty for a measure without a time, or one that is not declared. */
  public Optional<Answer> find(Measure measure) {
    return measure
        .time()
        .flatMap(
            span ->
                model
                    .find(measure.longRun())
                    .map(
                        quantity -> {
                          RewardSums found = sums.computeIfAbsent(span, this::tally);
                          return quantity instanceof Quantity.Quotient<S> quotient
                              ? found
                                  .get(quotient.numerator())
                                  .over(found.get(quotient.denominator()))
                              : found.get(model.rewards().indexOf(quantity));
                        }))
        .flatMap(amount -> amount.answer(method));
  }

  private RewardSums tally(TimeSpan span) {
    Masses masses = evolution.during(span);
    List<Quantity.Reward<S>> rewards = model.rewards();
    var found = new RewardSums(rewards.size(), masses.accuracy());
    var counter =
        new TimedRule.Listener() {
          @Override
          public void moved(TimedState next, double weight) {}

          @Override
          public void fired(String event, double weight) {
            for (int i = 0; i < rewards.size(); i++) {
              found.add(i, weight * rewards.get(i).on(event));
            }
          }
        };
    masses
        .over(evolution.space())
        .forEach(
            (state, share, expiries) -> {
              found.beginState(share);
              for (int i = 0; i < rewards.size(); i++) {
                found.add(i, rewards.get(i).in(graph.state(state.index())));
              }
              rule.report(state, false, counter);
            });
    // What was dropped may have been the only probability that earns a reward.
    found.beginState(0);
    IntStream.range(0, rewards.size()).forEach(i -> found.add(i, 1));
    return found;
  }
}
