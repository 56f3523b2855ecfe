package org.queuecheck.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.queuecheck.reports.Format;
import org.queuecheck.reports.Reports;
import org.queuecheck.validation.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Renders stored results. */
@Command(name = "report", description = "Renders stored results again, without a run.")
final class ReportCommand extends Subcommand {
  @Parameters(
      paramLabel = "results.json",
      description = "The results of a run, or the folder that holds them.")
  private String stored = "";

  @Mixin private ReportOptions reports = new ReportOptions();

  @Override
  int run(CommandLine command) throws IOException {
    Set<Format> formats = reports.formats();
    Path given = BadInput.path(stored);
    Path file = Files.isDirectory(given) ? given.resolve(Format.JSON.fileName()) : given;
    Results results = BadInput.ifRefused(() -> Reports.read(file));
    if (!formats.isEmpty()) {
      reports.requireWritable();
    }
    for (Format format : List.copyOf(formats)) {
      Path target = reports.fileOf(format);
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        if (format != Format.JSON) {
          throw new BadInput(
              "The report would replace " + file + ". Choose another folder with --out.");
        }
        formats.remove(format);
      }
    }
    return reports.publish(results, formats, file, command.getOut());
  }
}
