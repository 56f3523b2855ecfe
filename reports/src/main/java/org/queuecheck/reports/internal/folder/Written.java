package org.queuecheck.reports.internal.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What came of writing a report.
 *
 * @param files the new files
 * @param diverted whether they went into a subfolder, to spare an earlier report
 * @param setAside the subfolder that files of an earlier run were moved to, if any were
 * @param failures one for each format that could not be written
 */
public record Written(
    List<Path> files, boolean diverted, @Nullable Path setAside, List<IOException> failures) {
  /** Throws the failures as one, if there are any. A lack of memory is thrown as itself. */
  public void requireAll() throws IOException {
    if (failures.isEmpty()) {
      return;
    }
    for (IOException failure : failures) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof OutOfMemoryError exhausted) {
          throw exhausted;
        }
      }
    }
    var all =
        new IOException(
            failures.stream().map(IOException::getMessage).collect(Collectors.joining(" "))
                + (diverted && !files.isEmpty()
                    ? " The other files are in " + files.get(0).getParent() + "."
                    : ""));
    failures.forEach(all::addSuppressed);
    throw all;
  }
}
