package org.queuecheck.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuecheck.core.Measure;
import org.queuecheck.core.StateModel;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/**
 * The simulation benchmarks. Each call is one run on a fresh seed; {@link Work} gives the speed.
 */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 600, timeUnit = TimeUnit.MILLISECONDS)
public class SimulationSpeed {
  private int seed;

  /** Customers or events, which JMH reports per second. */
  @State(Scope.Thread)
  @AuxCounters
  public static class Work {
    public long done;

    @Setup(Level.Iteration)
    public void reset() {
      done = 0;
    }
  }

  /** Every contender on every workload. */
  @State(Scope.Thread)
  public static class Race {
    @Param public Workload workload = Workload.A;
    @Param public Contender contender = Contender.QUEUECHECK;
  }

  /** Every feature of the engine. */
  @State(Scope.Thread)
  public static class Features {
    @Param public Feature feature = Feature.FIFO;
  }

  /** The two ways to write an exponential service in a rule. */
  @State(Scope.Thread)
  public static class Service {
    @Param({"rate", "timer"})
    public String service = "rate";
  }

  /** The numbers of threads to compare. */
  @State(Scope.Thread)
  public static class Parallelism {
    @Param({"1", "2"})
    public int threads;
  }

  /** Customers per second. A wrong answer fails the run. */
  @Benchmark
  public void customers(Race race, Work work) {
    int customers = race.contender.customers(race.workload);
    Figures figures = race.contender.run(race.workload, ++seed);
    race.workload
        .reference()
        .check(figures, customers, race.contender + " on " + race.workload + ", seed " + seed);
    work.done += customers;
  }

  /** Events per second, with the time to set the run up included. */
  @Benchmark
  public void events(Features features, Work work) {
    work.done +=
        Contender.singleRun(features.feature.model(), features.feature.horizon())
            .seed(++seed)
            .run()
            .events();
  }

  /** Events per second for model a, written as a state model. A wrong answer fails the run. */
  @Benchmark
  public void rule(Service service, Work work) {
    boolean timer = service.service.equals("timer");
    Distribution time = Exponential.withRate(1);
    StateModel<Integer> queue =
        StateModel.of(
                0,
                (k, events) -> {
                  events.atRate("arrive", 0.9).to(k + 1);
                  if (k > 0) {
                    (timer ? events.after("serve", time) : events.atRate("serve", 1)).to(k - 1);
                  }
                })
            .average("present", k -> k);
    SimulationResult run =
        Simulation.of(queue)
            .warmUp(0)
            .horizon(Feature.FIFO.horizon())
            .replications(1)
            .threads(1)
            .seed(++seed)
            .run();
    // The mean is 9, and the standard error of such a run is about 0.13.
    if (Math.abs(run.get(Measure.custom("present")).value() - 9) > 1) {
      throw new IllegalStateException("The rule gave a wrong mean with the seed " + seed + ".");
    }
    work.done += run.events();
  }

  /** Events per second over eight replications of model b. */
  @Benchmark
  public void replications(Parallelism parallelism, Work work) {
    work.done +=
        Contender.singleRun(Workload.B.model(), Workload.B.horizon(Workload.CUSTOMERS / 4))
            .replications(8)
            .threads(parallelism.threads)
            .seed(++seed)
            .run()
            .events();
  }
}
