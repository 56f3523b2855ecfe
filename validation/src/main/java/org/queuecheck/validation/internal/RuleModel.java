package org.queuecheck.validation.internal;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.RuleSolver;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.validation.CaseResult;

/** A state model, as the subject of a case. */
record RuleModel(StateModel<?> model, boolean steady) implements Subject {
  @Override
  public void checkInTime() {
    Specification.of(model).checkedInTime();
  }

  @Override
  public boolean needsSteadyState(Measure measure) {
    return !measure.isInTime()
        && Specification.of(model)
            .find(measure)
            .filter(Quantity.Passage.class::isInstance)
            .isEmpty();
  }

  @Override
  public Subject withoutSteadyState() {
    return new RuleModel(model, false);
  }

  @Override
  public Optional<Model> asModel() {
    return Optional.empty();
  }

  @Override
  public Measure resolve(Measure measure) {
    return Specification.of(model).resolve(measure);
  }

  @Override
  public List<Measure> standardMeasures() {
    return model.measures();
  }

  @Override
  public List<Measure> mainMeans() {
    return model.measures();
  }

  @Override
  public CaseResult.ModelText text() {
    return RuleText.of(model);
  }

  @Override
  public void check() {
    Specification.of(model).checked();
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public boolean suits(Solver solver) {
    return solver instanceof RuleSolver;
  }

  @Override
  public Solution solveBy(Solver solver, Solution best) {
    return solver.solve(
        steady || solver.answersInTime()
            ? model
            : Specification.of(model).withPassagesOnly().asModel());
  }

  @Override
  public Solution solve() {
    return Analytic.solveInTime(model);
  }

  @Override
  public Simulation simulation() {
    return Simulation.of(model);
  }
}
