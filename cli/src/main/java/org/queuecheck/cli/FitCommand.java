package org.queuecheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Text;
import org.queuecheck.fitting.Durations;
import org.queuecheck.fitting.Fit;
import org.queuecheck.fitting.internal.Advice;
import org.queuecheck.fitting.internal.Sample;
import org.queuecheck.fitting.internal.data.Data;
import org.queuecheck.reports.internal.Digits;
import org.queuecheck.reports.internal.Folder;
import org.queuecheck.reports.internal.html.FitPage;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits laws to a file of measurements. */
@Command(name = "fit", description = "Ranks the laws that fit measured durations.")
final class FitCommand extends Subcommand {
  private static final String PAGE = "fit.html";
  private static final String ROW = "%-16s %14s %11s  %s%n";
  private static final String MOMENTS = "  %-16s %12s %11s%n";

  @Parameters(
      paramLabel = "DATA",
      description = "A text, gzip or .xlsx file, or - for standard input.")
  private String file = "";

  @Mixin private DataOptions options = new DataOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A folder for fit.html, with a histogram and a Q-Q plot.")
  private @Nullable String out;

  @Override
  int run(CommandLine command) throws IOException {
    Data data = options.read(file);
    var warnings = new ArrayList<>(data.notes());
    Durations durations = BadInput.ifRefused(() -> Durations.of(data.values()));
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
    var advice = new Advice(data.values());
    warnings.addAll(durations.warnings());
    advice.onMoments(fits.stream().map(Fit::law).toList()).ifPresent(warnings::add);
    // Kolmogorov's 5% point, with a floor so that a huge sample does not condemn a close fit.
    if (fits.get(0).ksDistance() > Math.max(0.02, 1.36 / Math.sqrt(durations.size()))) {
      warnings.add("Even the first law fits poorly. Consider Durations.read(file).empirical().");
    }
    String summary =
        Text.count(durations.size())
            + " durations with mean "
            + Digits.of(advice.mean())
            + ". The best fit comes first.";
    PrintWriter console = command.getOut();
    console.printf("%s%n%s%n%n", summary, data.origin());
    print(laws, advice, console);
    Optional<String> flow = advice.onArrivals(data.clock(), options.asksForGaps());
    flow.ifPresent(offer -> console.printf("%n%s%n", offer));
    console.flush();
    warnings.forEach(warning -> command.getErr().println("Note: " + warning));
    if (out != null) {
      flow.ifPresent(warnings::add);
      Path path = BadInput.path(out);
      var sample = new Sample(data.values());
      var page =
          new FitPage(
              "Laws fitted to "
                  + (file.equals("-") ? "standard input" : BadInput.path(file).getFileName()),
              summary + " " + data.origin() + " Their cv is " + Text.rounded(advice.cv(), 4) + ".",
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

  private static void print(List<FitPage.Law> laws, Advice advice, PrintWriter console) {
    console.printf(ROW, "Law", "AIC above best", "KS distance", "Java");
    laws.forEach(
        law ->
            console.printf(ROW, law.family(), law.excessAic(), law.distance(), law.distribution()));
    console.printf("%n" + MOMENTS, "", "Mean", "cv");
    console.printf(
        MOMENTS, "the data", Text.rounded(advice.mean(), 4), Text.rounded(advice.cv(), 4));
    laws.forEach(law -> console.printf(MOMENTS, law.family(), law.mean(), law.cv()));
  }
}
