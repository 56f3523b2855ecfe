package org.queuecheck.validation.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.SimulationResult;

/** The measures that a case reports: the standard ones, those asked for, and its likely states. */
final class ReportedMeasures {
  private static final int MOST_STATES = 60;
  private static final double DEVIATIONS = 4;

  private static final Comparator<Measure> BY_STATE =
      Comparator.comparing((Measure state) -> state.station().orElse(""))
          .thenComparing(state -> state.flow().orElse(""))
          .thenComparing(state -> state.arguments().length)
          .thenComparing(Measure::arguments, Arrays::compare);

  private final List<Measure> wanted;
  private final Optional<Subject> subject;
  private List<Measure> named;
  private boolean steady = true;

  ReportedMeasures(CaseSpec spec) {
    subject = spec.subject();
    wanted = spec.all(Part.Wanted.class).map(Part.Wanted::measure).distinct().toList();
    // A curve is drawn beside its steady state.
    Stream<Measure> limits =
        wanted.stream()
            .filter(
                measure ->
                    measure.time().isPresent()
                        && measure.kind() != Measure.Kind.CUSTOM
                        && spec.subject().isPresent())
            .map(Measure::longRun);
    named =
        Stream.of(
                spec.subject().map(Subject::standardMeasures).orElse(List.of()).stream(),
                limits,
                wanted.stream())
            .flatMap(part -> part)
            .distinct()
            .toList();
  }

  boolean asksInTime() {
    return wanted.stream().anyMatch(Measure::isInTime)
        || subject.filter(Subject::hasOwnRun).isPresent();
  }

  /** Leaves out all that needs a steady state. */
  void withoutSteadyState(Subject subject) {
    named = named.stream().filter(measure -> !subject.needsSteadyState(measure)).toList();
    steady = false;
  }

  /** Those that the case asks for. */
  List<Measure> wanted() {
    return wanted;
  }

  /** Those that the case asks for, and the steady state of each that has a time. */
  List<Measure> announced() {
    return Stream.concat(
            wanted.stream(), wanted.stream().map(Measure::longRun).filter(named::contains))
        .distinct()
        .toList();
  }

  /** The standard ones, and then those that the case asks for. */
  List<Measure> named() {
    return named;
  }

  /** All, with the states that a run saw well. */
  List<Measure> withStatesOf(SimulationResult run) {
    return Stream.concat(
            with(steady ? run.wellVisitedStates(MOST_STATES).stream() : Stream.empty()).stream(),
            subject.stream().flatMap(present -> present.measuresOfRun().stream()))
        .distinct()
        .toList();
  }

  /** All, with states within four standard deviations of the solvers' mean. */
  List<Measure> withStatesOf(Panel panel) {
    double mean = valueOf(Measure.meanNumber(), panel);
    double reach = DEVIATIONS * valueOf(Measure.sdNumber(), panel);
    if (!steady || !(mean + reach < Integer.MAX_VALUE)) {
      return with(Stream.empty());
    }
    int stride = 1 + (int) (2 * reach / MOST_STATES);
    return with(
        IntStream.iterate((int) Math.max(0, mean - reach), k -> k <= mean + reach, k -> k + stride)
            .mapToObj(Measure::p));
  }

  private static double valueOf(Measure measure, Panel panel) {
    return panel.answers(measure).stream()
        .mapToDouble(Answer::value)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Probabilities come last, in order. */
  private List<Measure> with(Stream<Measure> states) {
    Predicate<Measure> isState =
        measure -> measure.kind() == Measure.Kind.PROBABILITY && !measure.isInTime();
    return Stream.concat(
            named.stream().filter(isState.negate()),
            Stream.concat(named.stream().filter(isState), states).distinct().sorted(BY_STATE))
        .toList();
  }
}
