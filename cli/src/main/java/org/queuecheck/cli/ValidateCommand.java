package org.queuecheck.cli;

import java.io.IOException;
import java.util.List;
import org.queuecheck.validation.Scenario;
import org.queuecheck.validation.Scenarios;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Runs built-in scenarios. */
@Command(
    name = "validate",
    description = "Runs the papers' suite, or the built-in scenarios named.")
final class ValidateCommand extends Subcommand {
  @Parameters(paramLabel = "SCENARIO", description = "A name from 'queuecheck list'.")
  private List<String> names = List.of();

  @Mixin private CheckOptions options = new CheckOptions();

  @Override
  int run(CommandLine command) throws IOException {
    return options.run(
        names.isEmpty()
            ? Scenarios.papers()
            : names.stream().distinct().map(ValidateCommand::named).toList(),
        command);
  }

  private static Scenario named(String name) {
    if (name.endsWith(".java")) {
      throw new BadInput("'validate' takes built-in scenarios. Use 'queuecheck run " + name + "'.");
    }
    return BadInput.ifRefused(() -> Scenarios.named(name));
  }
}
