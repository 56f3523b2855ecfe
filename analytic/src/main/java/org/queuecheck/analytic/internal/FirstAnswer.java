package org.queuecheck.analytic.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.core.Measure;

/**
 * Answers each measure by the first solver that gives it. A solver runs only when those before it
 * fall short.
 */
public final class FirstAnswer implements Solution {
  private final Function<Solver, Solution> solve;
  private final Iterator<Solver> untried;
  private final List<Solution> solutions = new ArrayList<>();
  private final StringJoiner reasons =
      new StringJoiner("\n  ", "No solver takes this model; simulate it instead.\n  ", "");

  /** Runs solvers until one takes the model, and declines it if none does. */
  public FirstAnswer(Function<Solver, Solution> solve, List<Solver> solvers) {
    this.solve = solve;
    untried = solvers.iterator();
    if (!solveOnceMore()) {
      throw new DeclinedException(reasons.toString());
    }
  }

  @Override
  public synchronized Optional<Answer> find(Measure measure) {
    for (int i = 0; i < solutions.size() || solveOnceMore(); i++) {
      Optional<Answer> answer = solutions.get(i).find(measure);
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }

  /** A solver that works on request may have a reason for this very measure. */
  @Override
  public synchronized Answer get(Measure measure) {
    return find(measure)
        .orElseGet(
            () -> {
              solutions.forEach(solution -> OnRequest.ask(solution, measure));
              return Solution.super.get(measure);
            });
  }

  private boolean solveOnceMore() {
    while (untried.hasNext()) {
      Solver solver = untried.next();
      try {
        return solutions.add(solve.apply(solver));
      } catch (DeclinedException declined) {
        reasons.add(solver.name() + ": " + declined.getMessage());
      }
    }
    return false;
  }
}
