package org.queuecheck.simulation.internal;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * What the {@link Planner} needs to know of the system that it simulates.
 *
 * @param <R> what one replication finds
 */
public interface Experiment<R extends Experiment.Result> {
  /** What every replication reports. */
  interface Result extends Serializable {
    long events();

    /** How its sums changed from its first half to its second. */
    List<Drift> drifts();
  }

  /**
   * What a pilot run says of the lengths that are needed.
   *
   * @param memory the length of time over which the state is nearly forgotten
   * @param latest the second half of the run, batch by batch
   */
  record Forecast(
      boolean settled,
      long events,
      double eventsPerTime,
      double memory,
      double warmUp,
      TailWarmUp tails,
      Estimates latest) {}

  /** The finished replications, each measured for the horizon after its own warm-up. */
  record Runs<R extends Result>(
      List<Streams> streams, List<Double> warmUps, double horizon, double memory, List<R> results) {
    public long events() {
      return results.stream().mapToLong(Result::events).sum();
    }

    public Sample.Extent extent() {
      return new Sample.Extent(
          results.size(),
          warmUps.stream().mapToDouble(time -> time).average().orElseThrow(),
          horizon,
          events());
    }

    public double eventsPerTime() {
      return Math.max(1, (double) events())
          / warmUps.stream().mapToDouble(warmUp -> warmUp + horizon).sum();
    }

    /** How many nearly independent stretches of time were measured. */
    public double stretches() {
      return results.size() * horizon / memory;
    }
  }

  Doubts doubts();

  /** Runs until the system has settled, or this many events are spent. */
  Forecast pilot(long effort);

  /** The open arrivals per unit of time, as far as they are known without a run. */
  double knownRate();

  /** The time after which the system's schedules repeat, if they do. */
  default OptionalDouble cycle() {
    return OptionalDouble.empty();
  }

  Workers.Task<R> replication(Streams streams, double warmUp, double horizon);

  Estimates estimates(List<R> results);

  /** Whether the warm-up was too short, and a longer one would help. */
  boolean outlastWarmUp(List<R> results);

  /** Notes the doubts that the finished replications raise, and hands them over. */
  Sample finish(Runs<R> runs);
}
