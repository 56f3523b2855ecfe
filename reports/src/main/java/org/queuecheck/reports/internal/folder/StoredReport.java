package org.queuecheck.reports.internal.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.queuecheck.reports.Format;
import org.queuecheck.reports.Reports;
import org.queuecheck.reports.internal.json.JsonInput;
import org.queuecheck.validation.Results;

/**
 * The report that a folder already holds. Its files are known by how they begin, since a name such
 * as report.md may as well be the user's own.
 */
final class StoredReport {
  private static final int OPENING_BYTES = 4096;

  private final Path folder;
  private final Set<Format> formats = EnumSet.noneOf(Format.class);
  private @Nullable Results results;
  private boolean read;

  StoredReport(Path folder) {
    this.folder = folder;
    Arrays.stream(Format.values()).filter(this::isReport).forEach(formats::add);
  }

  /** The formats whose files QueueCheck wrote. */
  Set<Format> formats() {
    return EnumSet.copyOf(formats);
  }

  Path fileOf(Format format) {
    return folder.resolve(format.fileName());
  }

  /** Whether any of its files shows other results than these. */
  boolean differsFrom(Results others) {
    return formats.contains(Format.JSON)
        ? results().filter(others::equals).isEmpty()
        : !formats.stream().allMatch(format -> shows(others, format));
  }

  /** Whether a file is just what results.json gives, so that it holds no work of the user's. */
  boolean isUnedited(Format format) {
    return results().filter(stored -> shows(stored, format)).isPresent();
  }

  private Optional<Results> results() {
    if (!read) {
      read = true;
      try {
        results = JsonInput.read(fileOf(Format.JSON));
      } catch (IOException | OutOfMemoryError unreadable) {
        // An earlier report that is damaged or huge must not cost the new one.
        results = null;
      }
    }
    return Optional.ofNullable(results);
  }

  private boolean shows(Results shown, Format format) {
    try {
      return Arrays.equals(
          Files.readAllBytes(fileOf(format)),
          Reports.render(shown, format).getBytes(StandardCharsets.UTF_8));
    } catch (IOException | RuntimeException | OutOfMemoryError unknown) {
      return false;
    }
  }

  private boolean isReport(Format format) {
    if (!Files.isRegularFile(fileOf(format))) {
      return false;
    }
    try (InputStream in = Files.newInputStream(fileOf(format))) {
      String opening = new String(in.readNBytes(OPENING_BYTES), StandardCharsets.UTF_8);
      return Pattern.compile(signature(format)).matcher(opening).find();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** What the opening of a file holds, in every release. */
  private static String signature(Format format) {
    return switch (format) {
      case HTML -> " · QueueCheck</title>";
      case JSON -> "\"tool\"\\s*:\\s*\"QueueCheck\"";
      case CSV -> "^\uFEFF?scenario,case,measure,kind,source,value,low,high,verdict";
      case MARKDOWN -> "^# QueueCheck report\\R";
      case LATEX -> "\\\\section\\*\\{QueueCheck report}";
      case JUNIT -> "<testsuites name=\"QueueCheck\"";
    };
  }
}
