package org.queuecheck.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.queuecheck.reports.internal.Console;
import org.queuecheck.reports.internal.Csv;
import org.queuecheck.validation.Results;

/** Renders results. */
public final class Reports {
  private Reports() {}

  /** The summary for a terminal. */
  public static String summary(Results results) {
    return Console.of(results);
  }

  /** Writes results.csv into a folder, which is created if need be. */
  public static void write(Results results, Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve("results.csv"), Csv.of(results));
  }
}
