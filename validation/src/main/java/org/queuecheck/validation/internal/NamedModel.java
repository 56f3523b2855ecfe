package org.queuecheck.validation.internal;

import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.fit.FixedOrder;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.ModelNotes;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.validation.CaseResult;

/** Stations and flows, as the subject of a case. */
record NamedModel(Model model) implements Subject {
  @Override
  public Optional<Model> asModel() {
    return Optional.of(model);
  }

  @Override
  public Measure resolve(Measure measure) {
    return Measures.resolve(model, measure);
  }

  @Override
  public List<Measure> standardMeasures() {
    return Measures.standard(model);
  }

  @Override
  public List<Measure> mainMeans() {
    return Measures.mainMeans(model);
  }

  @Override
  public CaseResult.ModelText text() {
    return new CaseResult.ModelText(
        CaseRun.withoutIdentities(model.toString()),
        new Kendall(model).text(),
        new Prose(model).text());
  }

  @Override
  public void check() {
    new Traffic(model).requireNoOverload();
  }

  @Override
  public List<String> notes() {
    return ModelNotes.of(model);
  }

  @Override
  public boolean suits(Solver solver) {
    return true;
  }

  @Override
  public Solution solveBy(Solver solver, Solution best) {
    Features.require(solver.features(), model);
    return solver instanceof FixedOrder order
        ? order.solve(model, () -> best)
        : solver.solve(model);
  }

  @Override
  public Solution solve() {
    return Analytic.solve(model);
  }

  @Override
  public Simulation simulation() {
    return Simulation.of(model);
  }
}
