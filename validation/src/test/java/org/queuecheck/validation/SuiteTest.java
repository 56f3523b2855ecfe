package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Replays the papers at a coarse precision, against values recomputed at 40 digits by other
 * methods. The chance of a false alarm is below 1%.
 */
@Tag("slow")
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

    Row ofItsMethod() {
      return rows().filter(row -> row.source().equals(method)).findFirst().orElseThrow();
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
              // With fewer than about 80 sightings, a count's 95% interval is wider than a quarter.
              double sightings =
                  number.method().equals("gpss") && number.measure().startsWith("p(")
                      ? 1e6 * number.claim().judgement().reference()
                      : 0;
              boolean fewSightings = sightings > 0.5 && sightings < 80;
              Verdict unlessWrong =
                  fewSightings || number.measure().equals("distanceToSimulation")
                      ? Verdict.INCONCLUSIVE
                      : Verdict.AGREES;
              assertThat(found.verdict())
                  .as(found.toString())
                  .isEqualTo(wrong ? Verdict.ERRATUM : unlessWrong);
              assertThat(found.note().equals("the last digit is off"))
                  .isEqualTo(number.status().equals("last-digit"));
            });
  }

  @Test
  void everyOrderMatchesTheRecomputedValues() throws IOException {
    assertThat(recomputed())
        .filteredOn(number -> number.method().startsWith("H") && !number.value().isEmpty())
        .isNotEmpty()
        .allSatisfy(
            number -> {
              double expected = Double.parseDouble(number.value().replace("inf", "Infinity"));
              // Deviations were recomputed to five digits, and all else to thirteen.
              double relative = number.measure().equals("fitDeviation") ? 1e-4 : 1e-9;
              assertThat(number.ofItsMethod().value())
                  .isCloseTo(
                      expected,
                      within(Double.isFinite(expected) ? relative * expected + 1e-12 : 0));
            });
  }

  @Test
  void ourDistanceToSimulationStandsBesideThePapers() throws IOException {
    assertThat(recomputed())
        .filteredOn(number -> number.measure().equals("distanceToSimulation"))
        .isNotEmpty()
        .allSatisfy(
            number -> {
              Row ours = number.ofItsMethod();
              assertThat(number.claim().judgement().note()).contains("not printed");
              // Both runs are near the truth: ours within three times its summed half-widths, and
              // theirs, as 1e6 snapshots of 11 states, within 0.005.
              assertThat(ours.value())
                  .isCloseTo(
                      number.claim().value(), within(3 * (ours.high() - ours.value()) + 0.005));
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
                            .filter(
                                row ->
                                    row.kind() == Row.Kind.SOLVER
                                        && (!row.approximate()
                                            || row.source().equals(number.method()))))
                    .hasSizeGreaterThan(1)
                    .allSatisfy(
                        row ->
                            assertThat(row.value())
                                .isCloseTo(
                                    Double.parseDouble(number.value()), withinPercentage(1e-7))));
  }
}
