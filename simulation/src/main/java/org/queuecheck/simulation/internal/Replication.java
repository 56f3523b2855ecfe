package org.queuecheck.simulation.internal;

import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.engine.Engine;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.random.Streams;

/** One independent run. It carries all that it needs, so it gives the same figures anywhere. */
public record Replication(
    Model model, Streams streams, double warmUp, double horizon, List<Measure> watched)
    implements Workers.Task<Replication.Result> {
  /**
   * What a replication found.
   *
   * @param drifts what {@link Transients#drifts} makes of its two halves
   * @param unfinished the customers who arrived while it was measured, and were not seen to leave
   */
  public record Result(Observations observations, long events, List<Drift> drifts, long unfinished)
      implements Experiment.Result {}

  /** Customers are followed for this many times the replication's length after it has ended. */
  private static final double FOLLOW_UP = 4;

  @Override
  public Result run() {
    var engine = new Engine(model, streams, watched);
    if (warmUp > 0) {
      engine.timeCustomers(false);
      engine.run(warmUp);
    }
    engine.takeObservations();
    engine.timeCustomers(true);
    engine.run(horizon / 2);
    Observations first = engine.takeObservations();
    engine.run(horizon / 2);
    Observations second = engine.takeObservations();
    // Those who are still present are the longest stays, which the mean times must not lose.
    engine.timeCustomers(false);
    long unfinished = engine.runUntilTimedHaveLeft(FOLLOW_UP * (warmUp + horizon));
    return new Result(
        first.plus(second).withTimesFrom(engine.takeObservations()),
        engine.events(),
        Transients.drifts(first, second),
        unfinished);
  }
}
