package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuecheck.reports.Format;
import org.queuecheck.reports.Reports;
import org.queuecheck.simulation.Generator;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;

/** A command that ends early neither passes nor costs the report that was there. */
class EarlyEndTest {
  private static final Results EARLIER = results(1, "earlier");

  @TempDir Path folder;

  @BeforeEach
  void writeAnEarlierReport() throws IOException {
    Reports.write(EARLIER, folder, Set.of(Format.JSON, Format.HTML));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalThatMakesTheLastCaseFailDoesNotCompleteTheRun() throws Exception {
    Process process =
        start(
            "",
            """
            System.out.println("busy");
            try { Thread.sleep(600_000); }
            catch (InterruptedException e) { throw new IllegalStateException(e); }
            """);
    assertThat(process.inputReader().lines().anyMatch("busy"::equals)).isTrue();
    process.toHandle().destroy();
    Invocation run = OwnProcess.finish(process);
    assertThat(run.exit()).isEqualTo(143);
    assertKeptBoth(run);
  }

  @Test
  void anExitDuringACaseFails() throws Exception {
    Invocation run = OwnProcess.finish(start("", "System.exit(0);"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("System.exit", "Mine.java:");
    assertKeptBoth(run);

    Invocation.ofCases(folder, "Case.withoutModel(\"whole\")");
    assertThat(folder.resolve("incomplete")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"static { System.exit(0); }", "Mine() { Runtime.getRuntime().halt(0); }"})
  void anExitBeforeTheRunFails(String member) throws Exception {
    Invocation run = OwnProcess.finish(start(member, ""));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("Error: ", "was called");
    assertKeptTheEarlierReport();
  }

  /**
   * The JUnit report is built whole, with five characters for each ampersand. The page is streamed.
   */
  @Test
  void aReportThatDoesNotFitInMemorySaysSo(@TempDir Path other) throws Exception {
    Reports.write(results(1000, "&".repeat(10_000)), other, Set.of(Format.JSON));
    assertThat(
            OwnProcess.finish(
                    OwnProcess.start("128m", "report", other, "--out", other.resolve("page")))
                .exit())
        .isZero();
    Invocation run =
        OwnProcess.finish(
            OwnProcess.start("128m", "report", other, "--out", folder, "--format", "json,junit"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err().lines().filter(line -> line.startsWith("Error: ")))
        .singleElement()
        .asString()
        .startsWith("Error: Out of memory.");
    assertKeptTheEarlierReport();
    assertThat(folder.resolve("incomplete/results.json"))
        .hasSameBinaryContentAs(other.resolve("results.json"));
  }

  @Test
  void aShutdownHookThatHaltsNeitherPassesNorHangs() throws Exception {
    String hook =
        "{ Runtime.getRuntime().addShutdownHook(new Thread(() -> Runtime.getRuntime().halt(0))); }";
    Invocation run = OwnProcess.finish(start(hook, ""));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("Runtime.halt was called");
  }

  private void assertKeptBoth(Invocation run) throws IOException {
    assertKeptTheEarlierReport();
    Path file = folder.resolve("incomplete/results.json");
    assertThat(run.out()).contains(file.toString());
    assertThat(Reports.read(file).complete()).isFalse();
    assertThat(Reports.read(file).cases()).extracting(CaseResult::name).containsExactly("done");
  }

  private void assertKeptTheEarlierReport() throws IOException {
    assertThat(Reports.read(folder.resolve("results.json"))).isEqualTo(EARLIER);
    assertThat(Files.readString(folder.resolve("index.html")))
        .isEqualTo(Reports.render(EARLIER, Format.HTML));
    assertThat(folder.resolve("results.csv")).doesNotExist();
  }

  private Process start(String member, String inSecondCase) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Mine.java"),
            RunTest.IMPORTS
                + """
                class Mine implements Scenario {
                  %s
                  public List<Case> cases() {
                    return List.of(Case.withoutModel("done"), Case.withoutModel("second")
                        .figure(org.queuecheck.core.Measure.custom("x"), () -> { %s return null; }));
                  }
                }
                """
                    .formatted(member, inSecondCase));
    return OwnProcess.start("256m", "run", file, "--threads", 1, "--out", folder);
  }

  private static Results results(int cases, String warning) {
    return new Results(
        "1.0.0",
        new Results.Settings(1, 0.01, false, Generator.XOSHIRO),
        true,
        IntStream.range(0, cases)
            .mapToObj(
                index ->
                    new CaseResult(
                        "S",
                        "c" + index,
                        null,
                        null,
                        List.of(),
                        Map.of(),
                        List.of(warning),
                        null,
                        null))
            .toList());
  }
}
