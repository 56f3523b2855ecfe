package org.queuecheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Text;
import org.queuecheck.fitting.Durations;
import org.queuecheck.fitting.Fit;
import org.queuecheck.fitting.internal.Sample;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.reports.internal.Folder;
import org.queuecheck.reports.internal.html.FitPage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits laws to a file of durations. */
@Command(name = "fit", description = "Ranks the laws that fit measured durations.")
final class FitCommand extends Subcommand {
  private static final String PAGE = "fit.html";
  private static final String ROW = "%-16s  %14s  %11s  %s%n";

  @Parameters(paramLabel = "DATA.csv", description = "A text file with one duration a row.")
  private String data = "";

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of durations, by its name or its number from 1.")
  private @Nullable String column;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A folder for fit.html, with a histogram and a Q-Q plot.")
  private @Nullable String out;

  @Override
  int run(CommandLine command) throws IOException {
    Path file = BadInput.path(data);
    Durations durations =
        BadInput.ifRefused(
            () -> column == null ? Durations.read(file) : Durations.read(file, column));
    List<Fit> fits = BadInput.ifRefused(() -> Fit.ranked(durations));
    List<FitPage.Law> laws =
        fits.stream()
            .map(
                fit ->
                    new FitPage.Law(
                        fit.family(),
                        fit.law(),
                        String.format(Locale.ROOT, "%.1f", fit.aic() - fits.get(0).aic()),
                        String.format(Locale.ROOT, "%.4f", fit.ksDistance())))
            .toList();
    var warnings = new ArrayList<>(durations.warnings());
    // Kolmogorov's 5% point, with a floor so that a huge sample does not condemn a close fit.
    if (fits.get(0).ksDistance() > Math.max(0.02, 1.36 / Math.sqrt(durations.size()))) {
      warnings.add("Even the first law fits poorly. Consider Durations.read(file).empirical().");
    }
    String summary =
        Text.count(durations.size())
            + " durations with mean "
            + Digits.of(durations.mean())
            + ". The best fit comes first.";
    PrintWriter console = command.getOut();
    console.printf("%s%n%n", summary);
    console.printf(ROW, "Law", "AIC above best", "KS distance", "Java");
    laws.forEach(
        law ->
            console.printf(ROW, law.family(), law.excessAic(), law.distance(), law.distribution()));
    warnings.forEach(warning -> command.getErr().println("Note: " + warning));
    if (out != null) {
      Path path = BadInput.path(out);
      var sample = new Sample(durations.values());
      var page =
          new FitPage(
              "Laws fitted to " + file.getFileName(),
              summary,
              warnings,
              laws,
              sample::cdf,
              sample::quantile,
              sample.size());
      BadInput.ifRefused(() -> Folder.writable(path)).replace(PAGE, page::html);
      console.printf("%nReport: %s%n", path.resolve(PAGE));
    }
    return Exit.OK;
  }
}
