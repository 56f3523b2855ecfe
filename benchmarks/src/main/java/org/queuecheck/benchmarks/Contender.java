package org.queuecheck.benchmarks;

import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.Simulation;
import org.queuecheck.simulation.SimulationResult;

/** A simulator to be timed. */
public enum Contender {
  TUTORIAL_SSJ,
  TUNED_SSJ,
  LOOP,
  QUEUECHECK;

  /** The length of one timed run; shorter where SSJ inverts the gamma law, which is very slow. */
  int customers(Workload workload) {
    return this == TUTORIAL_SSJ && workload == Workload.C
        ? Workload.CUSTOMERS / 20
        : Workload.CUSTOMERS;
  }

  /** Simulates on one thread from an empty system. */
  Figures run(Workload workload, int seed) {
    double horizon = workload.horizon(customers(workload));
    return switch (this) {
      case TUTORIAL_SSJ -> new TutorialSsjQueue(workload, seed).run(horizon);
      case TUNED_SSJ -> new TunedSsjQueue(workload, seed).run(horizon);
      case LOOP -> SinglePurposeLoop.run(workload, seed, horizon);
      case QUEUECHECK -> {
        SimulationResult result = singleRun(workload.model(), horizon).seed(seed).run();
        yield new Figures(
            result.get(Measure.meanWait()).value(), state -> result.get(Measure.p(state)).value());
      }
    };
  }

  /** One replication through the public API, with the standard measures. */
  static Simulation singleRun(Model model, double horizon) {
    return Simulation.of(model).threads(1).warmUp(0).horizon(horizon).replications(1);
  }
}
