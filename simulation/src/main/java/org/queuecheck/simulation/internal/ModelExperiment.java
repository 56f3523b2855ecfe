package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.engine.SizeLimits;
import org.queuecheck.simulation.internal.random.Streams;

/** The simulation of a {@link Model}. */
public final class ModelExperiment implements Experiment<Replication.Result> {
  private final Model model;
  private final Settings settings;
  private final ModelDoubts doubts;

  /** Refuses a model that is overloaded, or too large. */
  public ModelExperiment(Model model, Settings settings) {
    new Traffic(model).requireNoOverload();
    SizeLimits.requireFit(model);
    this.model = model;
    this.settings = settings;
    doubts = new ModelDoubts(model);
  }

  @Override
  public Doubts doubts() {
    return doubts;
  }

  @Override
  public Forecast pilot(long effort) {
    return Pilot.run(model, settings, effort);
  }

  @Override
  public double knownRate() {
    return model.flows().stream()
        .filter(flow -> !flow.isClosed())
        .mapToDouble(Traffic::offeredRate)
        .sum();
  }

  @Override
  public OptionalDouble cycle() {
    return Schedules.commonCycle(model);
  }

  @Override
  public Replication replication(Streams streams, double warmUp, double horizon) {
    return new Replication(model, streams, warmUp, horizon, settings.measures());
  }

  @Override
  public Estimates estimates(List<Replication.Result> results) {
    return Estimators.of(model, results);
  }

  @Override
  public boolean outlastWarmUp(List<Replication.Result> results) {
    return new Transients(model, results).outlastWarmUp();
  }

  @Override
  public Sample finish(Runs<Replication.Result> runs) {
    var transients = new Transients(model, runs.results());
    if (transients.remain()) {
      doubts.unsettled();
    }
    if (!new SlowChanges(model).areSeenIn(Estimators.of(model, runs.results()))) {
      doubts.fewChanges();
    }
    if (transients.hideLongStays()) {
      doubts.longStays();
    }
    return new ModelSample(model, settings, runs, doubts);
  }
}
