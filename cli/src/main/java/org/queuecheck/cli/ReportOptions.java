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
import org.queuecheck.reports.Format;
import org.queuecheck.reports.Reports;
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

  /** Prints the summary, writes the files, and returns the exit code. */
  int publish(Results results, Set<Format> formats, PrintWriter console) throws IOException {
    console.print(Reports.summary(results, Terminal.OUTPUT.showsColour()));
    if (!formats.isEmpty()) {
      Reports.write(results, BadInput.path(out), formats);
      console.println();
      console.println("Reports:");
      formats.forEach(format -> console.println("  " + fileOf(format)));
    }
    console.flush();
    return Exit.of(results, strict);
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
