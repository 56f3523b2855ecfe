package org.queuecheck.validation.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.ByMeasure;
import org.queuecheck.core.Measure;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.validation.Search;

/** Solves every point of a search, and keeps the best with an account of the rest. */
public final class Candidates {
  /** A point that meets the constraints, and the measures that its merit rests on. */
  public record Candidate(Search.Point point, Subject model, double cost, Set<Measure> measures) {}

  private final int points;
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();
  private final Map<String, String> firstReasons = new HashMap<>();
  private @Nullable Candidate best;
  private int feasible;

  /** Tries all the points. */
  public Candidates(
      Function<Search.Point, Subject> models,
      List<Bound> bounds,
      Search.Cost cost,
      List<Search.Point> grid) {
    points = grid.size();
    for (Search.Point point : grid) {
      Subject model;
      try {
        model = models.apply(point);
      } catch (IllegalArgumentException refused) {
        leaveOut("have no valid model", point, refused);
        continue;
      }
      try {
        consider(point, model, bounds, cost);
      } catch (UnstableModelException unstable) {
        leaveOut("have no steady state", point, unstable);
      } catch (DeclinedException declined) {
        leaveOut("could not be solved, and might be better", point, declined);
      }
    }
  }

  public Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  /** The outcome in words. */
  public String summary() {
    String verdict =
        best == null
            ? "Nothing is feasible: none of the " + points + " points meets the constraints."
            : "The best of "
                + feasible
                + " feasible points in "
                + points
                + " is "
                + best.point()
                + ", at a cost of "
                + Text.rounded(best.cost(), 6)
                + ".";
    return verdict
        + leftOut.entrySet().stream()
            .map(
                entry ->
                    " "
                        + entry.getValue()
                        + " "
                        + entry.getKey()
                        + " ("
                        + firstReasons.get(entry.getKey())
                        + ").")
            .collect(Collectors.joining());
  }

  private void consider(Search.Point point, Subject model, List<Bound> bounds, Search.Cost cost) {
    Solution solution = model.solve();
    var asked = new LinkedHashSet<Measure>();
    var noting =
        new ByMeasure(
            measure -> {
              asked.add(model.resolve(measure));
              if (model.needsSteadyState(measure)) {
                requireSteadyState(model);
              }
              return solution;
            });
    if (bounds.stream().allMatch(bound -> bound.holds(noting))) {
      double value = cost.of(point, noting);
      if (asked.stream().noneMatch(Measure::isInTime)) {
        requireSteadyState(model);
      }
      Require.that(!Double.isNaN(value), "Search: the cost at %s is NaN. Return a number.", point);
      feasible++;
      if (best == null || value < best.cost()) {
        best = new Candidate(point, model, value, asked);
      }
    }
  }

  /** A state model may come to an end at some points of the grid. */
  private static void requireSteadyState(Subject model) {
    try {
      model.check();
    } catch (IllegalArgumentException none) {
      throw new UnstableModelException(String.valueOf(none.getMessage()));
    }
  }

  private void leaveOut(String why, Search.Point point, RuntimeException reason) {
    leftOut.merge(why, 1, Integer::sum);
    firstReasons.putIfAbsent(
        why,
        "at " + point + ": " + String.valueOf(reason.getMessage()).lines().findFirst().orElse(""));
  }
}
