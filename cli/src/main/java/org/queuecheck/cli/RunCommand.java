package org.queuecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs a user's scenarios. */
@Command(name = "run", description = "Runs your own scenarios.")
final class RunCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE.java",
      description = "A source file with a class that implements Scenario.")
  private List<Path> files = List.of();

  @Mixin private CheckOptions options = new CheckOptions();

  @Override
  int run(CommandLine command) throws IOException {
    return options.run(ScenarioLoader.load(files), command);
  }
}
