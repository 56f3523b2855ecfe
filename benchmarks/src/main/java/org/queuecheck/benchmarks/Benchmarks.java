package org.queuecheck.benchmarks;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * Runs the benchmarks and prints each speed beside that of tuned SSJ. Only ratios within one run
 * carry over to another. From the project's root:
 *
 * <pre>
 * mvn -q -Pbenchmarks -Dquick -DskipTests -pl benchmarks -am package &amp;&amp;
 *     java -jar benchmarks/target/benchmarks.jar
 * </pre>
 *
 * <p>It takes JMH's options, such as {@code -f 1 -i 3} for a shorter run.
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
    var scores = new EnumMap<Workload, Map<Contender, Result<?>>>(Workload.class);
    for (RunResult run : runs) {
      scores
          .computeIfAbsent(
              Workload.valueOf(run.getParams().getParam("workload")),
              workload -> new EnumMap<>(Contender.class))
          .put(Contender.valueOf(run.getParams().getParam("contender")), run.getPrimaryResult());
    }
    scores.forEach(Benchmarks::print);
  }

  private static void print(Workload workload, Map<Contender, Result<?>> scores) {
    System.out.printf("%nModel %s: %s%n", workload, workload.description());
    Result<?> baseline = scores.get(Contender.TUNED_SSJ);
    scores.forEach(
        (contender, result) -> {
          System.out.printf(
              Locale.ROOT,
              "  %-12s %6.2f million customers per second",
              contender.label(),
              result.getScore() / 1e6);
          if (baseline != null) {
            System.out.printf(
                Locale.ROOT, ", %.2f times tuned SSJ", result.getScore() / baseline.getScore());
          }
          System.out.println();
        });
  }
}
