package org.queuecheck.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.validation.internal.Failures;
import org.queuecheck.validation.internal.Subject;

/**
 * Cases that differ in one or two parameters, and are plotted together. It is immutable: each
 * setting returns a changed copy.
 *
 * <pre>{@code
 * Sweep.of("load curve")
 *     .over("rate", 0.1, 0.5, 0.9)
 *     .plot(Measure.meanWait())
 *     .cases(rate -> Model.of(station, Flow.poisson(rate)));
 * }</pre>
 *
 * <p>A point whose model is unstable, or is refused with an {@link IllegalArgumentException}, is
 * marked in the reports, and the rest go on. A sweep has at most 10,000 points.
 */
public final class Sweep {
  private static final int MOST_POINTS = 10_000;

  /** The model at a point of a sweep over two parameters. */
  @FunctionalInterface
  public interface GridModel {
    Model at(double first, double second);
  }

  /** The state model at a point of a sweep over two parameters. */
  @FunctionalInterface
  public interface GridStateModel {
    StateModel<?> at(double first, double second);
  }

  /** Adds claims, or anything else, to the case at a point of a sweep over one parameter. */
  @FunctionalInterface
  public interface Claims {
    Case addTo(Case point, double value);
  }

  /** Adds claims, or anything else, to the case at a point of a sweep over two parameters. */
  @FunctionalInterface
  public interface GridClaims {
    Case addTo(Case point, double first, double second);
  }

  private record Axis(String name, List<Double> values) {}

  private final String name;
  private final List<Axis> axes;
  private final List<Measure> measures;

  private Sweep(String name, List<Axis> axes, List<Measure> measures) {
    this.name = name;
    this.axes = axes;
    this.measures = measures;
  }

  /** A sweep whose name begins those of its cases. */
  public static Sweep of(String name) {
    return new Sweep(Require.name("Sweep", name), List.of(), List.of());
  }

  /** Adds a parameter with its values. With two, every pair of values is a point. */
  public Sweep over(String parameter, double... values) {
    Require.name("Sweep", parameter);
    Require.that(
        axes.size() < 2,
        "Sweep %s: \"%s\" is a third parameter. Vary one or two.",
        name,
        parameter);
    Require.that(
        axes.stream().noneMatch(axis -> axis.name().equals(parameter)),
        "Sweep %s: two parameters are named \"%s\". Give each its own name.",
        name,
        parameter);
    long points =
        (long) Require.present("Sweep", "values", values).length
            * (axes.isEmpty() ? 1 : axes.get(0).values().size());
    Require.that(
        points > 0 && points <= MOST_POINTS,
        "Sweep %s: the values of %s make %d points. Give from 1 to %d.",
        name,
        parameter,
        points,
        MOST_POINTS);
    var distinct = new LinkedHashSet<Double>();
    for (double value : values) {
      // Adding zero turns -0.0 into 0.0.
      Require.that(
          Double.isFinite(value) && distinct.add(value + 0.0),
          "Sweep %s: %s (%s) is repeated or not finite. Give distinct finite values.",
          name,
          parameter,
          Text.number(value));
    }
    return new Sweep(
        name,
        Stream.concat(axes.stream(), Stream.of(new Axis(parameter, List.copyOf(distinct))))
            .toList(),
        measures);
  }

  /** Adds measures to plot, each in a chart of its own. */
  public Sweep plot(Measure... plotted) {
    Stream<Measure> added =
        Stream.of(plotted).map(measure -> Require.present("Sweep", "measure", measure));
    return new Sweep(name, axes, Stream.concat(measures.stream(), added).distinct().toList());
  }

  /** A case for each value of the one parameter, named like "load curve: rate = 0.5". */
  public List<Case> cases(DoubleFunction<Model> model) {
    return cases(model, (point, value) -> point);
  }

  /** A case for each value of the one parameter, with claims of its own. */
  public List<Case> cases(DoubleFunction<Model> model, Claims claims) {
    requireReady(1, model, claims);
    return line(value -> Subject.of(Require.present("Sweep", "model", model.apply(value))), claims);
  }

  /** A case for each pair of values of the two parameters. */
  public List<Case> cases(GridModel model) {
    return cases(model, (point, first, second) -> point);
  }

  /** A case for each pair of values of the two parameters, with claims of its own. */
  public List<Case> cases(GridModel model, GridClaims claims) {
    requireReady(2, model, claims);
    return grid(
        (first, second) -> Subject.of(Require.present("Sweep", "model", model.at(first, second))),
        claims);
  }

