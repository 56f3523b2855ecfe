package org.queuecheck.cli;

import java.util.Locale;
import org.queuecheck.validation.Scenarios;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Lists the built-in scenarios. */
@Command(name = "list", description = "Lists the built-in scenarios.")
final class ListCommand extends Subcommand {
  @Override
  int run(CommandLine command) {
    Scenarios.all()
        .forEach(
            scenario ->
                command
                    .getOut()
                    .println(
                        String.format(
                            Locale.ROOT,
                            "%-20s %3d cases",
                            scenario.name(),
                            scenario.cases().size())));
    return Exit.OK;
  }
}
