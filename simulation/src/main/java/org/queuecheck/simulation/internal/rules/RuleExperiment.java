package org.queuecheck.simulation.internal.rules;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.states.Event;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.core.internal.states.Transitions;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.Doubts;
import org.queuecheck.simulation.internal.Drift;
import org.queuecheck.simulation.internal.Estimates;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * The simulation of a state model.
 *
 * @param <S> the states
 */
public final class RuleExperiment<S> implements Experiment<RuleReplication.Result> {
  private static final int ENOUGH_HITS = 16;
  private static final String HEAVY_TAIL =
      "the tail of a timer is so heavy that this estimate may have infinite variance";
  private static final String UNFINISHED = "some passages last longer than they can be followed";

  private final Specification<S> model;
  private final Settings settings;
  private final Doubts doubts;
  private @Nullable Reachable<S> reachable;

  /** Refuses a model whose rule has a mistake. */
  public RuleExperiment(Specification<S> model, Settings settings) {
    this.model = model.checked();
    this.settings = settings;
    doubts = new Doubts(model.measures());
  }

  @Override
  public Doubts doubts() {
    return doubts;
  }

  @Override
  public Forecast pilot(long effort) {
    var pilot = new RulePilot<>(model, settings);
    Forecast forecast = pilot.run(effort);
    noteTails(pilot.seen());
    if (pilot.keptMoving()) {
      doubts.remark(
          "The states kept moving further out. If the state holds a counter, that does no harm."
              + " Otherwise the system drifts away for ever and has no steady state.");
    }
    return forecast;
  }

  @Override
  public double knownRate() {
    return new Transitions<>(model).from(model.start()).stream().mapToDouble(Event::rate).sum();
  }

  @Override
  public Workers.Task<RuleReplication.Result> replication(
      Streams streams, double warmUp, double horizon) {
    return new RuleReplication<>(model, streams, warmUp, horizon);
  }

  @Override
  public Estimates estimates(List<RuleReplication.Result> results) {
    return new RuleEstimates<>(model, results);
  }

  @Override
  public boolean outlastWarmUp(List<RuleReplication.Result> results) {
    return Drift.showsIn(results);
  }

  @Override
  public Sample finish(Runs<RuleReplication.Result> runs) {
    var estimates = new RuleEstimates<>(model, runs.results());
    if (Drift.showsIn(runs.results())) {
      doubts.unsettled();
    }
    noteTails(estimates.total());
    rareBranch(runs.results().stream().map(RuleReplication.Result::tally).toList())
        .ifPresent(doubts::general);
    model
        .passages()
        .forEach(passage -> notePassages(passage.measure(), estimates.passages(passage)));
    return new RuleSample<>(model, settings, runs, doubts, this::reachable);
  }

  private void notePassages(Measure measure, List<Passages> all) {
    if (all.stream().anyMatch(Passages::unfinished)) {
      doubts.particular(measure, UNFINISHED);
    } else if (all.stream().allMatch(each -> Double.isFinite(each.time()))) {
      rareBranch(all.stream().map(Passages::tally).toList())
          .ifPresent(doubt -> doubts.particular(measure, doubt));
    }
  }

  /** The doubt about a branch that was often possible, but that few replications took. */
  private static Optional<String> rareBranch(List<Tally> replications) {
    return Tally.sumOf(replications)
        .openBranches()
        .filter(
            branch ->
                replications.stream().filter(tally -> tally.taken(branch) > 0).count()
                    < Math.min(ENOUGH_HITS, replications.size()))
        .findFirst()
        .map(
            branch ->
                "the event \""
                    + branch.event()
                    + "\", or an outcome of it, is too rare for the run to show its effect");
  }

  private void noteTails(Tally seen) {
    seen.timers.forEach(
        (timer, draws) -> {
          double index =
              draws.isOftenCancelled() || Double.isFinite(timer.law().moment(4))
                  ? Double.POSITIVE_INFINITY
                  : Laws.tailIndex(timer.law());
          if (index <= 2) {
            doubts.infiniteVariance();
          } else if (index <= 4 && !reachable().isFinite()) {
            model.measures().stream()
                .filter(
                    measure ->
                        !measure.isShare()
                            && !(model.find(measure).orElseThrow() instanceof Quantity.Frequency))
                .forEach(measure -> doubts.particular(measure, HEAVY_TAIL));
          }
        });
  }

  private synchronized Reachable<S> reachable() {
    if (reachable == null) {
      reachable = new Reachable<>(model);
    }
    return reachable;
  }
}
