package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one simulation here has a chance of at most 1% of a false alarm, at the default seed. */
class CommandsTest {
  @TempDir Path folder;

  @Test
  void aNewScenarioAgreesAndCanBeRenderedAgain() throws IOException {
    assertThat(Invocation.of("new", folder.resolve("Shop")).exit()).isZero();
    assertThat(Invocation.of("new", folder.resolve("Shop")).err()).contains("already exists");
    Invocation run =
        Invocation.of("run", folder.resolve("Shop.java"), "--out", folder, "--format", "console");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains(folder.resolve("results.csv").toString())
        .doesNotContain("\u001b");
    Path csv = folder.resolve("results.csv");
    String rows = Files.readString(csv);
    assertThat(rows).containsPattern("my formula.*AGREES");

    Path json = folder.resolve("results.json");
    String stored = Files.readString(json) + "\n\n";
    Files.writeString(json, stored);
    Files.delete(csv);
    assertThat(
            Invocation.of(
                    "report", json, "--out", folder, "--format", "CSV,json", "--format", "all")
                .exit())
        .isZero();
    assertThat(Files.readString(csv)).isEqualTo(rows);
    assertThat(Files.readString(json)).isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1st", "my-shop", "class", "record", "Model", "Scenario", "a.B"})
  void newRefusesANameThatWouldNotCompile(String name) {
    assertThat(Invocation.of("new", folder.resolve(name)).exit()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aNewStateModelRunsAndItsDiagramIsStored() throws IOException {
    assertThat(Invocation.of("new", folder.resolve("Rule"), "--states").exit()).isZero();
    assertThat(
            Invocation.of("run", folder.resolve("Rule.java"), "--precision", 0.02, "--out", folder)
                .exit())
        .isZero();
    assertThat(Files.readString(folder.resolve("results.csv")))
        .containsPattern("my formula.*AGREES");
    String page = Files.readString(folder.resolve("index.html"));
    assertThat(page)
        .contains("<td>State[present=1]</td><td>serve</td><td>after Uniform.between(0, 2)</td>");
    Path again = folder.resolve("again");
    assertThat(Invocation.of("report", folder.resolve("results.json"), "--out", again).exit())
        .isZero();
    assertThat(again.resolve("index.html")).hasContent(page);
  }

  @Test
  void mistakesAreReportedBeforeTheRun() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "text");
    for (Invocation mistake :
        List.of(
            Invocation.of("validate", "--out", file),
            Invocation.of("validate", "--format", "pdf"),
            Invocation.of("validate", "--threads", 0),
            Invocation.of("report", file),
            Invocation.of("report", folder),
            Invocation.of("valdate"))) {
      assertThat(mistake.exit()).as(mistake.err()).isEqualTo(2);
      assertThat(mistake.err()).startsWith("Error: ").doesNotContain("Running");
    }
  }

  @Test
  void suggestsAScenario() {
    assertThat(Invocation.of("validate", "erlang-servcie").err())
        .contains("Did you mean erlang-service?");
    assertThat(Invocation.of("validate", "xyz").err())
        .contains("erlang-service")
        .doesNotContain("Did you mean");
  }

  @Test
  void helpsAndLists() {
    assertThat(Invocation.of().out()).contains("Usage: queuecheck", "validate", "Exit codes");
    assertThat(Invocation.of("list").out()).contains("erlang-service");
  }
}