  /** As {@link #cases(DoubleFunction)}, for state models. */
  public List<Case> stateCases(DoubleFunction<StateModel<?>> model) {
    return stateCases(model, (point, value) -> point);
  }

  /** As {@link #cases(DoubleFunction, Claims)}, for state models. */
  public List<Case> stateCases(DoubleFunction<StateModel<?>> model, Claims claims) {
    requireReady(1, model, claims);
    return line(
        value -> Subject.checked(Require.present("Sweep", "model", model.apply(value)), isInTime()),
        claims);
  }

  /** As {@link #cases(GridModel)}, for state models. */
  public List<Case> stateCases(GridStateModel model) {
    return stateCases(model, (point, first, second) -> point);
  }

  /** As {@link #cases(GridModel, GridClaims)}, for state models. */
  public List<Case> stateCases(GridStateModel model, GridClaims claims) {
    requireReady(2, model, claims);
    return grid(
        (first, second) ->
            Subject.checked(Require.present("Sweep", "model", model.at(first, second)), isInTime()),
        claims);
  }

  private boolean isInTime() {
    return measures.stream().anyMatch(Measure::isInTime);
  }

  private List<Case> line(DoubleFunction<Subject> model, Claims claims) {
    return checked(
        axes.get(0).values().stream()
            .map(
                value ->
                    caseAt(
                        List.of(value),
                        () -> model.apply(value),
                        point -> claims.addTo(point, value)))
            .toList());
  }

  private List<Case> grid(BiFunction<Double, Double, Subject> model, GridClaims claims) {
    var cases = new ArrayList<Case>();
    for (double first : axes.get(0).values()) {
      for (double second : axes.get(1).values()) {
        cases.add(
            caseAt(
                List.of(first, second),
                () -> model.apply(first, second),
                point -> claims.addTo(point, first, second)));
      }
    }
    return checked(List.copyOf(cases));
  }

  private void requireReady(int parameters, Object model, Object claims) {
    Require.present("Sweep", "model", model);
    Require.present("Sweep", "claims", claims);
    Require.that(
        axes.size() == parameters,
        "Sweep %s: the model takes %d parameter(s), but the sweep has %d. Call over(name, values)"
            + " once for each.",
        name,
        parameters,
        axes.size());
    Require.that(!measures.isEmpty(), "Sweep %s: nothing is plotted. Call plot(measure).", name);
  }

  /** A mistake that spoils every point must not pass as a run without failures. */
  private List<Case> checked(List<Case> cases) {
    List<SweepPoint> points =
        cases.stream().flatMap(subject -> subject.spec().point().stream()).toList();
    Require.that(
        points.stream().anyMatch(point -> point.status() != SweepPoint.Status.INVALID),
        "Sweep %s: no point has a valid model. At the first: %s",
        name,
        points.get(0).reason());
    return cases;
  }

  private Case caseAt(List<Double> values, Supplier<Subject> source, UnaryOperator<Case> claims) {
    var parameters = new LinkedHashMap<String, Double>();
    for (int index = 0; index < axes.size(); index++) {
      parameters.put(axes.get(index).name(), values.get(index));
    }
    String title =
        parameters.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + Text.number(entry.getValue()))
            .collect(Collectors.joining(", ", name + ": ", ""));
    Subject model;
    try {
      model = source.get();
    } catch (IllegalArgumentException refusal) {
      SweepPoint.Status status =
          refusal instanceof UnstableModelException
              ? SweepPoint.Status.UNSTABLE
              : SweepPoint.Status.INVALID;
      return Case.withoutModel(title)
          .at(
              new SweepPoint(
                  name,
                  parameters,
                  measures.stream().map(Measure::toString).toList(),
                  status,
                  Failures.describe(refusal)));
    }
    Case plain = Case.of(title, model).measures(measures.toArray(Measure[]::new));
    List<String> plotted =
        measures.stream().map(measure -> plain.spec().resolve(measure).toString()).toList();
    return withClaims(plain, claims)
        .at(new SweepPoint(name, parameters, plotted, SweepPoint.Status.ORDINARY, ""));
  }

  /**
   * A formula may break where there is no steady state, so its failure counts only if the point
   * runs.
   */
  private Case withClaims(Case plain, UnaryOperator<Case> claims) {
    try {
      return Require.present("Sweep", "the case with its claims", claims.apply(plain));
    } catch (RuntimeException failure) {
      return plain.figure(
          measures.get(0),
          () -> {
            throw failure;
          });
    }
  }
}
