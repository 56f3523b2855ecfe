package org.queuecheck.benchmarks;

import java.util.Collection;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.queuecheck.benchmarks.solvers.SolverReport;

/**
 * Runs the benchmarks and prints their ratios. Only ratios within one run carry over to another.
 * From the project's root:
 *
 * <pre>
 * mvn -q -Pbenchmarks -Dquick -DskipTests -pl benchmarks -am package &amp;&amp;
 *     java -jar benchmarks/target/benchmarks.jar
 * </pre>
 *
 * <p>It takes JMH's options, such as {@code -f 3 -r 2} for a longer, steadier run.
 */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws CommandLineOptionException, RunnerException {
    Collection<RunResult> runs =
        new Runner(
                new OptionsBuilder()
                    .parent(new CommandLineOptions(arguments))
                    .shouldFailOnError(true)
                    .build())
            .run();
    SimulationReport.print(runs);
    SolverReport.print(runs);
  }
}
