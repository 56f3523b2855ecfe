package org.queuecheck.simulation.internal;

import java.io.Serializable;
import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.engine.Engine;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.random.Streams;

/** One independent run. It carries all that it needs, so it gives the same figures anywhere. */
public record Replication(
    Model model, Streams streams, double warmUp, double horizon, List<Measure> watched)
    implements Workers.Task<Replication.Result> {
  /**
   * What a replication found.
   *
   * @param drift the mean number present in its second half, less that in its first
   */
  public record Result(Observations observations, long events, double drift)
      implements Serializable {}

  @Override
  public Result run() {
    var engine = new Engine(model, streams, watched);
    if (warmUp > 0) {
      engine.run(warmUp);
    }
    engine.takeObservations();
    engine.run(horizon / 2);
    double firstHalf = engine.numberArea();
    engine.run(horizon / 2);
    Observations observations = engine.takeObservations();
    return new Result(
        observations,
        engine.events(),
        (observations.whole().get(Sum.NUMBER_AREA) - 2 * firstHalf) / (horizon / 2));
  }

  Replication watching(List<Measure> measures) {
    return new Replication(model, streams, warmUp, horizon, measures);
  }
}
