package org.queuecheck.analytic.internal.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Hysteresis;

/**
 * How often services start with each number present and in each mode, and the shares of time that
 * follow. Time is counted in mean think times, and all weights share one arbitrary factor.
 */
final class ServiceStarts {
  private final ClosedServer system;

  /** Entry k is how often a departure leaves k behind, and so how often an arrival finds k. */
  private final Scaled[] leaving;

  private final Scaled chanceOfSecond;
  private Scaled timeFull = Scaled.ZERO;
  private Scaled overloadStarts = Scaled.ZERO;

  /** Solves a system with one service law, given the arrivals from m - 1 sources. */
  ServiceStarts(ClosedServer system, Arrivals arrivals) {
    this(system, chanceOfAny(system, arrivals));
    var ascent = new Ascent(system, arrivals);
    int top = system.mostAtStart();
    var steps = new ArrayList<Ascent.Step>();
    for (int present = 1; present <= top; present++) {
      steps.add(ascent.next());
    }
    // The top state has no way up, so its weight is free.
    Ascent.Step last = steps.get(top - 1);
    steps.set(top - 1, new Ascent.Step(last.down(), Scaled.ONE, last.timeFull()));
    double[] entries = new double[top + 1];
    entries[top] = 1;
    descend(steps, entries);
  }

  /**
   * Solves a system that switches both on and off, with weights per period of overload. The
   * arrivals are those from m - 1 sources in the main mode, and m - offAt - 1 in overload.
   */
  ServiceStarts(ClosedServer system, Hysteresis control, Arrivals main, Arrivals overload) {
    this(system, chanceOfAny(system, main));
    var ascent = new Ascent(system, main);
    var steps = new ArrayList<Ascent.Step>();
    // The main mode resumes at offAt. This row follows it upwards, to where overload begins again.
    double[] landing = new double[system.mostAtStart() + 2];
    double[] entries = new double[control.onAt()];
    for (int present = 1; present < control.onAt(); present++) {
      steps.add(ascent.next());
      if (present >= control.offAt()) {
        // The rounding of this difference is small beside the overload starts at the same number.
        entries[present] = Math.max(0, 1 - landing[present + 1] / Arrivals.SCALE);
        ascent.addLanding(entries[present], landing);
      }
    }
    descend(steps, entries);
    Arrays.fill(landing, 0, control.onAt() + 1, Arrivals.SCALE);
    climb(new Ascent(system, overload, control.offAt(), landing), control.offAt());
  }

  private ServiceStarts(ClosedServer system, Scaled chanceOfSecond) {
    this.system = system;
    this.chanceOfSecond = chanceOfSecond;
    leaving = new Scaled[system.mostAtStart() + 1];
    Arrays.fill(leaving, Scaled.ZERO);
  }

  /** The shares of time p(k). */
  double[] shares() {
    Scaled total = totalTime();
    return times().mapToDouble(time -> time.over(total).toDouble()).toArray();
  }

  /** The share of time in overload, whose services have this mean. It ends before any idle time. */
  double overloadShare(double meanService) {
    return overloadStarts.times(meanService).times(system.rate()).over(totalTime()).toDouble();
  }

  /** The periods of overload per unit of the model's time. */
  double switchRate() {
    return Scaled.of(system.rate()).over(totalTime()).toDouble();
  }

  private static Scaled chanceOfAny(ClosedServer system, Arrivals arrivals) {
    return Scaled.of(system.places() == 1 ? 0 : arrivals.scaledMoreThan(0))
        .times(1 / Arrivals.SCALE);
  }

  /** Substitutes back through the main mode, given how often each state is entered from outside. */
  private void descend(List<Ascent.Step> steps, double[] entries) {
    Scaled fromAbove = Scaled.ZERO;
    for (int present = steps.size(); present >= 1; present--) {
      Ascent.Step step = steps.get(present - 1);
      Scaled inflow =
          entries[present] > 0 ? fromAbove.plus(Scaled.of(entries[present])) : fromAbove;
      Scaled starts = inflow.over(step.up());
      add(present, starts, step);
      fromAbove = starts.times(step.down());
    }
    // A service starts with one present both after an idle period and after a departure.
    leaving[0] = system.places() == 1 ? leaving[1] : fromAbove;
    leaving[1] = leaving[1].times(chanceOfSecond);
  }

  /** Balances the crossings of each level in overload, the lowest being crossed once a period. */
  private void climb(Ascent ascent, int offAt) {
    Scaled crossings = Scaled.ONE;
    for (int present = offAt + 1; present <= system.mostAtStart(); present++) {
      Ascent.Step step = ascent.next();
      Scaled starts = crossings.over(step.down());
      add(present, starts, step);
      overloadStarts = overloadStarts.plus(starts);
      crossings = starts.times(step.up());
    }
  }

  private void add(int present, Scaled starts, Ascent.Step step) {
    leaving[present] = leaving[present].plus(starts);
    timeFull = timeFull.plus(starts.times(step.timeFull()));
  }

  private Stream<Scaled> times() {
    return Stream.concat(
        IntStream.range(0, system.places())
            .mapToObj(k -> leaving[k].over(Scaled.of(system.sources() - k))),
        Stream.of(timeFull));
  }

  private Scaled totalTime() {
    return times().reduce(Scaled::plus).orElseThrow();
  }
}
