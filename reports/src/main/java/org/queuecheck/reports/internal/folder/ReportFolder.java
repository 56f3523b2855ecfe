package org.queuecheck.reports.internal.folder;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuecheck.reports.Format;
import org.queuecheck.reports.internal.Folder;
import org.queuecheck.validation.Results;

/**
 * Puts a report in a folder, which at every moment holds the files of one run only. All formats are
 * drafted before anything is replaced, and a report that is not whole never replaces another.
 */
public final class ReportFolder {
  private static final String INCOMPLETE = "incomplete";

  private final Results results;
  private final @Nullable Path source;
  private final Map<Format, Path> drafts = new LinkedHashMap<>();
  private final List<Path> written = new ArrayList<>();
  private final List<IOException> failures = new ArrayList<>();
  private @Nullable Path setAside;

  private ReportFolder(Results results, @Nullable Path source) {
    this.results = results;
    this.source = source;
  }

  /**
   * Writes the formats. The source, which is the file the results were read from, is left alone.
   */
  public static Written write(
      Results results, Path path, Set<Format> formats, @Nullable Path source) throws IOException {
    var report = new ReportFolder(results, source);
    try {
      report.draft(Folder.writable(path), formats);
      return report.publish(path);
    } finally {
      for (Path draft : report.drafts.values()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Removes what a stopped run left beside a report, unless the user has changed it. */
  public static void discardIncomplete(Path path) throws IOException {
    Path folder = path.resolve(INCOMPLETE);
    var stored = new StoredReport(folder);
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && !stored.formats().isEmpty()
        && stored.formats().stream().allMatch(stored::isUnedited)) {
      for (Format format : stored.formats()) {
        Files.delete(stored.fileOf(format));
      }
      try {
        Files.delete(folder);
      } catch (DirectoryNotEmptyException ignored) {
        // The rest is the user's.
      }
    }
  }

  /** JSON goes first, since every other report can be made again from it. */
  private void draft(Folder folder, Set<Format> formats) {
    for (Format format :
        formats.stream().sorted(Comparator.comparing(each -> each != Format.JSON)).toList()) {
      try {
        drafts.put(format, folder.draft(format.fileName(), Documents.of(results, format)));
      } catch (IOException failure) {
        failures.add(failure);
      }
    }
  }

  private Written publish(Path path) throws IOException {
    var earlier = new StoredReport(path);
    boolean diverted =
        !drafts.isEmpty()
            && (!results.complete() || !failures.isEmpty())
            && earlier.differsFrom(results);
    if (diverted) {
      Folder.writable(path.resolve(INCOMPLETE));
      replace(path.resolve(INCOMPLETE), new StoredReport(path.resolve(INCOMPLETE)));
    } else if (!drafts.isEmpty()) {
      replace(path, earlier);
    }
    return new Written(written, diverted, setAside, failures);
  }

  private void replace(Path path, StoredReport earlier) throws IOException {
    // If every file is replaced anyway, the earlier results need not be read.
    boolean replacesAll =
        drafts.containsKey(Format.JSON) && drafts.keySet().containsAll(earlier.formats());
    if (replacesAll || earlier.differsFrom(results)) {
      clear(path, earlier);
    }
    for (Map.Entry<Format, Path> draft : drafts.entrySet()) {
      Path file = earlier.fileOf(draft.getKey());
      try {
        if (source == null || !Files.exists(file) || !Files.isSameFile(source, file)) {
          Folder.install(draft.getValue(), file);
          written.add(file);
        }
      } catch (IOException failure) {
        if (Files.isRegularFile(file)) {
          throw failure; // The old file is still there, so no new one may join it.
        }
        failures.add(failure);
      }
    }
  }

  /**
   * Takes the earlier files away, but for a results.json that is about to be replaced in one step.
   * What might be missed is moved and not deleted: results that no new ones replace, and edits.
   */
  private void clear(Path path, StoredReport earlier) throws IOException {
    Set<Format> formats = earlier.formats();
    boolean keepAll = formats.remove(Format.JSON) && !drafts.containsKey(Format.JSON);
    for (Format format : formats) {
      if (!keepAll && (drafts.containsKey(format) || earlier.isUnedited(format))) {
        Files.deleteIfExists(earlier.fileOf(format));
      } else {
        moveAside(path, earlier.fileOf(format));
      }
    }
    if (keepAll) {
      moveAside(path, earlier.fileOf(Format.JSON));
    }
  }

  private void moveAside(Path path, Path file) throws IOException {
    for (int number = 1; setAside == null; number++) {
      Path candidate = path.resolve("earlier-" + number);
      if (!Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)) {
        setAside = Files.createDirectory(candidate);
      }
    }
    Files.move(file, setAside.resolve(file.getFileName()));
  }
}
