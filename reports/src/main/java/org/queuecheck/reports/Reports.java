package org.queuecheck.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.queuecheck.reports.internal.Folder;
import org.queuecheck.reports.internal.folder.Documents;
import org.queuecheck.reports.internal.folder.ReportFolder;
import org.queuecheck.reports.internal.json.JsonInput;
import org.queuecheck.reports.internal.text.Console;
import org.queuecheck.validation.Results;

/** Renders, stores and reads results. The text is the same in every locale, and files are UTF-8. */
public final class Reports {
  private Reports() {}

  /** The summary for a terminal, as plain text: in full for a few cases, brief for more. */
  public static String summary(Results results) {
    return summary(results, false);
  }

  /** The summary for a terminal, with or without ANSI colours. */
  public static String summary(Results results, boolean colour) {
    return Console.of(results, colour);
  }

  /** The text of one report. */
  public static String render(Results results, Format format) {
    return Documents.of(results, format).text();
  }

  /** Writes the {@linkplain Format#defaults() default formats} into a folder. */
  public static void write(Results results, Path folder) throws IOException {
    write(results, folder, Format.defaults());
  }

  /**
   * Writes reports into a folder, which is created if need be. Each file is replaced atomically.
   *
   * <p>The folder never holds reports of two runs. Those of another run are removed, or moved to a
   * subfolder such as {@code earlier-1} if they were edited or their results.json is not replaced.
   * If the results are incomplete or a format cannot be rendered, another run's reports stay as
   * they are, and the new ones go into the subfolder {@code incomplete}.
   *
   * @throws IOException if any could not be written, after all the others have been
   */
  public static void write(Results results, Path folder, Set<Format> formats) throws IOException {
    ReportFolder.write(results, folder, formats, null).requireAll();
  }

  /**
   * Creates a folder if need be and tries writing in it, so that a long run need not be lost.
   *
   * @throws IOException with a message for the user, if it cannot hold reports
   */
  public static void requireWritable(Path folder) throws IOException {
    Folder.writable(folder);
  }

  /**
   * Reads a results.json of this release or an earlier one.
   *
   * @throws IOException with a message for the user, if it is missing, damaged, foreign or too new
   */
  public static Results read(Path file) throws IOException {
    return JsonInput.read(file);
  }
}
