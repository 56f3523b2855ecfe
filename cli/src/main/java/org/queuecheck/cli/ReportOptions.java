package org.queuecheck.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.queuecheck.reports.Format;
import org.queuecheck.reports.Reports;
import org.queuecheck.reports.internal.folder.ReportFolder;
import org.queuecheck.reports.internal.folder.Written;
import org.queuecheck.validation.Results;
import picocli.CommandLine.Option;

/** The options of the commands that write reports. */
final class ReportOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the reports (default: ${DEFAULT-VALUE}).")
  private String out = "queuecheck-report";

  @Option(
      names = "--format",
      split = ",",
      paramLabel = "NAME",
      description =
          "html, json, csv, markdown, latex, junit, console or all. A run always writes the first"
              + " three.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--strict", description = "Exit with 1 if anything is inconclusive, too.")
  private boolean strict;

  /** The formats asked for, or else the default ones. */
  Set<Format> formats() {
    Set<Format> formats = EnumSet.noneOf(Format.class);
    if (names.isEmpty()) {
      formats.addAll(Format.defaults());
    }
    names.forEach(name -> formats.addAll(named(name.strip().toLowerCase(Locale.ROOT))));
    return formats;
  }

  Path fileOf(Format format) {
    return BadInput.path(out).resolve(format.fileName());
  }

  void requireWritable() {
    BadInput.ifRefused(
        () -> {
          Reports.requireWritable(BadInput.path(out));
          return out;
        });
  }

  /** Publishes the results of a run. If it is whole, what a stopped run left is of no more use. */
  int publish(Results results, Set<Format> formats, PrintWriter console) throws IOException {
    int exit = publish(results, formats, null, console);
    if (results.complete()) {
      ReportFolder.discardIncomplete(BadInput.path(out));
    }
    return exit;
  }

  /** Writes the files, sparing the source, prints the summary, and returns the exit code. */
  int publish(Results results, Set<Format> formats, @Nullable Path source, PrintWriter console)
      throws IOException {
    Written written;
    // The files come first, since the summary may run out of memory or block on a full pipe.
    try {
      written =
          formats.isEmpty()
              ? null
              : ReportFolder.write(results, BadInput.path(out), formats, source);
    } finally {
      console.print(Reports.summary(results, Terminal.OUTPUT.showsColour()));
      console.flush();
    }
    if (written != null) {
      list(written, console);
      written.requireAll();
    }
    return Exit.of(results, strict);
  }

  private void list(Written written, PrintWriter console) {
    console.println();
    if (written.diverted()) {
      console.println("This report is incomplete, so the earlier one in " + out + " is kept.");
    }
    if (written.setAside() != null) {
      console.println("Files of an earlier run were moved to " + written.setAside() + ".");
    }
    if (!written.files().isEmpty()) {
      console.println("Reports:");
      written.files().forEach(file -> console.println("  " + file));
    }
    console.flush();
  }

  /** A format goes by its name or by its file's extension. The summary is printed in any case. */
  private static List<Format> named(String name) {
    return switch (name) {
      case "all" -> List.of(Format.values());
      case "console", "text", "txt" -> List.of();
      case "junit-xml", "junitxml" -> named("junit");
      default ->
          List.of(
              Arrays.stream(Format.values())
                  .filter(
                      format ->
                          format.name().equalsIgnoreCase(name)
                              || format.fileName().endsWith("." + name))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new BadInput(
                              "There is no --format \""
                                  + name
                                  + "\". Use "
                                  + Arrays.stream(Format.values())
                                      .map(format -> format.name().toLowerCase(Locale.ROOT))
                                      .collect(Collectors.joining(", "))
                                  + ", console or all.")));
    };
  }
}
