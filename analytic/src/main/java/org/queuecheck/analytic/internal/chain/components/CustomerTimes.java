package org.queuecheck.analytic.internal.chain.components;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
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
import org.queuecheck.core.Breakdowns;
import org.queuecheck.core.Feature;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;

/**
 * The tails and quantiles of waits and response times. An admitted customer is tagged in the state
 * that it finds, and followed until it is absorbed.
 */
final class CustomerTimes {
  /** Whose time, at which station or from end to end. */
  private record Subject(int station, int flow, boolean waitOnly) {}

  private final String method;
  private final Parts parts;
  private final SteadyState<State> steady;
  private final Rewards rewards;
  private final Budget budget;
  private final Map<Subject, Optional<Tail>> tails = new HashMap<>();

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
    Model model = parts.model();
    var subject =
        new Subject(
            model.isNetwork() ? measure.station().map(model::stationIndex).orElse(Rewards.ALL) : 0,
            measure.flow().map(model::flowIndex).orElse(Rewards.ALL),
            measure.kind() != Measure.Kind.RESPONSE_QUANTILE);
    double argument = measure.arguments()[0];
    return tails
        .computeIfAbsent(subject, this::follow)
        .flatMap(
            tail ->
                measure.kind() == Measure.Kind.WAIT_TAIL
                    ? tail.at(argument)
                    : new TailQuantiles(tail::at, tail.absorption.stepTime()).at(argument));
  }

  private Optional<Tail> follow(Subject subject) {
    try {
      return isInOnePiece(subject) ? Optional.of(new Tail(subject)) : Optional.empty();
    } catch (DeclinedException tooLarge) {
      return Optional.empty();
    }
  }

  /** A wait that is spread over visits or interruptions is no time to absorption. */
  private boolean isInOnePiece(Subject subject) {
    if (subject.station() != Rewards.ALL && entersSeveralAtOnce()) {
      return false;
    }
    if (!subject.waitOnly()) {
      // A family draws a customer's service without regard to its flow.
      return subject.flow() == Rewards.ALL
          || parts.families().areServedAlike(parts.model(), subject.flow());
    }
    if (subject.station() == Rewards.ALL) {
      return false;
    }
    StationRule rule = parts.at(subject.station());
    return (subject.flow() == Rewards.ALL
                ? rule.kinds.all()
                : rule.kinds.of(subject.flow()).stream())
            .noneMatch(rule::canBePreempted)
        && rule.station.breakdowns().stream()
            .allMatch(how -> how.interruption() == Breakdowns.Interruption.LOSE);
  }

  /** Customers who come from other stations in one instant cannot be tagged one by one. */
  private boolean entersSeveralAtOnce() {
    Model model = parts.model();
    Set<Feature> features = model.features();
    boolean returns =
        model.flows().stream()
            .flatMap(flow -> model.routeOf(flow).links().stream())
            .anyMatch(link -> position(link.to()) <= position(link.from()));
    return model.isNetwork()
        && (features.contains(Feature.GROUP_SERVICE)
            || (features.contains(Feature.BLOCKING)
                && (returns || features.contains(Feature.MEMORY))));
  }

  /** A station's place in the model's list, and -1 for a junction. */
  private int position(String name) {
    return parts.model().stations().stream().map(Station::name).toList().indexOf(name);
  }

  private final class Tail {
    private final Absorption absorption;
    private final Amount admitted;

    Tail(Subject subject) {
      admitted = rewards.get(Reward.ADMITTED, subject.station(), subject.flow());
      Decline.unless(admitted.value() > 0, "nobody is admitted");
      var stay = new TaggedStay(parts, subject.station(), subject.waitOnly());
      var space = StateSpace.explore(stay, budget);
      var starts = new HashMap<Integer, Double>();
      var rule = new ModelRule(parts);
      steady.forEach(
          (state, share, expiries) -> {
            if (state.takesTime()) {
              new Tagger(
                      subject,
                      (next, rate) ->
                          starts.merge(
                              space.indexOf(next), share * rate / admitted.value(), Double::sum))
                  .tagEach(rule, state, Trigger.RATES);
            }
            if (expiries != 0) {
              new Tagger(
                      subject,
                      (next, chance) ->
                          starts.merge(
                              space.indexOf(next),
                              expiries * chance / admitted.value(),
                              Double::sum))
                  .tagEach(rule, state, Trigger.EXPIRY);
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

  /** Lists a state's transitions once for each member of a batch, with that member tagged. */
  private static final class Tagger implements Events {
    private final Subject subject;
    private final ObjDoubleConsumer<State> next;
    private int member;
    private int lastMember;

    Tagger(Subject subject, ObjDoubleConsumer<State> next) {
      this.subject = subject;
      this.next = next;
    }

    void tagEach(ModelRule rule, State state, Trigger trigger) {
      for (member = 0; member <= lastMember; member++) {
        rule.report(state, trigger, this);
      }
    }

    @Override
    public void moved(State target, double rate) {
      next.accept(target, rate);
    }

    @Override
    public boolean tags(int station, int flow, int earlier) {
      boolean counts =
          (subject.flow() == Rewards.ALL || flow == subject.flow())
              && (subject.station() == Rewards.ALL
                  ? earlier != State.NONE
                  : station == subject.station());
      lastMember = Math.max(lastMember, counts ? earlier : 0);
      return counts && member == Math.max(0, earlier);
    }
  }
}
