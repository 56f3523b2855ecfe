package org.queuecheck.benchmarks.solvers;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times a solver and dense LU on the same equations. Both times include setting them up. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class BesideDenseLu {
  /** Systems of about 850 states, which dense LU can still take. */
  public enum Equations {
    ERLANG("markov-chain, M/E2/20/50"),
    BATCHES("level-crossing, onAt = 500");

    final String label;

    Equations(String label) {
      this.label = label;
    }
  }

  @Param public Equations equations = Equations.ERLANG;

  @Setup
  public void requireEqualAnswers() {
    double ours = solver();
    double theirs = denseLu();
    if (!(Math.abs(ours - theirs) <= 1e-9 * theirs)) {
      throw new IllegalStateException(
          equations.label + " gives " + ours + ", but dense LU gives " + theirs);
    }
  }

  @Benchmark
  public double solver() {
    return switch (equations) {
      case ERLANG -> Systems.meanNumber("markov-chain", Systems.erlang(20, 50));
      case BATCHES -> Systems.meanNumber("level-crossing", Systems.batches(500));
    };
  }

  @Benchmark
  public double denseLu() {
    return switch (equations) {
      case ERLANG -> DenseChain.erlang(20, 50).meanNumber();
      case BATCHES -> DenseChain.batches(500).meanNumber();
    };
  }
}
