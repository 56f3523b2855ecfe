package org.queuecheck.cli;

import org.queuecheck.validation.Validation;
import org.queuecheck.validation.internal.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The queuecheck command. */
@Command(
    name = "queuecheck",
    description = "Simulates a queue, solves it, and says whether the two agree.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {ValidateCommand.class, RunCommand.class, ListCommand.class})
public final class Main {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"QueueCheck " + Validation.toolVersion()};
    }
  }

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command
                  .getErr()
                  .println(
                      "Error: "
                          + (failure instanceof BadInput
                              ? failure.getMessage()
                              : Failures.describe(failure)));
              return Exit.BAD_INPUT;
            });
  }
}
