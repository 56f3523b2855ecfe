package org.queuecheck.validation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.Solver;
import org.queuecheck.analytic.internal.Features;
import org.queuecheck.analytic.internal.fit.FixedOrder;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.ModelNotes;
import org.queuecheck.core.internal.Schedules;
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
    return Measures.standard(inTheEnd());
  }

  @Override
  public List<Measure> mainMeans() {
    return Measures.mainMeans(inTheEnd());
  }

  @Override
  public CaseResult.ModelText text() {
    return new CaseResult.ModelText(
        CaseRun.withoutIdentities(model.toString()),
        new Kendall(model).text(),
        new Prose(model).text(),
        List.of(),
        schedules());
  }

  @Override
  public void check() {
    new Traffic(model.longRun()).requireNoOverload();
  }

  @Override
  public boolean repeats() {
    return Schedules.commonCycle(model).isPresent();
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
    Model given = solver.answersInTime() ? model : model.longRun();
    Features.require(solver.features(), given);
    return solver instanceof FixedOrder order
        ? order.solve(given, () -> best)
        : solver.solve(given);
  }

  @Override
  public Solution solve() {
    return Analytic.solveInTime(model);
  }

  @Override
  public Simulation simulation() {
    return Simulation.of(model);
  }

  private Model inTheEnd() {
    return model.flows().stream()
            .anyMatch(flow -> flow.schedule().isPresent() && Traffic.offeredRate(flow) == 0)
        ? model
        : model.longRun();
  }

  private Map<String, Schedule> schedules() {
    var named = new LinkedHashMap<String, Schedule>();
    model
        .stations()
        .forEach(
            station ->
                station
                    .schedule()
                    .ifPresent(
                        staff ->
                            named.put(
                                model.stations().size() > 1
                                    ? "servers at " + station.name()
                                    : "servers",
                                staff)));
    model
        .flows()
        .forEach(
            flow ->
                flow.schedule()
                    .ifPresent(
                        rates ->
                            named.put(
                                model.flows().size() > 1
                                    ? "arrival rate of " + flow.name()
                                    : "arrival rate",
                                rates)));
    return named;
  }
}
