package org.queuecheck.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuecheck.validation.Results;

class OneRunAFolderTest {
  private static final Set<Format> ALL = Set.of(Format.values());
  private static final Results FIRST = Samples.stored();
  private static final Results SECOND = Samples.of(Samples.shop("second"));

  @TempDir Path folder;

  @Test
  void aRunRemovesTheFormatsThatItDoesNotWrite() throws IOException {
    Reports.write(FIRST, folder, ALL);
    Reports.write(SECOND, folder, Set.of(Format.JSON));
    assertThat(folder.toFile().list()).containsExactly("results.json");
    assertHolds(folder, SECOND, Set.of(Format.JSON));
  }

  @Test
  void formatsOfOneRunAddUp() throws IOException {
    for (Format format : Format.values()) {
      Reports.write(FIRST, folder, Set.of(format));
    }
    assertHolds(folder, FIRST, ALL);
  }

  @Test
  void usersFilesStayWhateverTheirNames() throws IOException {
    Reports.write(FIRST, folder, Set.of(Format.JSON));
    Set<String> names = Set.of("index.html", "report.md", "tables.tex", "junit.xml", "results.csv");
    for (String name : names) {
      Files.writeString(folder.resolve(name), "mine");
    }
    Reports.write(SECOND, folder, Set.of(Format.JSON));
    assertThat(names).allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("mine"));
  }

  @Test
  void anEditedReportIsMovedAndNotDeleted() throws IOException {
    Reports.write(FIRST, folder, ALL);
    String edited = Reports.render(FIRST, Format.LATEX) + "% my note\n";
    Files.writeString(folder.resolve("tables.tex"), edited);
    Reports.write(SECOND, folder);
    assertHolds(folder, SECOND, Format.defaults());
    assertThat(Files.readString(folder.resolve("earlier-1/tables.tex"))).isEqualTo(edited);
  }

  @Test
  void resultsThatNothingReplacesAreMovedWithTheirReports() throws IOException {
    Reports.write(FIRST, folder, ALL);
    Reports.write(SECOND, folder, Set.of(Format.MARKDOWN));
    assertHolds(folder, SECOND, Set.of(Format.MARKDOWN));
    assertHolds(folder.resolve("earlier-1"), FIRST, ALL);
  }

  @Test
  void incompleteResultsGoBesideAnEarlierReport() throws IOException {
    Reports.write(FIRST, folder, ALL);
    var stopped = new Results(SECOND.toolVersion(), SECOND.settings(), false, SECOND.cases());
    Reports.write(stopped, folder);
    assertHolds(folder, FIRST, ALL);
    assertHolds(folder.resolve("incomplete"), stopped, Format.defaults());
  }

  private static void assertHolds(Path folder, Results results, Set<Format> formats)
      throws IOException {
    for (Format format : Format.values()) {
      Path file = folder.resolve(format.fileName());
      if (formats.contains(format)) {
        assertThat(Files.readString(file)).isEqualTo(Reports.render(results, format));
      } else {
        assertThat(file).doesNotExist();
      }
    }
  }
}
