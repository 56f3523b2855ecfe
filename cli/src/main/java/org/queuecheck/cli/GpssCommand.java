package org.queuecheck.cli;

import java.io.IOException;
import org.queuecheck.gpss.GpssModel;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.text.Mistake;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes one run of a GPSS model. */
@Command(
    name = "gpss",
    description = "Runs a GPSS World model once, and prints the standard report.")
final class GpssCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A .gps file of GPSS World, or plain text.")
  private String file = "";

  @Option(names = "--seed", paramLabel = "N", description = "The seed (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Mixin private StartOption start = new StartOption();

  @Override
  int run(CommandLine command) throws IOException {
    GpssModel model = start.read(file);
    Content.of(model).notes().forEach(note -> command.getErr().println("Note: " + note));
    try {
      command.getOut().print(model.report(seed));
      return Exit.OK;
    } catch (Mistake stopped) {
      command.getErr().println("Error: " + stopped.getMessage());
      return Exit.CASE_NOT_RUN;
    }
  }
}
