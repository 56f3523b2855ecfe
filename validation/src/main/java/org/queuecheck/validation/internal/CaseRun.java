package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Measure;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;
import org.queuecheck.simulation.internal.random.Streams;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Listener;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.SweepPoint;

/**
 * One case on its way: first solved, then simulated and judged. What goes wrong is recorded in the
 * result, so that the other cases go on.
 */
public final class CaseRun {
  private static final double REVIEW_ALARMS = 0.005;

  private final List<String> notes = new ArrayList<>();
  private final CaseRunner runner;
  private final String scenario;
  private final CaseSpec spec;
  private final Listener listener;
  private final Results.Sides sides;
  private final ReportedMeasures reported;
  private final Panel panel;
  private CaseResult.@Nullable ModelText text;
  private @Nullable CaseResult failed;

  /** Why there is no steady state, in a case that goes on for its figures in time. */
  private @Nullable String unsteady;

  CaseRun(CaseRunner runner, String scenario, CaseSpec spec, Listener listener) {
    this.runner = runner;
    this.scenario = scenario;
    this.spec = spec;
    this.listener = listener;
    sides = runner.settings().sides();
    reported = new ReportedMeasures(spec);
    panel = new Panel(runner.solvers(), spec, sides != Results.Sides.SIMULATION);
  }

  void solve() {
    try {
      spec.subject()
          .ifPresent(
              subject -> {
                text = subject.text();
                check(subject);
              });
      panel.ask(reported.named());
      panel.instability().ifPresent(this::loseSteadyState);
      panel.addComputed();
      if (sides == Results.Sides.BOTH && spec.subject().isPresent()) {
        listener.solved(
            result(
                Optional.empty(),
                reported.named().stream()
                    .flatMap(
                        measure ->
                            new CrossCheck(measure, panel, Optional.empty(), List.of())
                                .rows().stream())
                    .toList()));
      }
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      failed = withoutFigures(failure);
    }
  }

  private void check(Subject subject) {
    if (!reported.asksInTime()) {
      subject.check();
      return;
    }
    subject.checkInTime();
    try {
      subject.check();
    } catch (IllegalArgumentException noSteadyState) {
      loseSteadyState(noSteadyState);
    }
  }

  private void loseSteadyState(IllegalArgumentException reason) {
    unsteady = Failures.describe(reason);
    spec.subject().ifPresent(reported::withoutSteadyState);
    panel.withoutSteadyState();
  }

  /** Whether finishing it takes a simulation. */
  public boolean awaitsSimulation() {
    return failed == null && spec.subject().isPresent() && sides != Results.Sides.ANALYTIC;
  }

  /** Simulates the case, and judges all its figures. */
  public CaseResult finish() {
    if (failed != null) {
      return failed;
    }
    try {
      Optional<Runs> runs =
          spec.subject().filter(subject -> sides != Results.Sides.ANALYTIC).map(this::simulate);
      List<Measure> measures =
          runs.map(found -> reported.withStatesOf(found.first()))
              .orElseGet(() -> reported.withStatesOf(panel));
      panel.ask(measures);
      runs.ifPresent(
          found -> {
            panel.addFromRun(found.first());
            long comparisons =
                measures.stream().mapToInt(measure -> panel.answers(measure).size()).sum()
                    + spec.all(Part.Claimed.class).count();
            found.allowFor(runner.cases() * (comparisons + 1.0));
          });
      List<Row> rows =
          measures.stream().flatMap(measure -> check(measure, runs).rows().stream()).toList();
      return result(
          runs.map(Runs::first),
          runs.isPresent() ? spec.subject().orElseThrow().review(rows, review()) : rows);
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      return withoutFigures(failure);
    }
  }

  private Review review() {
    Results.Settings settings = runner.settings();
    return new Review(
        new Streams(settings.generator(), settings.seed())
            .child(scenario + "\0" + spec.name() + "\0review"),
        runner.workers(),
        REVIEW_ALARMS / runner.cases(),
        stage -> listener.simulating(scenario, spec.name(), stage),
        notes::add);
  }

  /** A user's law or lambda prints a hash code that differs from one run to the next. */
  static String withoutIdentities(String text) {
    return text.replaceAll("(\\$\\$Lambda[^@ ]*)?@[0-9a-f]{5,8}(?=[), ]|$)", "");
  }

