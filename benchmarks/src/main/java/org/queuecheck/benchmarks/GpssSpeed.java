package org.queuecheck.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.run.Gauge;
import org.queuecheck.gpss.internal.run.Interpreter;
import org.queuecheck.gpss.internal.text.Sna;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.random.Streams;

/** The speed of the GPSS interpreter, in events a second. A wrong utilization fails the run. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 600, timeUnit = TimeUnit.MILLISECONDS)
public class GpssSpeed {
  private static final String SERVICE =
      """
      QUEUE Line
      SEIZE 1
      DEPART Line
      ADVANCE (Exponential(1,0,1))
      RELEASE 1
      """;

  /** Model a, or a closed loop of so many transactions at the same load. */
  @Param({"gpss", "gpss1000", "gpss10000", "gpss100000"})
  public String program = "gpss";

  private int seed;

  /** Runs a million customers. */
  @Benchmark
  public void events(SimulationSpeed.Work work) {
    String count = program.substring("gpss".length());
    String text =
        count.isEmpty()
            ? "GENERATE (Exponential(1,0,1/0.9))\n" + SERVICE + "TERMINATE\n"
            : "GENERATE ,,,"
                + count
                + "\nThink ADVANCE (Exponential(1,0,"
                + count
                + "/0.9))\n"
                + SERVICE
                + "TRANSFER ,Think\n";
    var interpreter =
        new Interpreter(
            Content.of(GpssModel.parse(text + "GENERATE 1100000\nTERMINATE 1\nSTART 1")).program(),
            new Streams(Generator.XOSHIRO, ++seed));
    interpreter.run(
        machine -> {
          if (Math.abs(Gauge.of(machine, Sna.FR).orElseThrow().at(1) - 900) > 20) {
            throw new IllegalStateException(
                "The program gave a wrong utilization with the seed " + seed + ".");
          }
        });
    work.done += interpreter.machine().events();
  }
}
