package org.queuecheck.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.validation.Results;

class StorageTest {
  /** Never edit this file: every release must open it. */
  private static final Path VERSION_1 =
      Path.of("src/test/resources/org/queuecheck/reports/version-1.json");

  @TempDir Path folder;

  @Test
  void opensVersionOneWhole() throws IOException {
    assertThat(Reports.read(VERSION_1)).isEqualTo(Samples.stored());
  }

  @Test
  void readsWhatItWrote() throws IOException {
    Results results =
        Samples.of(
            Samples.shop(Samples.AWKWARD), Samples.states(1100), Samples.failed(Samples.AWKWARD));
    Reports.write(results, folder.resolve("a/b"), Set.of(Format.JSON));
    assertThat(Reports.read(folder.resolve("a/b/results.json"))).isEqualTo(results);
  }

  @Test
  void toleratesAByteOrderMarkAndUnknownFields() throws IOException {
    assertThat(
            read(
                "\uFEFF"
                    + Files.readString(VERSION_1).replace("\"rows\"", "\"later\": [1], \"rows\"")))
        .isEqualTo(Samples.stored());
  }

  @ParameterizedTest
  @CsvSource({
    "'Version\": 1', 'Version\": 2', formatVersion (2) is newer",
    "formatVersion, other, has no formatVersion",
    "0.4989, true, cases[0].rows[0].low must be a number",
    "']\n}', '', cut short",
    "cases, other, cases must be present"
  })
  void saysWhatIsWrongWithAFile(String good, String bad, String message) {
    assertThatThrownBy(() -> read(Files.readString(VERSION_1).replace("\r", "").replace(good, bad)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesAnEmptyOrMissingFile() {
    assertThatThrownBy(() -> read("")).hasMessageContaining("has no formatVersion");
    assertThatThrownBy(() -> Reports.read(folder.resolve("none")))
        .hasMessageContaining("no such file");
  }

  @Test
  void oneFormatFailingLeavesTheOthersAndNoDrafts() throws IOException {
    Files.createDirectories(folder.resolve("results.csv/inside"));
    Files.writeString(folder.resolve("tables.tex"), "old");
    assertThatThrownBy(
            () ->
                Reports.write(
                    Samples.stored(), folder, Set.of(Format.JSON, Format.CSV, Format.LATEX)))
        .hasMessageContaining("results.csv");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("results.json", "results.csv", "tables.tex");
    assertThat(folder.resolve("tables.tex")).content().contains("\\toprule");
  }

  @Test
  void refusesAFileAsAFolder() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> Reports.requireWritable(file))
        .hasMessageContaining("Choose another folder");
  }

  private Results read(String text) throws IOException {
    return Reports.read(Files.writeString(folder.resolve("in.json"), text));
  }
}
