package org.queuecheck.gpss.internal.study;

import java.util.List;
import org.queuecheck.gpss.internal.network.Network;
import org.queuecheck.simulation.internal.Doubts;
import org.queuecheck.simulation.internal.Drift;
import org.queuecheck.simulation.internal.Estimates;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.ModelExperiment;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * The steady state of a recognised program. The engine's pilot chooses the lengths, and every
 * figure comes from the interpreter.
 */
final class LongRun implements Experiment<LongReplication.Result> {

  private final Network network;
  private final ModelExperiment planning;

  LongRun(Network network, Settings settings) {
    this.network = network;
    planning = new ModelExperiment(network.model(), settings);
  }

  @Override
  public Doubts doubts() {
    return planning.doubts();
  }

  @Override
  public Forecast pilot(long effort) {
    return planning.pilot(effort);
  }

  @Override
  public double knownRate() {
    return planning.knownRate();
  }

  @Override
  public LongReplication replication(Streams streams, double warmUp, double horizon) {
    return new LongReplication(network.program(), network, streams, warmUp, horizon);
  }

  @Override
  public Estimates estimates(List<LongReplication.Result> results) {
    return measure -> LongSample.estimate(network, results, measure);
  }

  @Override
  public boolean outlastWarmUp(List<LongReplication.Result> results) {
    return Drift.showsIn(results);
  }

  @Override
  public Sample finish(Runs<LongReplication.Result> runs) {
    if (Drift.showsIn(runs.results())) {
      doubts().unsettled();
    }
    return new LongSample(network, runs, doubts());
  }
}
