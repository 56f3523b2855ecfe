package org.queuecheck.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/** Every solver that takes a case's model, and the reasons of those that do not. */
final class Panel {
  /** One case is solved at a time, so that the solvers' memory budgets do not add up. */
  private static final Object ONE_AT_A_TIME = new Object();

  private final Map<Measure, List<Answer>> answers = new HashMap<>();
  private final Map<String, String> declined = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  Panel(CaseSpec spec, List<Measure> measures, Optional<Runs> runs) {
    synchronized (ONE_AT_A_TIME) {
      spec.model()
          .ifPresent(
              model ->
                  Stream.concat(
                          Analytic.solvers().stream(),
                          spec.all(Part.OwnSolver.class).map(Part.OwnSolver::solver))
                      .forEach(
                          solver ->
                              attempt(
                                  solver.name(),
                                  () -> {
                                    Solution solution = solver.solve(model);
                                    measures.forEach(
                                        measure ->
                                            attempt(
                                                solver.name(),
                                                () ->
                                                    solution
                                                        .find(measure)
                                                        .ifPresent(
                                                            answer -> add(measure, answer))));
                                  })));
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
      declined.putIfAbsent(name, String.valueOf(reason.getMessage()));
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      failures.add(name + " failed: " + Failures.describe(failure));
    }
  }
}
