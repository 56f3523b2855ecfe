package org.queuecheck.validation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.validation.internal.Bound;
import org.queuecheck.validation.internal.Candidates;
import org.queuecheck.validation.internal.Subject;

/**
 * Finds the best whole-number parameters of a design, such as two thresholds, with the solvers, and
 * confirms the winner by simulation. It tries every point, so it cannot miss the best. It is
 * immutable: each setting returns a changed copy.
 *
 * <pre>{@code
 * Search.of(point -> centre(point.get("agents"))).over("agents", 1, 40)
 *     .atMost(Measure.meanWait(), 0.5).minimize((point, solved) -> point.get("agents")).run();
 * }</pre>
 */
public final class Search {
  private static final int MOST_POINTS = 100_000;

  /** A value for each parameter, in the order in which they were given. */
  public record Point(Map<String, Integer> values) {
    public Point {
      values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** The value of a parameter. */
    public int get(String name) {
      Integer value = values.get(name);
      if (value == null) {
        throw new NoSuchElementException(
            "Search: there is no parameter \"" + name + "\". Use one of " + values.keySet() + ".");
      }
      return value;
    }

    @Override
    public String toString() {
      return values.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
  }

  /** What a design costs; lower is better. */
  @FunctionalInterface
  public interface Cost {
    double of(Point point, Solution solved);
  }

  /**
   * The best point.
   *
   * @param check its cross-check of solvers and simulation
   * @param confirmed whether the simulation agrees on every measure of the cost and the constraints
   */
  public record Winner(Point point, double cost, CaseResult check, boolean confirmed) {}

  /**
   * What a search found.
   *
   * @param winner empty if no point meets the constraints
   * @param summary in words: the points tried, those that were left out, and why
   */
  public record Outcome(Optional<Winner> winner, String summary) {}

  private final Function<Point, Subject> models;
  private final List<Point> points;
  private final List<Bound> bounds;
  private final Cost cost;

  private Search(
      Function<Point, Subject> models, List<Point> points, List<Bound> bounds, Cost cost) {
    this.models = models;
    this.points = points;
    this.bounds = bounds;
    this.cost = cost;
  }

  /**
   * A search over the models that a function builds. Points whose model is refused or unstable are
   * left out.
   */
  public static Search of(Function<Point, Model> models) {
    Require.present("Search", "models", models);
    return ofSubjects(point -> Subject.of(Require.present("Search", "model", models.apply(point))));
  }

  /** The same over state models. */
  public static Search ofStateModels(Function<Point, StateModel<?>> models) {
    Require.present("Search", "models", models);
    return ofSubjects(
        point -> Subject.checked(Require.present("Search", "model", models.apply(point)), true));
  }

  private static Search ofSubjects(Function<Point, Subject> models) {
    return new Search(models, List.of(new Point(Map.of())), List.of(), (point, solved) -> 0);
  }

  /** Adds a parameter with its range, both ends included. A search has at most 100,000 points. */
  public Search over(String name, int from, int to) {
    Require.that(
        !points.get(0).values().containsKey(Require.name("Search.over", name)),
        "Search: the parameter \"%s\" is given twice. Give it once.",
        name);
    Require.that(from <= to, "Search: \"%s\" runs from %d to %d. Swap the ends.", name, from, to);
    double size = points.size() * (1.0 + to - from);
    Require.that(
        size <= MOST_POINTS,
        "Search: with \"%s\" there are %s points, and the limit is 100,000. Narrow the ranges.",
        name,
        Text.count(size));
    List<Point> grid =
        points.stream()
            .flatMap(
                point ->
                    IntStream.rangeClosed(from, to)
                        .mapToObj(
                            value -> {
                              var values = new LinkedHashMap<>(point.values());
                              values.put(name, value);
                              return new Point(values);
                            }))
            .toList();
    return new Search(models, grid, bounds, cost);
  }

  /** Keeps only the points where a measure, with its solver's error, is at most a limit. */
  public Search atMost(Measure measure, double limit) {
    return with(new Bound(measure, Double.NEGATIVE_INFINITY, limit));
  }

  /** Keeps only the points where a measure, with its solver's error, is at least a limit. */
  public Search atLeast(Measure measure, double limit) {
    return with(new Bound(measure, limit, Double.POSITIVE_INFINITY));
  }

  /** Seeks the least value of a measure. */
  public Search minimize(Measure measure) {
    return minimize((point, solved) -> solved.get(measure).value());
  }

  /**
   * Seeks the least cost. Of equal points, or without a cost, the first in the ranges' order wins.
   */
  public Search minimize(Cost cost) {
    return new Search(models, points, bounds, Require.present("Search", "cost", cost));
  }

  /** Searches, and cross-checks the winner with the default settings. */
  public Outcome run() {
    var trial = new Candidates(models, bounds, cost, points);
    return new Outcome(
        trial
            .best()
            .map(
                best -> {
                  CaseResult check =
                      Validation.of(() -> List.of(caseOf(best))).run().cases().get(0);
                  Set<String> agreeing =
                      check.rows().stream()
                          .filter(
                              row ->
                                  row.kind() == Row.Kind.SIMULATION
                                      && row.verdict().equals(Optional.of(Verdict.AGREES)))
                          .map(Row::measure)
                          .collect(Collectors.toSet());
                  boolean confirmed =
                      check.failure() == null
                          && check.count(Verdict.DISAGREES) == 0
                          && best.measures().stream()
                              .map(Measure::toString)
                              .allMatch(agreeing::contains);
                  return new Winner(best.point(), best.cost(), check, confirmed);
                }),
        trial.summary());
  }

  /**
   * Searches, and returns the winner as a case for a scenario, whose run then confirms it.
   *
   * @throws IllegalArgumentException if no point meets the constraints
   */
  public Case bestCase() {
    return caseOf(best());
  }

  /**
   * Searches, and returns the winner's parameters without a cross-check.
   *
   * @throws IllegalArgumentException if no point meets the constraints
   */
  public Point bestPoint() {
    return best().point();
  }

  private Candidates.Candidate best() {
    var trial = new Candidates(models, bounds, cost, points);
    Require.that(
        trial.best().isPresent(),
        "Search: %s Relax a constraint, or widen the ranges.",
        trial.summary());
    return trial.best().orElseThrow();
  }

  private Search with(Bound bound) {
    return new Search(
        models, points, Stream.concat(bounds.stream(), Stream.of(bound)).toList(), cost);
  }

  private static Case caseOf(Candidates.Candidate best) {
    return Case.of("best: " + best.point(), best.model())
        .measures(best.measures().toArray(Measure[]::new));
  }
}
