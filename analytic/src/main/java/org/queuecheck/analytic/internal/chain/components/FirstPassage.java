package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.methods.Accuracy;
import org.queuecheck.analytic.internal.chain.methods.Amount;
import org.queuecheck.analytic.internal.chain.methods.Evolution;
import org.queuecheck.analytic.internal.chain.methods.Masses;
import org.queuecheck.analytic.internal.chain.methods.PeriodicState;
import org.queuecheck.analytic.internal.chain.methods.RewardSums;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;
import org.queuecheck.analytic.internal.chain.space.StateSpace;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Traffic;

/** The mean time until some number is present, as the time to absorption. */
final class FirstPassage implements ScheduledRule.Variant {
  private static final double SETTLED = 1e-9;
  private static final Amount ENDLESS = new Amount(Double.POSITIVE_INFINITY, 0);

  private final Parts parts;
  private final Budget budget;
  private final int station;
  private final int flow;
  private final int number;
  private final Evolution<State> evolution;
  private final int over;

  FirstPassage(Parts parts, Measure measure, Budget budget) {
    this.parts = parts;
    this.budget = budget;
    station = measure.station().map(parts.model()::stationIndex).orElse(Rewards.ALL);
    flow = measure.flow().map(parts.model()::flowIndex).orElse(Rewards.ALL);
    number = (int) measure.arguments()[0];
    evolution =
        new Evolution<>(
            new ScheduledRule(parts, Start.of(parts), this), budget, new Accuracy(1e-14, 0));
    over = evolution.space().indexOf(ScheduledRule.OVER);
  }

  @Override
  public State after(State before, State next) {
    int present =
        station == Rewards.ALL && parts.hasForks() ? -(int) parts.spareCopies(next, flow) : 0;
    for (int place = 0; place < parts.stations().size(); place++) {
      Customers customers = parts.at(place).customers;
      if (station == Rewards.ALL || station == place) {
        present +=
            next.at(place)
                .countWhere(code -> flow == Rewards.ALL || customers.kind(code).family() == flow);
      }
    }
    return present >= number ? ScheduledRule.OVER : next;
  }

  /** It is infinite if the number may never be reached. */
  Amount mean() {
    Model model = parts.model();
    Masses start = evolution.at(0).where(state -> state != over);
    if (start.size() == 0) {
      return Amount.ZERO;
    }
    if (model.stations().stream().mapToLong(Station::presentAtStart).sum() < number
        && model.flows().stream()
            .allMatch(each -> !each.isClosed() && Traffic.offeredRate(each) == 0)) {
      return ENDLESS;
    }
    double settled =
        Schedules.of(model)
            .filter(schedule -> schedule.cycle().isEmpty())
            .flatMapToDouble(schedule -> Arrays.stream(schedule.starts()))
            .max()
            .orElse(0);
    Evolution.Stretch early = evolution.run(start, 0, settled, false);
    Masses left = early.end().where(state -> state != over);
    OptionalDouble cycle = Schedules.commonCycle(model);
    return timeIn(early)
        .plus(
            left.size() == 0
                ? Amount.ZERO
                : cycle.isPresent()
                    ? byCycles(left, settled, cycle.getAsDouble())
                    : atConstantRates(left));
  }

  private Amount timeIn(Evolution.Stretch stretch) {
    return stretch.spent().sum(state -> state == over ? 0 : 1);
  }

  /**
   * In the end, each cycle absorbs the same share of what is left, and the rest is a geometric
   * series.
   */
  private Amount byCycles(Masses start, double from, double cycle) {
    Masses left = start;
    Amount sum = Amount.ZERO;
    double before = Double.NaN;
    Masses shapeBefore = Masses.NONE;
    for (long count = 1; ; count++) {
      Evolution.Stretch stretch = evolution.run(left, from, from + cycle, false);
      left = stretch.end().where(state -> state != over);
      sum = sum.plus(timeIn(stretch));
      if (Long.bitCount(count) == 1) {
        Amount absorbed = stretch.end().sum(state -> state == over ? 1 : 0);
        Amount whole =
            left.norm() < 1e-13
                ? sum.plus(new Amount(0, 1e-11 * sum.value()))
                : sum.plus(timeIn(stretch).times(left.sum(state -> 1)).over(absorbed));
        double step = Math.abs(whole.value() - before);
        Masses shape = left.norm() < 1e-13 ? Masses.NONE : left.times(1 / left.norm());
        if (whole.error() < 1e-3 * whole.value()
            && step <= SETTLED * whole.value() + whole.error()
            && !PeriodicState.isFilling(shapeBefore, shape)) {
          return whole.plus(new Amount(0, 2 * step));
        }
        Decline.unless(
            count < 1024 || absorbed.value() > 1e3 * absorbed.error(),
            "under a repeating schedule, so rare a passage is out of its reach");
        before = whole.value();
        shapeBefore = shape;
      }
    }
  }

  /** What the passage does not limit, such as another station, is cut ever higher. */
  private Amount atConstantRates(Masses start) {
    Amount before = ENDLESS;
    int statesBefore = 0;
    for (double margin = 8; ; margin *= 2) {
      double cut = number + parts.largestBatch() + margin;
      StateSpace<State> space =
          StateSpace.explore(
              renewal(parts.cutAt(parts.cuts().at(dimension -> cut)), start), budget);
      boolean whole = space.size() == statesBefore;
      Amount mean = allArrive(space) ? cycleTime(space, start) : ENDLESS;
      double step = Math.abs(mean.value() - before.value());
      if (whole || (Double.isFinite(step) && step <= SETTLED * mean.value())) {
        return whole ? mean : mean.plus(new Amount(0, step));
      }
      before = mean;
      statesBefore = space.size();
    }
  }

  /** The passage begins again whenever it is over, after a pause of the model's own time scale. */
  private Rule<State> renewal(Parts cut, Masses start) {
    return new ScheduledRule(
            cut,
            next ->
                start
                    .over(evolution.space())
                    .forEach((state, chance, none) -> next.accept(state, chance / pause())),
            this)
        .renewing();
  }

  private double pause() {
    return parts.model().flows().stream()
        .mapToDouble(each -> each.gaps().mean())
        .max()
        .orElseThrow();
  }

  private Amount cycleTime(StateSpace<State> space, Masses start) {
    SteadyState<State> steady = SteadyState.of(space);
    var sums = new RewardSums(2, steady.accuracy());
    steady.forEach(
        (state, share, expiries) -> {
          sums.beginState(share);
          sums.add(ScheduledRule.isOver(state) ? 0 : 1, 1);
        });
    Amount mean = sums.get(1).over(sums.get(0)).times(pause());
    return mean.plus(
        new Amount(
            0,
            Math.abs(mean.value())
                * (start.accuracy().relative() + start.accuracy().absolute() / start.norm())));
  }

  private static boolean allArrive(StateSpace<State> space) {
    SparseMatrix backwards = space.rates().transposed();
    var arrives = new BitSet();
    var pending = new ArrayDeque<>(List.of(0));
    arrives.set(0);
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (int entry = backwards.first(state); entry < backwards.end(state); entry++) {
        if (!arrives.get(backwards.column(entry))) {
          arrives.set(backwards.column(entry));
          pending.add(backwards.column(entry));
        }
      }
    }
    return arrives.cardinality() == space.size();
  }
}