  private Runs simulate(Subject subject) {
    Results.Settings settings = runner.settings();
    Simulation plan = subject.simulation();
    var runs =
        new Runs(
            (runner.effort().isPresent() ? plan.effort(runner.effort().getAsLong()) : plan)
                .seed(settings.seed())
                .generator(settings.generator())
                .workers(runner.workers())
                .rare(settings.rare())
                .measures(reported.announced().toArray(Measure[]::new))
                .progress(stage -> listener.simulating(scenario, spec.name(), stage)),
            scenario + "\0" + spec.name(),
            settings);
    if (reported.asksInTime()) {
      try {
        reported.named().stream()
            .filter(subject::needsSteadyState)
            .limit(1)
            .forEach(runs.first()::find);
      } catch (UnstableModelException unstable) {
        loseSteadyState(unstable);
      }
    }
    if (settings.asNeeded()) {
      runs.lengthen(
          reported.named().stream()
              .mapToDouble(
                  measure -> check(measure, Optional.of(runs)).growthNeeded(settings.precision()))
              .max()
              .orElse(1));
    }
    return runs;
  }

  private CrossCheck check(Measure measure, Optional<Runs> runs) {
    // A run gives a finite average for an infinite mean too, and it must not pass as a result.
    Optional<Evidence> evidence =
        runs.flatMap(
            found ->
                found
                    .first()
                    .find(measure)
                    .filter(
                        estimate ->
                            Double.isFinite(estimate.value())
                                ? estimate.canRefute() || !panel.isInfinite(measure)
                                : panel.answers(measure).isEmpty())
                    .map(estimate -> new Evidence(measure, estimate, found)));
    return new CrossCheck(measure, panel, evidence, spec.claimsOn(measure));
  }

  private CaseResult result(Optional<SimulationResult> run, List<Row> rows) {
    Set<String> given = rows.stream().map(Row::measure).collect(Collectors.toSet());
    var warnings = new ArrayList<>(run.map(SimulationResult::warnings).orElse(List.of()));
    spec.subject().map(Subject::notes).ifPresent(warnings::addAll);
    warnings.addAll(notes);
    boolean missesSteadyState =
        unsteady != null && !reported.named().containsAll(reported.wanted());
    if (unsteady != null && !missesSteadyState) {
      warnings.add(
          (spec.subject().filter(Subject::hasOwnRun).isPresent()
                  ? "Only the figures of the model's own run are given. "
                  : "Only figures in time are given. ")
              + unsteady);
    }
    String nobody =
        switch (sides) {
          case BOTH -> "Neither a solver nor the simulation gives ";
          case ANALYTIC -> "No solver gives ";
          case SIMULATION -> "The simulation does not give ";
        };
    reported.wanted().stream()
        .filter(measure -> !given.contains(measure.toString()))
        .collect(Collectors.groupingBy(Measure::longRun, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(
            missing ->
                warnings.add(
                    nobody
                        + missing.get(0)
                        + (missing.size() > 1
                            ? ", or that measure at " + (missing.size() - 1) + " other times."
                            : ".")));
    return new CaseResult(
        scenario,
        spec.name(),
        text,
        run.map(
                found ->
                    new CaseResult.Run(
                        found.replications(), found.warmUp(), found.horizon(), found.events()))
            .orElse(null),
        rows,
        panel.declined(),
        warnings,
        missesSteadyState ? unsteady : panel.failure().orElse(null),
        spec.point().orElse(null));
  }

  /** In a sweep, a model without a steady state is a finding and not a failure. */
  private CaseResult withoutFigures(Throwable cause) {
    String reason = Failures.describe(cause);
    Optional<SweepPoint> unstable =
        spec.point()
            .filter(point -> cause instanceof UnstableModelException)
            .map(
                point ->
                    new SweepPoint(
                        point.sweep(),
                        point.parameters(),
                        point.measures(),
                        SweepPoint.Status.UNSTABLE,
                        reason));
    return new CaseResult(
        scenario,
        spec.name(),
        text,
        null,
        List.of(),
        Map.of(),
        List.of(),
        unstable.isPresent() ? null : reason,
        unstable.or(spec::point).orElse(null));
  }
}
