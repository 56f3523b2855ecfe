package org.queuecheck.cli;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuecheck.reports.Format;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Validation;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that run scenarios, and the run that they describe. */
final class CheckOptions {
  @Mixin private ReportOptions reports = new ReportOptions();

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--precision",
      paramLabel = "P",
      description =
          "The relative half-width sought for the main means, such as 0.0025 (default: a few"
              + " seconds' worth of events, and more if a verdict needs them).")
  private @Nullable Double precision;

  @Option(
      names = "--only",
      paramLabel = "SIDE",
      description = "One side alone: analytic or simulation.")
  private Results.Sides sides = Results.Sides.BOTH;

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

  @Option(names = "--rare", description = "Simulate tiny probabilities and losses by splitting.")
  private boolean rare;

  @Mixin private WorkersOption workers = new WorkersOption();

  int run(List<Scenario> scenarios, CommandLine command) throws IOException {
    Set<Format> formats = reports.formats();
    formats.addAll(Format.defaults());
    Validation cases = UserCode.call(() -> Validation.of(scenarios));
    Validation validation =
        BadInput.ifRefused(
            () ->
                (precision == null ? cases.asNeeded(true) : cases.precision(precision))
                    .seed(seed)
                    .only(sides)
                    .threads(threads)
                    .generator(generator)
                    .rare(rare));
    reports.requireWritable();
    var progress =
        new Progress(command.getErr(), validation.caseCount(), Terminal.ERROR.isInteractive());
    try (var run = new StoppableRun(workers.applyTo(validation).listener(progress))) {
      Results results;
      try (progress) {
        results = run.run();
      }
      int exit = reports.publish(results, formats, command.getOut());
      run.rethrowFailure();
      return exit;
    }
  }
}
