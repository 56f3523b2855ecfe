package org.queuecheck.validation.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Costly;
import org.queuecheck.analytic.internal.OnRequest;
import org.queuecheck.analytic.internal.TimeSolver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.simulation.SimulationResult;

/** The answers of every solver that takes a case's model, and the reasons of those that do not. */
final class Panel {
  /** One case is solved at a time, so that the solvers' memory budgets do not add up. */
  private static final Object ONE_AT_A_TIME = new Object();

  /** A solver at work. Its solution is kept for later questions only while memory allows. */
  private final class Member {
    private final Solver solver;
    private final boolean builtIn;
    private SoftReference<Solution> kept = new SoftReference<>(null);
    private boolean takesModel = true;
    private @Nullable Solver chosen;

    Member(Solver solver, boolean builtIn) {
      this.solver = solver;
      this.builtIn = builtIn;
    }

    void ask(Subject subject, List<Measure> all) {
      List<Measure> measures =
          all.stream()
              .filter(
                  measure ->
                      measure.isInTime()
                          ? solver.answersInTime()
                          : !(solver instanceof TimeSolver) || subject.repeats())
              .toList();
      if (takesModel && !measures.isEmpty()) {
        takesModel = false;
        attempt(
            solver.name(),
            () -> {
              Solution solution = Objects.requireNonNullElseGet(kept.get(), () -> solve(subject));
              kept = new SoftReference<>(solution);
              takesModel = true;
              measures.forEach(
                  measure ->
                      attempt(
                          solver.name(),
                          () ->
                              OnRequest.ask(solution, measure)
                                  .ifPresent(answer -> add(measure, answer, builtIn))));
            });
      }
    }

    /**
     * The first built-in answer is that of Analytic.solve, which each order would work out again.
     */
    private Solution solve(Subject subject) {
      Solution best = measure -> builtInAnswers(measure).findFirst();
      if (chosen == null) {
        chosen =
            builtIn && solver instanceof Costly costly && isAnswered(subject)
                ? costly.brief()
                : solver;
      }
      return subject.solveBy(chosen, best);
    }
  }

  private final CaseSpec spec;
  private final boolean active;
  private Optional<Subject> current;
  private Optional<UnstableModelException> instability = Optional.empty();
  private final List<Member> members;
  private final Set<Measure> asked = new HashSet<>();
  private final Map<Measure, List<Answer>> answers = new HashMap<>();
  private final Set<Answer> fromBuiltIn = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, String> declined = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  /** A panel that is not active gives no answers. */
  Panel(List<Solver> builtIn, CaseSpec spec, boolean active) {
    this.spec = spec;
    this.active = active;
    current = spec.subject();
    members =
        Stream.concat(
                builtIn.stream()
                    .filter(
                        solver ->
                            spec.subject().filter(present -> present.suits(solver)).isPresent())
                    .map(solver -> new Member(solver, true)),
                spec.all(Part.OwnSolver.class).map(own -> new Member(own.solver(), false)))
            .toList();
  }

  /** Has every solver answer those of these measures that it has not been asked yet. */
  void ask(List<Measure> measures) {
    List<Measure> fresh = measures.stream().filter(asked::add).toList();
    if (active && !fresh.isEmpty()) {
      synchronized (ONE_AT_A_TIME) {
        current.ifPresent(present -> members.forEach(member -> member.ask(present, fresh)));
      }
    }
  }

  void withoutSteadyState() {
    current = current.map(Subject::withoutSteadyState);
  }

  /**
   * What a solver found that rules out a steady state, in a case that has figures in time to give.
   */
  Optional<UnstableModelException> instability() {
    return instability;
  }

  void addComputed() {
    spec.all(Part.Computed.class).forEach(figure -> addFigure(figure.measure(), figure.answer()));
  }

  void addFromRun(SimulationResult run) {
    spec.all(Part.FromRun.class)
        .forEach(figure -> addFigure(figure.measure(), () -> figure.answer().apply(run)));
  }

  List<Answer> answers(Measure measure) {
    return answers.getOrDefault(measure, List.of());
  }

  Stream<Answer> builtInAnswers(Measure measure) {
    return answers(measure).stream().filter(this::isBuiltIn);
  }

  boolean isBuiltIn(Answer answer) {
    return fromBuiltIn.contains(answer);
  }

  boolean isInfinite(Measure measure) {
    return builtInAnswers(measure).anyMatch(answer -> Double.isInfinite(answer.value()));
  }

  Map<String, String> declined() {
    return declined;
  }

  Optional<String> failure() {
    return failures.stream().findFirst();
  }

  /** Whether exact methods have given the main means and all that the case asks for. */
  private boolean isAnswered(Subject subject) {
    return Stream.concat(
            subject.mainMeans().stream(),
            spec.all(Part.Wanted.class)
                .map(Part.Wanted::measure)
                .filter(measure -> measure.kind() != Measure.Kind.CUSTOM))
        .allMatch(measure -> builtInAnswers(measure).anyMatch(answer -> !answer.isApproximate()));
  }

  private void addFigure(Measure measure, Supplier<Answer> answer) {
    if (active) {
      synchronized (ONE_AT_A_TIME) {
        attempt(measure.toString(), () -> add(measure, answer.get(), false));
      }
    }
  }

  private void add(Measure measure, Answer answer, boolean builtIn) {
    answers.computeIfAbsent(measure, key -> new ArrayList<>()).add(answer);
    if (builtIn) {
      fromBuiltIn.add(answer);
    }
  }

  private void attempt(String name, Runnable work) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    try {
      work.run();
    } catch (DeclinedException reason) {
      declined.putIfAbsent(name, CaseRun.withoutIdentities(String.valueOf(reason.getMessage())));
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      if (failure instanceof UnstableModelException unstable
          && (asked.stream().anyMatch(Measure::isInTime)
              || current.filter(Subject::hasOwnRun).isPresent())) {
        instability = instability.or(() -> Optional.of(unstable));
      } else {
        failures.add(name + " failed: " + Failures.describe(failure));
      }
    }
  }
}
