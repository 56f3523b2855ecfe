package org.queuecheck.benchmarks;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuecheck.core.Measure;

/** Customers per second, for every contender on every workload. A wrong answer fails the run. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 2)
public class SimulationSpeed {
  /** Relative; about six standard errors of the noisiest figure in one run. */
  private static final double TOLERANCE = 0.03;

  @Param public Workload workload = Workload.B;
  @Param public Contender contender = Contender.QUEUECHECK;
  private int seed;

  /** One run on a fresh seed, with its check. */
  @Benchmark
  @OperationsPerInvocation(Workload.CUSTOMERS)
  public void customers() {
    ToDoubleFunction<Measure> figures = contender.run(workload, ++seed);
    workload
        .exact()
        .forEach((measure, exact) -> check(measure, figures.applyAsDouble(measure), exact));
  }

  private void check(Measure measure, double found, double exact) {
    if (!(Math.abs(found - exact) <= TOLERANCE * exact)) {
      throw new IllegalStateException(
          String.format(
              Locale.ROOT,
              "%s gave %s = %s for workload %s on seed %d, but the exact value is %s.",
              contender.label(),
              measure,
              found,
              workload,
              seed,
              exact));
    }
  }
}
