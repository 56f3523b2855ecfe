package org.queuecheck.validation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.SweepPoint;

/**
 * Simulates, solves and judges single cases.
 *
 * @param cases the number of cases in the run, which share its chance of a false alarm
 */
public record CaseRunner(
    Results.Settings settings, List<Solver> solvers, Workers workers, int cases) {
  private static final int MOST_STATES = 60;

  public CaseRunner(Results.Settings settings, List<Solver> solvers, int threads, int cases) {
    this(settings, solvers, new LocalThreads(threads), cases);
  }

  /** Runs a case. What goes wrong is recorded in the result, so that the other cases go on. */
  public CaseResult run(String scenario, CaseSpec spec) {
    CaseResult.ModelText text =
        spec.model()
            .map(
                model ->
                    new CaseResult.ModelText(
                        withoutIdentities(model.toString()),
                        new Kendall(model).text(),
                        new Prose(model).text()))
            .orElse(null);
    try {
      List<Measure> wanted =
          spec.all(Part.Wanted.class).map(Part.Wanted::measure).distinct().toList();
      Optional<Runs> runs =
          spec.model().map(model -> simulate(model, wanted, scenario + "\0" + spec.name()));
      List<Measure> measures = measures(spec, wanted, runs);
      var panel = new Panel(solvers, spec, measures, runs);
      runs.ifPresent(
          found ->
              found.allowFor(
                  (double) cases
                      * (measures.stream().mapToInt(measure -> panel.answers(measure).size()).sum()
                          + spec.all(Part.Claimed.class).count()
                          + 1)));
      List<Row> rows =
          measures.stream()
              .flatMap(
                  measure -> {
                    Optional<Evidence> evidence =
                        runs.flatMap(
                            found ->
                                found
                                    .first()
                                    .find(measure)
                                    .map(estimate -> new Evidence(measure, estimate, found)));
                    return new CrossCheck(
                            measure, panel.answers(measure), evidence, spec.claimsOn(measure))
                        .rows().stream();
                  })
              .toList();
      Optional<SimulationResult> first = runs.map(Runs::first);
      return new CaseResult(
          scenario,
          spec.name(),
          text,
          first
              .map(
                  run ->
                      new CaseResult.Run(
                          run.replications(), run.warmUp(), run.horizon(), run.events()))
              .orElse(null),
          rows,
          panel.declined(),
          warnings(first, wanted, rows),
          panel.failure().orElse(null),
          spec.point().orElse(null));
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      return withoutFigures(scenario, spec, text, failure);
    }
  }

  /** In a sweep, a model without a steady state is a finding and not a failure. */
  private static CaseResult withoutFigures(
      String scenario, CaseSpec spec, CaseResult.@Nullable ModelText text, Throwable cause) {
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

  /** A user's law or lambda prints a hash code that differs from one run to the next. */
  static String withoutIdentities(String text) {
    return text.replaceAll("(\\$\\$Lambda[^@ ]*)?@[0-9a-f]{5,8}(?=[), ]|$)", "");
  }

  private Runs simulate(Model model, List<Measure> wanted, String streams) {
    return new Runs(
        Simulation.of(model)
            .seed(settings.seed())
            .generator(settings.generator())
            .workers(workers)
            .rare(settings.rare())
            .measures(wanted.toArray(Measure[]::new)),
        streams,
        settings.precision());
  }

  /**
   * The standard measures, those asked for, and the states that the run saw well; probabilities
   * last.
   */
  private static List<Measure> measures(CaseSpec spec, List<Measure> wanted, Optional<Runs> runs) {
    var all = new LinkedHashSet<>(spec.model().map(Measures::standard).orElse(List.of()));
    all.addAll(wanted);
    runs.ifPresent(found -> all.addAll(found.first().wellVisitedStates(MOST_STATES)));
    Comparator<Measure> byState =
        Comparator.comparing((Measure state) -> state.station().orElse(""))
            .thenComparing(state -> state.flow().orElse(""))
            .thenComparing(state -> state.arguments().length)
            .thenComparing(Measure::arguments, Arrays::compare);
    Map<Boolean, List<Measure>> parts =
        all.stream()
            .collect(
                Collectors.partitioningBy(measure -> measure.kind() == Measure.Kind.PROBABILITY));
    return Stream.concat(
            parts.getOrDefault(false, List.of()).stream(),
            parts.getOrDefault(true, List.of()).stream().sorted(byState))
        .toList();
  }

  private static List<String> warnings(
      Optional<SimulationResult> run, List<Measure> wanted, List<Row> rows) {
    Set<String> given = rows.stream().map(Row::measure).collect(Collectors.toSet());
    return Stream.concat(
            run.map(SimulationResult::warnings).orElse(List.of()).stream(),
            wanted.stream()
                .filter(measure -> !given.contains(measure.toString()))
                .map(measure -> "Neither a solver nor the simulation gives " + measure + "."))
        .toList();
  }
}
