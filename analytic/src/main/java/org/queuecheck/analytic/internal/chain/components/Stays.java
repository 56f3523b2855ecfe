package org.queuecheck.analytic.internal.chain.components;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Changes;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.methods.Accuracy;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.Evolution;
import org.queuecheck.analytic.internal.chain.methods.Masses;
import org.queuecheck.analytic.internal.chain.methods.SmoothIntegral;
import org.queuecheck.analytic.internal.chain.space.LazySpace;
import org.queuecheck.core.Measure;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.internal.Measures;

/**
 * The waits and response times of the customers who arrive in a window, or of one more who would
 * arrive at an instant. An admitted customer is a tagged copy of the state that it finds, and the
 * copies evolve beside the model's own probabilities.
 */
final class Stays implements ScheduledRule.Variant {
  /** The share of the customers who may still be there when the following stops. */
  private static final double GONE = 1e-14;

  private final Parts parts;
  private final Tagged subject;
  private final TaggedStay stay;
  private final Changes changes;
  private final Evolution<State> evolution;
  private final LazySpace<State> space;
  private final int over;
  private final Map<Integer, Boolean> tagged = new HashMap<>();
  private final Map<Integer, IntFunction<LazySpace.Row>> newcomers = new HashMap<>();
  private final Map<TimeSpan, Lived> lived = new HashMap<>();

  /** What the customers of one time have in all: their number, waits, stays and abandonments. */
  record Lived(Amount admitted, Amount waited, Amount stayed, Amount abandoned) {}

  Stays(Parts parts, Tagged subject, Function<ScheduledRule.Variant, Evolution<State>> evolutions) {
    this.parts = parts;
    this.subject = subject;
    stay = new TaggedStay(parts, subject);
    changes = new Changes(parts.model());
    evolution = evolutions.apply(this);
    space = evolution.space();
    over = space.indexOf(ScheduledRule.OVER);
  }

  @Override
  public State after(State before, State next) {
    return hasTag(before) ? stay.reduced(next) : next;
  }

  @Override
  public boolean followsTag() {
    return subject.station() == Rewards.ALL;
  }

  @Override
  public void copies(ModelRule rule, State state, ObjDoubleConsumer<State> next) {
    if (!hasTag(state)) {
      subject.tagEach(rule, state, Trigger.RATES, (target, rate) -> enter(target, rate, next));
    }
  }

  /** Follows the customers of a measure's time to their end. */
  Lived lived(Measure measure) {
    return lived.computeIfAbsent(measure.time().orElseThrow(), span -> follow(measure, span));
  }

  private Lived follow(Measure measure, TimeSpan span) {
    Evolution.Stretch window =
        span.isInstant()
            ? new Evolution.Stretch(newcomer(measure), Masses.NONE)
            : evolution.run(evolution.at(span.from()), span.from(), span.to(), true);
    // Probability that was dropped would have sent customers too.
    double scale = 1 + window.end().norm();
    Masses all = withError(window.end().where(state -> state == over || isTagged(state)), scale);
    Masses spent = withError(window.spent().where(this::isTagged), scale);
    Masses staying = all.where(this::isTagged);
    double time = span.to();
    for (double length = stepTime(staying); staying.norm() > GONE * all.norm(); length *= 1.5) {
      Decline.unless(length < 1e200, "some customers never leave");
      Evolution.Stretch more = evolution.run(staying, time, time + length, false);
      staying = more.end().where(this::isTagged);
      spent = spent.plus(more.spent().where(this::isTagged));
      time += length;
    }
    Masses whole =
        spent.withFurther(
            new Accuracy(
                0, 100 * (staying.norm() + staying.accuracy().absolute()) * (time - span.from())));
    return new Lived(
        all.sum(state -> 1),
        whole.sum(state -> inLine(state, false)),
        whole.sum(state -> 1),
        whole.sum(state -> inLine(state, true)));
  }

