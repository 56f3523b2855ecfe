package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Replays the papers at a coarse precision, against values recomputed at 40 digits by other
 * methods. The chance of a false alarm is below 1%.
 */
class SuiteTest {
  private static Results results;

  private record Recomputed(
      String paper,
      String table,
      String name,
      String measure,
      String method,
      String printed,
      String value,
      String status) {
    Stream<Row> rows() {
      return results.cases().stream()
          .filter(result -> result.scenario().equals(paper) && result.name().equals(name))
          .flatMap(result -> result.rows().stream())
          .filter(row -> row.measure().equals(measure));
    }

    Row claim() {
      return rows()
          .filter(
              row ->
                  row.source()
                      .equals("Table " + table + " (" + method.replace("gpss", "GPSS World") + ")"))
          .findFirst()
          .orElseThrow();
    }
  }

  @BeforeAll
  static void replay() {
    results = Validation.of(Scenarios.papers()).precision(0.02).run();
  }

  private static List<Recomputed> recomputed() throws IOException {
    Set<String> papers =
        Scenarios.papers().stream().map(Scenario::name).collect(Collectors.toSet());
    return Files.readAllLines(Path.of("src/test/resources/recomputed-values.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> papers.contains(cells[0]))
        .map(
            cells ->
                new Recomputed(
                    cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], cells[6], cells[7]))
        .toList();
  }

  @Test
  void nothingDisagrees() {
    assertThat(results.failures()).isEmpty();
    assertThat(results.cases().stream().flatMap(result -> result.rows().stream()))
        .noneMatch(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)));
  }

  @Test
  void everyPrintedNumberGetsTheVerdictThatItDeserves() throws IOException {
    assertThat(recomputed())
        .allSatisfy(
            number -> {
              Row.Judgement found = number.claim().judgement();
              boolean wrong = Set.of("differs", "simulated-far-off").contains(number.status());
              assertThat(number.claim().printed()).isEqualTo(number.printed());
              assertThat(found.verdict())
                  .as(found.toString())
                  .isEqualTo(wrong ? Verdict.ERRATUM : Verdict.AGREES);
              assertThat(found.note().equals("the last digit is off"))
                  .isEqualTo(number.status().equals("last-digit"));
            });
  }

  @Test
  void everyExactSolverMatchesTheRecomputedValues() throws IOException {
    assertThat(recomputed())
        .filteredOn(number -> Set.of("potentials", "recurrence").contains(number.method()))
        .isNotEmpty()
        .allSatisfy(
            number ->
                assertThat(
                        number
                            .rows()
                            .filter(row -> row.kind() == Row.Kind.SOLVER && !row.approximate()))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(
                        row ->
                            assertThat(row.value())
                                .isCloseTo(
                                    Double.parseDouble(number.value()), withinPercentage(1e-7))));
  }
}
