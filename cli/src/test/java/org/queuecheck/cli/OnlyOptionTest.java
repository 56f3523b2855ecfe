package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.queuecheck.reports.Reports;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;

/** The solvers' answers come first, and either side can run alone. */
class OnlyOptionTest {
  private static final String CASE =
      "Case.of(\"c\", mm1(0.5)).claim(\"mine\", Measure.meanWait(), 1)";

  @TempDir Path folder;

  private Results stored() throws IOException {
    return Reports.read(folder.resolve("results.json"));
  }

  @Test
  void showsTheAnswersBeforeItSimulates() throws IOException {
    assertThat(Invocation.ofCases(folder, CASE, "--precision", 0.05).err())
        .contains("Solved c: meanNumber=1,");
    assertThat(stored().settings().asNeeded()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"analytic, SOLVER, SIMULATION", "simulation, SIMULATION, SOLVER"})
  void runsOneSideAlone(String side, Row.Kind present, Row.Kind absent) throws IOException {
    Invocation run = Invocation.ofCases(folder, CASE, "--only", side);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains(side + " only");
    assertThat(stored().cases().get(0).rows())
        .extracting(Row::kind)
        .contains(present)
        .doesNotContain(absent);
    assertThat(stored().settings().sides().name()).isEqualToIgnoringCase(side);
    assertThat(stored().settings().asNeeded()).isTrue();
  }
}
