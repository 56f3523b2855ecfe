package org.queuecheck.benchmarks;

import java.util.function.ToDoubleFunction;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/** A simulator to be timed. To add one, add a constant. */
public enum Contender {
  /** The public API, as a user would call it. */
  QUEUECHECK("QueueCheck") {
    @Override
    ToDoubleFunction<Measure> run(Workload workload, int seed) {
      SimulationResult result =
          Simulation.of(workload.model())
              .seed(seed)
              .threads(1)
              .warmUp(0)
              .horizon(workload.horizon())
              .replications(1)
              .run();
      return measure -> result.get(measure).value();
    }
  },

  /** The baseline of every ratio. */
  TUNED_SSJ("SSJ, tuned") {
    @Override
    ToDoubleFunction<Measure> run(Workload workload, int seed) {
      var queue = new TunedSsjQueue(workload, seed);
      queue.run(workload.horizon());
      return queue::get;
    }
  };

  private final String label;

  Contender(String label) {
    this.label = label;
  }

  /** Simulates on one thread from an empty system, and gives the mean wait and every p(k). */
  abstract ToDoubleFunction<Measure> run(Workload workload, int seed);

  String label() {
    return label;
  }
}
