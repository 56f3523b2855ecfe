package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.queuecheck.reports.Format;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** Holds this build to each release that .ci/record-release has recorded. Never edit a record. */
class ReleasesTest {
  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("src/test/releases"))) {
      return folders.filter(Files::isDirectory).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void keepsEverySignatureCommandFlagAndColumn(Path release) throws IOException {
    List<String> promised = Files.readAllLines(release.resolve("promises.txt"));
    Set<String> kept = Surface.promises();
    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(line -> !kept.contains(line)))
        .as("What release %s has and this build has lost", release.getFileName())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void opensItsResultsWhole(Path release, @TempDir Path folder) throws IOException {
    Map<String, String> stored = valuesIn(release);
    assertThat(stored.values())
        .contains("\"ERRATUM\"", "\"DISAGREES\"", "\"unstable\"", "\"invalid\"");
    assertThat(String.join(" ", stored.keySet()))
        .contains("/failure", "/steps/0/value", "/warnings/0", "/point/parameters", "/declined/");

    Invocation report = Invocation.of("report", release, "--out", folder, "--format", "all");
    assertThat(report.err()).isEmpty();
    assertThat(report.exit()).as("The exit code for a case that failed").isEqualTo(3);
    assertThat(Format.values())
        .allSatisfy(format -> assertThat(folder.resolve(format.fileName())).isNotEmptyFile());
    Map<String, String> reopened = valuesIn(folder);
    stored.forEach((place, value) -> assertThat(reopened.get(place)).as(place).isEqualTo(value));

    Table columns = csvIn(folder);
    for (var column : csvIn(release).columns()) {
      assertThat(columns.column(column.name()).asList())
          .as(column.name())
          .isEqualTo(column.asList());
    }
  }

  private static Table csvIn(Path folder) {
    return Table.read()
        .csv(
            CsvReadOptions.builder(folder.resolve("results.csv").toFile())
                .columnTypes(name -> ColumnType.STRING));
  }

  /** Every value in a results.json, by its place. A later release may add places. */
  private static Map<String, String> valuesIn(Path folder) throws IOException {
    var values = new LinkedHashMap<String, String>();
    collect("", new ObjectMapper().readTree(folder.resolve("results.json").toFile()), values);
    values.remove("/formatVersion");
    return values;
  }

  private static void collect(String place, JsonNode node, Map<String, String> values) {
    if (node.isObject()) {
      node.properties()
          .forEach(field -> collect(place + "/" + field.getKey(), field.getValue(), values));
    } else if (node.isArray()) {
      values.put(place, node.size() + " items");
      IntStream.range(0, node.size())
          .forEach(index -> collect(place + "/" + index, node.get(index), values));
    } else {
      values.put(place, node.toString());
    }
  }
}
