package org.queuecheck.benchmarks.solvers;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuecheck.analytic.Analytic;
import org.queuecheck.analytic.Solution;
import org.queuecheck.core.Measure;

/** Times the solvers on large systems as their size doubles, each within a fixed heap. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx400m")
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class Growth {
  /** The sources of closed M/G/1/m. */
  @State(Scope.Benchmark)
  public static class OneServer {
    @Param({"2500", "5000", "10000"})
    public int sources;
  }

  /** The sources of closed M/E2/100/m. */
  @State(Scope.Benchmark)
  public static class HundredServers {
    @Param({"500", "1000"})
    public int sources;
  }

  /** The upper threshold of the batch system. */
  @State(Scope.Benchmark)
  public static class Gate {
    @Param({"25000", "50000", "100000"})
    public int onAt;
  }

  /** The states of M/E2/1/K. */
  @State(Scope.Benchmark)
  public static class Chain {
    @Param("1000000")
    public int states;
  }

  /** The states along each side of a two-dimensional chain. */
  @State(Scope.Benchmark)
  public static class Square {
    @Param({"250", "1000"})
    public int side;
  }

  /** The servers of M/E2/n. */
  @State(Scope.Benchmark)
  public static class HeavyLoad {
    @Param({"20", "100"})
    public int servers;
  }

  /** The capacity of M/G/1/K with patience. */
  @State(Scope.Benchmark)
  public static class Impatient {
    @Param({"1000", "2000"})
    public int capacity;
  }

  /** The small heap rules out quadratic memory: half a matrix of order 10,000 takes 400 MB. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Xmx32m")
  public double embeddedChain(OneServer size) {
    return Systems.meanNumber("embedded-chain", Systems.hysteresis(size.sources));
  }

  @Benchmark
  public double hundredServers(HundredServers size) {
    return Systems.meanNumber("markov-chain", Systems.erlang(100, size.sources));
  }

  @Benchmark
  public double levelCrossing(Gate size) {
    return Systems.meanNumber("level-crossing", Systems.batches(size.onAt));
  }

  @Benchmark
  public double narrowLevels(Chain size) {
    return Systems.meanNumber("markov-chain", Systems.narrowLevels(size.states));
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Xmx2g")
  @Warmup(iterations = 0)
  @Measurement(iterations = 1, time = 1)
  public double square(Square size) {
    return Systems.meanNumber("network-chain", Systems.square(size.side));
  }

  @Benchmark
  public double heavyLoad(HeavyLoad size) {
    return Systems.meanNumber("markov-chain", Systems.heavyLoad(size.servers));
  }

  @Benchmark
  public double impatient(Impatient size) {
    return Systems.meanNumber("regenerative-chain", Systems.impatient(size.capacity));
  }

  /** The measure that each period of a day is solved for. */
  @State(Scope.Benchmark)
  public static class Day {
    @Param({"meanQueue", "waitTail(0.333)"})
    public String measure = "";
  }

  @Benchmark
  public double callCentreDay(Day asked) {
    Solution day = Analytic.solve(Systems.callCentreDay());
    return IntStream.range(0, Systems.PERIODS)
        .mapToDouble(
            period ->
                day.get(Measure.parse(asked.measure).between(15.0 * period, 15.0 * (period + 1)))
                    .value())
        .sum();
  }
}
