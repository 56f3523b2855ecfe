package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Replays the paper on volumes. The chance of a false alarm is below 1%. */
class LimitedVolumeTest {
  private static Results results;

  @BeforeAll
  static void replay() {
    results = Validation.of(List.of(Scenarios.named("limited-volume"))).precision(0.005).run();
  }

  private static Stream<Row> rows(String prefix) {
    return results.cases().stream()
        .filter(result -> result.name().startsWith(prefix))
        .flatMap(result -> result.rows().stream());
  }

  private static Stream<Row> claims(String prefix) {
    return rows(prefix).filter(row -> row.kind() == Row.Kind.CLAIM);
  }

  @Test
  void nothingDisagrees() {
    assertThat(results.failures()).isEmpty();
    assertThat(rows("")).noneMatch(row -> row.verdict().equals(Optional.of(Verdict.DISAGREES)));
  }

  @Test
  void everySolverMatchesTheReferenceValues() throws IOException {
    assertThat(Files.readAllLines(Path.of("src/test/resources/reference-values.csv")))
        .filteredOn(line -> line.startsWith("memory ") || line.startsWith("priority "))
        .hasSize(28)
        .allSatisfy(
            line -> {
              String[] cells = line.replace("\"", "").split(",(?!\\d+\\))", -1);
              double expected = Double.parseDouble(cells[2]);
              assertThat(
                      rows(cells[0])
                          .filter(
                              row ->
                                  row.kind() == Row.Kind.SOLVER && row.measure().equals(cells[1])))
                  .anyMatch(row -> !row.approximate())
                  .allSatisfy(
                      row ->
                          assertThat(row.value())
                              .isCloseTo(
                                  expected,
                                  within(
                                      row.approximate()
                                          ? row.high() - row.value()
                                          : 1e-8 * expected)));
            });
  }

  @Test
  void aLargeMemoryGivesTheClassicalQueue() {
    assertThat(claims("memory n=2 V=1000"))
        .hasSize(8)
        .allSatisfy(
            row -> {
              assertThat(row.verdict()).contains(Verdict.AGREES);
              assertThat(row.judgement().against()).isNotEqualTo("simulation");
            });
  }

  @Test
  void solverAndSimulationBothRefuteTheFormula() {
    assertThat(Stream.concat(claims("priority V=2 rates"), claims("priority V=7")))
        .hasSize(8)
        .allSatisfy(
            row -> {
              assertThat(row.verdict()).contains(Verdict.ERRATUM);
              assertThat(row.judgement().against()).isIn("markov-chain", "memory-queue");
              assertThat(row.judgement().note()).isEqualTo("the simulation refutes it too");
            });
  }

  @Test
  void theSimulationAloneRefutesItForContinuousVolumes() {
    assertThat(claims("priority V=2 uniform"))
        .hasSize(4)
        .allSatisfy(
            row -> {
              assertThat(row.verdict()).contains(Verdict.ERRATUM);
              assertThat(row.judgement().against()).isEqualTo("simulation");
            });
  }

  @Test
  void theGeneratingFunctionAgreesWithTheSimulation() {
    assertThat(
            rows("priority unlimited")
                .filter(row -> row.source().equals("priority-generating-function")))
        .isNotEmpty()
        .allMatch(row -> row.verdict().equals(Optional.of(Verdict.AGREES)));
  }
}
