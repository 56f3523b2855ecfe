package org.queuecheck.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.queuecheck.validation.Validation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The queuecheck command. */
@Command(
    name = "queuecheck",
    description = "Simulates a queue, solves it, and says whether the two agree.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    versionProvider = Main.Version.class,
    exitCodeOnExecutionException = Exit.CASE_NOT_RUN,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Nothing disagrees.",
      "1:Something disagrees or, with --strict, is inconclusive.",
      "2:Bad input.",
      "3:A case could not be run."
    },
    subcommands = {
      ValidateCommand.class,
      RunCommand.class,
      GpssCommand.class,
      NewCommand.class,
      ReportCommand.class,
      FitCommand.class,
      ListCommand.class
    })
public final class Main extends Subcommand {
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"QueueCheck " + Validation.toolVersion()};
    }
  }

  @Option(
      names = {"-v", "--verbose"},
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  private boolean verbose;

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    // The compiler, the libraries and users' scenarios all format in the default locale.
    Locale.setDefault(Locale.ROOT);
    PrintWriter err = Terminal.ERROR.writer();
    ExitGuard.exitAfter(
        () -> commandLine().setOut(Terminal.OUTPUT.writer()).setErr(err).execute(arguments), err);
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setColorScheme(
            Help.defaultColorScheme(Terminal.OUTPUT.showsColour() ? Help.Ansi.ON : Help.Ansi.OFF))
        .setParameterExceptionHandler((mistake, arguments) -> explain(mistake));
  }

  boolean verbose() {
    return verbose;
  }

  @Override
  int run(CommandLine command) {
    command.usage(command.getOut());
    return Exit.OK;
  }

  private static int explain(ParameterException mistake) {
    PrintWriter err = mistake.getCommandLine().getErr();
    err.println("Error: " + mistake.getMessage());
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }
}
