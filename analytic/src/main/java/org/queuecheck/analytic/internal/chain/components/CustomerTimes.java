package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.TailQuantiles;
import org.queuecheck.analytic.internal.chain.methods.Absorption;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.StateSpace;
import org.queuecheck.core.Measure;

/**
 * The tails and quantiles of waits and response times. An admitted customer is tagged in the state
 * that it finds, and followed until it is absorbed.
 */
final class CustomerTimes {
  private final String method;
  private final Parts parts;
  private final SteadyState<State> steady;
  private final Rewards rewards;
  private final Budget budget;
  private final Map<Tagged, Optional<Tail>> tails = new HashMap<>();

  CustomerTimes(
      String method, Parts parts, SteadyState<State> steady, Rewards rewards, Budget budget) {
    this.method = method;
    this.parts = parts.withWholeSteps();
    this.steady = steady;
    this.rewards = rewards;
    this.budget = budget;
  }

  static boolean gives(Measure measure) {
    return switch (measure.kind()) {
      case WAIT_TAIL, WAIT_QUANTILE, RESPONSE_QUANTILE -> true;
      default -> false;
    };
  }

  Optional<Answer> find(Measure measure) {
    Tagged subject =
        Tagged.of(parts.model(), measure, measure.kind() != Measure.Kind.RESPONSE_QUANTILE);
    double argument = measure.arguments()[0];
    return tails
        .computeIfAbsent(subject, this::follow)
        .flatMap(
            tail ->
                measure.kind() == Measure.Kind.WAIT_TAIL
                    ? tail.at(argument)
                    : new TailQuantiles(tail::at, tail.absorption.stepTime()).at(argument));
  }

  private Optional<Tail> follow(Tagged subject) {
    try {
      return subject.isInOnePiece(parts) ? Optional.of(new Tail(subject)) : Optional.empty();
    } catch (DeclinedException tooLarge) {
      return Optional.empty();
    }
  }

  private final class Tail {
    private final Absorption absorption;
    private final Amount admitted;

    Tail(Tagged subject) {
      admitted = rewards.get(Reward.ADMITTED, subject.station(), subject.flow());
      Decline.unless(admitted.value() > 0, "nobody is admitted");
      var stay = new TaggedStay(parts, subject);
      var space = StateSpace.explore(stay, budget);
      var starts = new HashMap<Integer, Double>();
      var rule = new ModelRule(parts);
      steady.forEach(
          (state, share, expiries) -> {
            if (state.takesTime()) {
              subject.tagEach(
                  rule,
                  state,
                  Trigger.RATES,
                  (next, rate) ->
                      starts.merge(
                          space.indexOf(next), share * rate / admitted.value(), Double::sum));
            }
            if (expiries != 0) {
              subject.tagEach(
                  rule,
                  state,
                  Trigger.EXPIRY,
                  (next, chance) ->
                      starts.merge(
                          space.indexOf(next), expiries * chance / admitted.value(), Double::sum));
            }
          });
      space.complete();

      absorption =
          new Absorption(
              space,
              IntStream.range(0, space.size())
                  .mapToDouble(state -> starts.getOrDefault(state, 0.0))
                  .toArray());
    }

    Optional<Answer> at(double time) {
      double relative = steady.accuracy().relative();
      double further = Math.max(0, admitted.error() / admitted.value() - relative);
      return absorption.survival(time).stream()
          .mapToObj(
              chance ->
                  new Amount(
                      chance,
                      2 * (relative * Math.abs(chance) + further) + absorption.error(time, chance)))
          .findFirst()
          .flatMap(amount -> amount.answer(method));
    }
  }
}