  /**
   * The share of the admitted customers of a measure's time whose stay lasts longer than a limit.
   */
  Amount tail(Measure measure, double limit) {
    TimeSpan span = measure.time().orElseThrow();
    if (span.isInstant()) {
      Masses entered = newcomer(measure);
      return staying(entered, span.from(), limit).over(entered.sum(state -> 1));
    }
    double[] cuts =
        DoubleStream.concat(
                DoubleStream.of(span.from(), span.to()),
                Arrays.stream(changes.between(span.from(), span.to() + limit))
                    .flatMap(change -> DoubleStream.of(change, change - limit)))
            .filter(time -> time >= span.from() && time <= span.to())
            .distinct()
            .sorted()
            .toArray();
    Amount admitted = Amount.ZERO;
    Amount longer = Amount.ZERO;
    for (int i = 1; i < cuts.length; i++) {
      double length = cuts[i] - cuts[i - 1];
      double middle = cuts[i - 1] + length / 2;
      Masses entered =
          evolution.during(new TimeSpan(cuts[i - 1], cuts[i])).through(space::copies).times(length);
      admitted = admitted.plus(entered.sum(state -> 1));
      boolean meetsChange =
          changes.after(middle) < middle + limit && length > Evolution.TIE * middle;
      longer =
          longer.plus(
              meetsChange
                  ? acrossChange(cuts[i - 1], cuts[i], limit, entered.norm())
                  : staying(entered, middle, limit));
    }
    return longer.over(admitted);
  }

  /** Where the schedule changes during a stay, it matters when in the piece a customer arrives. */
  private Amount acrossChange(double from, double to, double limit, double admitted) {
    return SmoothIntegral.of(
        time -> staying(evolution.at(time).through(space::copies), time, limit),
        from,
        to,
        1e-10 * admitted);
  }

  /** The time that one step takes on average, as a scale for searches. */
  double stepTime(Masses masses) {
    double rate = masses.sum(state -> Arrays.stream(space.rates(state).values()).sum()).value();
    return rate > 0 ? masses.norm() / rate : 1;
  }

  private Amount staying(Masses entered, double time, double limit) {
    return evolution
        .run(entered.where(this::isTagged), time, time + limit, false)
        .end()
        .sum(state -> state == over ? 0 : 1);
  }

  private Masses newcomer(Measure measure) {
    double[] weights = Measures.newcomer(parts.model(), measure);
    Masses found = evolution.at(measure.time().orElseThrow().from());
    return IntStream.range(0, weights.length)
        .filter(flow -> weights[flow] > 0)
        .mapToObj(
            flow ->
                found
                    .through(
                        newcomers.computeIfAbsent(
                            flow,
                            key ->
                                space.rows(
                                    (state, next) ->
                                        new Newcomer(parts, subject.station(), flow)
                                            .enter(
                                                state,
                                                (target, chance) -> enter(target, chance, next)),
                                    true)))
                    .times(weights[flow]))
        .reduce(Masses.NONE, Masses::plus);
  }

  private void enter(State target, double rate, ObjDoubleConsumer<State> next) {
    if (hasTag(target)) {
      next.accept(stay.reduced(target), rate);
    }
  }

  /** How many tagged customers wait in a state, or else the rate at which they abandon. */
  private double inLine(int index, boolean abandoning) {
    State state = space.state(index);
    double sum = 0;
    for (int station = 0; station < parts.stations().size(); station++) {
      Customers customers = parts.at(station).customers;
      Runs line = state.at(station).line();
      for (int run = 0; run < line.runs(); run++) {
        Customer customer = customers.get(line.code(run));
        if (Marks.isTagged(customer.mark()) && !(abandoning && customer.clock().started)) {
          sum += abandoning ? customers.exitRate(line, run, Trigger.RATES) : line.count(run);
        }
      }
    }
    return sum;
  }

  private static Masses withError(Masses masses, double factor) {
    return masses.withFurther(new Accuracy(0, factor * masses.accuracy().absolute()));
  }

  private boolean isTagged(int state) {
    return tagged.computeIfAbsent(state, key -> key != over && hasTag(space.state(key)));
  }

  private boolean hasTag(State state) {
    return parts.countMarked(state, Marks::isTagged) > 0;
  }
}
