package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.fit.FixedOrder;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/** Every solver that takes a case's model, and the reasons of those that do not. */
final class Panel {
  /** One case is solved at a time, so that the solvers' memory budgets do not add up. */
  private static final Object ONE_AT_A_TIME = new Object();

  private final Map<Measure, List<Answer>> answers = new HashMap<>();
  private final Map<String, String> declined = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  Panel(List<Solver> builtIn, CaseSpec spec, List<Measure> measures, Optional<Runs> runs) {
    synchronized (ONE_AT_A_TIME) {
      spec.model().ifPresent(model -> solve(builtIn, model, spec, measures));
      spec.all(Part.Computed.class)
          .forEach(
              figure ->
                  attempt(
                      figure.measure().toString(),
                      () -> add(figure.measure(), figure.answer().get())));
      spec.all(Part.FromRun.class)
          .forEach(
              figure ->
                  attempt(
                      figure.measure().toString(),
                      () ->
                          add(
                              figure.measure(),
                              figure.answer().apply(runs.orElseThrow().first()))));
    }
  }

  List<Answer> answers(Measure measure) {
    return answers.getOrDefault(measure, List.of());
  }

  Map<String, String> declined() {
    return declined;
  }

  Optional<String> failure() {
    return failures.stream().findFirst();
  }

  private void solve(List<Solver> builtIn, Model model, CaseSpec spec, List<Measure> measures) {
    builtIn.forEach(solver -> consult(solver.name(), () -> solver.solve(model), measures));
    // The first built-in answer is that of Analytic.solve, which each order would work out again.
    var preferred = new HashMap<Measure, Answer>();
    answers.forEach((measure, found) -> preferred.put(measure, found.get(0)));
    Solution best = measure -> Optional.ofNullable(preferred.get(measure));
    spec.all(Part.OwnSolver.class)
        .map(Part.OwnSolver::solver)
        .forEach(
            solver ->
                consult(
                    solver.name(),
                    () ->
                        solver instanceof FixedOrder order
                            ? order.solve(model, () -> best)
                            : solver.solve(model),
                    measures));
  }

  private void consult(String name, Supplier<Solution> solver, List<Measure> measures) {
    attempt(
        name,
        () -> {
          Solution solution = solver.get();
          measures.forEach(
              measure ->
                  attempt(
                      name,
                      () -> solution.find(measure).ifPresent(answer -> add(measure, answer))));
        });
  }

  private void add(Measure measure, Answer answer) {
    answers.computeIfAbsent(measure, key -> new ArrayList<>()).add(answer);
  }

  private void attempt(String name, Runnable work) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    try {
      work.run();
    } catch (DeclinedException reason) {
      declined.putIfAbsent(name, CaseRunner.withoutIdentities(String.valueOf(reason.getMessage())));
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      failures.add(name + " failed: " + Failures.describe(failure));
    }
  }
}
