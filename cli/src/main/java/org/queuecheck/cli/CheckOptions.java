package org.queuecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.queuecheck.reports.Reports;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Validation;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of the commands that run scenarios, and the run that they describe. */
final class CheckOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the reports (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("queuecheck-report");

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--precision",
      paramLabel = "P",
      description =
          "The relative half-width sought for the main means (default: ${DEFAULT-VALUE}).")
  private double precision = 0.0025;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of threads, which never changes a figure (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--generator",
      paramLabel = "NAME",
      description = "The random number generator: xoshiro (default) or mrg32k3a.")
  private Generator generator = Generator.XOSHIRO;

  @Option(names = "--strict", description = "Exit with 1 if anything is inconclusive, too.")
  private boolean strict;

  int run(List<Scenario> scenarios, CommandLine command) throws IOException {
    Validation validation =
        Validation.of(scenarios)
            .seed(seed)
            .precision(precision)
            .threads(threads)
            .generator(generator);
    var done = new AtomicInteger();
    Results results =
        validation.run(
            result ->
                command
                    .getErr()
                    .println(
                        "["
                            + done.incrementAndGet()
                            + "/"
                            + validation.caseCount()
                            + "] "
                            + result.scenario()
                            + ", "
                            + result.name()));
    command.getOut().print(Reports.summary(results));
    command.getOut().flush();
    Reports.write(results, out);
    return Exit.of(results, strict);
  }
}
