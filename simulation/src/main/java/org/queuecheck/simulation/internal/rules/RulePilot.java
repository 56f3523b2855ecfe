package org.queuecheck.simulation.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Text;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.States;
import org.queuecheck.simulation.internal.Batches;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.Series;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.TailWarmUp;

/**
 * One long run that finds how soon a state model forgets its start. It is not part of the result.
 */
final class RulePilot<S> {
  private static final int FIRST_EVENTS = 1 << 14;

  /** Each branch that is often possible is awaited until it has been taken this often. */
  private static final int ENOUGH = 100;

  /**
   * The work spent on waiting for something that may never come, or on a rise that may never end.
   */
  private static final long PATIENCE = 20_000_000;

  /** A state that has to be listed costs about as much as this many events. */
  private static final long EVENTS_PER_LISTING = 10;

  private final Specification<S> model;
  private final Settings settings;
  private final Walker<S> walker;
  private final Batches batches = new Batches();

  /**
   * How far out the state lay after each batch. It can be on its way while the measures stand
   * still.
   */
  private final Batches magnitudes = new Batches();

  private List<Tally> latest = List.of();
  private double batch;
  private double elapsed;

  RulePilot(Specification<S> model, Settings settings) {
    this.model = model;
    this.settings = settings;
    walker =
        new Walker<>(
            model,
            model.rewards().isEmpty() ? Optional.of(model.passages().get(0)) : Optional.empty(),
            settings.streams().child("pilot"));
  }

  /** Runs until the model has settled, or this much work is spent. */
  Experiment.Forecast run(long effort) {
    if (model.rewards().isEmpty()) {
      return forPassages();
    }
    var probe = new Walker<>(model, Optional.empty(), settings.streams().child("probe"));
    while (batch == 0) {
      batch = probe.run(Double.MAX_VALUE, FIRST_EVENTS) / Batches.COUNT;
    }
    extend();
    extend();
    while (2 * work() <= effort && needsMore()) {
      batches.pairUp();
      magnitudes.pairUp();
      batch *= 2;
      extend();
    }
    if (!isSettled() && risingMeasure().isPresent()) {
      throw Diagram.driftsAway(
          walker.vertex().state,
          "the measure \"" + risingMeasure().orElseThrow() + "\" kept growing");
    }
    var estimates =
        new RuleEstimates<>(
            model,
            latest.stream()
                .map(tally -> new RuleReplication.Result(tally, List.of(), 0, List.of()))
                .toList());
    return new Experiment.Forecast(
        isSettled() && !leftForGood(),
        walker.events(),
        (double) walker.events() / elapsed * (1 + model.passages().size()),
        batch,
        batch * Batches.warmUp(telling()),
        tailWarmUp(),
        estimates);
  }

  /** Whether the states moved ever further out for as long as the run lasted. */
  boolean keptMoving() {
    return !latest.isEmpty() && magnitudes.series().get(0).keepsRising();
  }

  /**
   * Whether the states have not settled and a reward has stopped varying, as the idle time of an
   * overloaded queue does. A mere counter in the state would not stop it.
   */
  private boolean leftForGood() {
    return !magnitudes.series().get(0).isSettled()
        && batches.series().stream().anyMatch(RulePilot::froze);
  }

  private static boolean froze(Series series) {
    List<Double> means = series.means();
    double last = means.get(means.size() - 1);
    Predicate<Double> differs = mean -> Math.abs(mean - last) > 1e-9 * Math.abs(last);
    return means.stream().anyMatch(differs)
        && means.stream().skip(means.size() / 2).noneMatch(differs);
  }

  private boolean needsMore() {
    if (!isSettled()) {
      return work() < PATIENCE / 2 || risingMeasure().isEmpty();
    }
    return (!sawAllBranches() && work() < PATIENCE)
        || (!magnitudes.series().get(0).isSettled() && work() < PATIENCE / 8);
  }

  /** What the second half of the run saw. */
  Tally seen() {
    return latest.isEmpty() ? new Tally(0) : Tally.sumOf(latest);
  }

  /** Passages need no warm-up, so only their pace is measured. */
  private Experiment.Forecast forPassages() {
    for (int step = 0; step < FIRST_EVENTS; step++) {
      double time = walker.step(Double.POSITIVE_INFINITY);
      elapsed += Double.isFinite(time) ? time : 0;
      if (walker.vertex().isTarget || Double.isInfinite(time)) {
        walker.restart();
      }
    }
    double pace = elapsed > 0 ? (double) walker.events() / elapsed : 1;
    return new Experiment.Forecast(
        true,
        walker.events(),
        pace * model.passages().size(),
        1 / pace,
        0,
        new TailWarmUp(),
        measure -> Optional.empty());
  }

  private void extend() {
    latest = new ArrayList<>();
    for (int i = 0; i < Batches.COUNT / 2; i++) {
      long mostEvents = Math.max(PATIENCE, walker.events());
      if (walker.run(batch, mostEvents) < batch) {
        throw Diagram.driftsAway(walker.vertex().state, "its events came ever faster");
      }
      elapsed += batch;
      magnitudes.add(0, States.magnitude(walker.vertex().state));
      Tally tally = walker.take();
      latest.add(tally);
      for (int reward = 0; reward < tally.rewards.length; reward++) {
        batches.add(reward, tally.rewards[reward] / batch);
      }
      settings
          .progress()
          .accept("finding the warm-up, " + Text.count((double) walker.events()) + " events");
    }
  }

  private long work() {
    return walker.events() + EVENTS_PER_LISTING * walker.statesListed();
  }

  /** A reward that few batches have earned would pass its last peak off as a transient. */
  private List<Series> telling() {
    return Stream.concat(
            batches.series().stream()
                .filter(
                    series ->
                        series.means().stream().filter(mean -> mean != 0).count()
                            >= Batches.COUNT / 8),
            magnitudes.series().stream().filter(Series::isSettled))
        .toList();
  }

  private boolean isSettled() {
    double longestMemory =
        seen().timers.entrySet().stream()
            .filter(timer -> !timer.getValue().isOftenCancelled())
            .map(timer -> timer.getKey().law())
            .filter(law -> law.mean() > 0)
            .mapToDouble(law -> law.mean() * (1 + Laws.squaredVariation(law)) / 2)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return batch >= longestMemory / 4 && telling().stream().allMatch(Series::isSettled);
  }

  private boolean sawAllBranches() {
    Tally seen = seen();
    return seen.openBranches().allMatch(branch -> seen.taken(branch) >= ENOUGH);
  }

  /** A measure that grows without end, while the run keeps meeting new states. */
  private Optional<Measure> risingMeasure() {
    List<Series> all = batches.series();
    return IntStream.range(0, all.size())
        .filter(
            i ->
                !model.rewards().get(i).measure().isShare()
                    && walker.statesListed() > 1000
                    && new Series(all.get(i).means().stream().map(Math::abs).toList())
                        .keepsRising())
        .mapToObj(i -> model.rewards().get(i).measure())
        .findFirst();
  }

  private TailWarmUp tailWarmUp() {
    var tails = new TailWarmUp();
    Tally seen = seen();
    seen.timers.entrySet().stream()
        .limit(50)
        .forEach(
            timer ->
                tails.add(
                    timer.getKey().law(),
                    (double) timer.getValue().starts() / seen.time,
                    timer.getValue().isOftenCancelled()
                        ? 4 * timer.getValue().longest()
                        : Double.POSITIVE_INFINITY));
    return tails;
  }
}
