package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.queuecheck.reports.Reports;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;

/** Windows has no way to send a process a signal that it can handle. */
@DisabledOnOs(OS.WINDOWS)
class InterruptTest {
  @Test
  void aSignalLeavesWhatHadFinishedEvenIfASolverIsBusy(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("Busy.java"),
            RunTest.IMPORTS
                + """
                class Busy implements Scenario {
                  public List<Case> cases() {
                    return List.of(Case.withoutModel("done"),
                        Case.withoutModel("busy").figure(org.queuecheck.core.Measure.custom("x"), () -> {
                          System.out.println("busy");
                          while (true) { Thread.onSpinWait(); }
                        }));
                  }
                }
                """);
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                file.toString(),
                "--threads",
                "1",
                "--out",
                folder.toString())
            .start();
    try {
      assertThat(process.inputReader().readLine()).isEqualTo("busy");
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(143);
    } finally {
      process.destroyForcibly();
    }
    Results results = Reports.read(folder.resolve("results.json"));
    assertThat(results.complete()).isFalse();
    assertThat(results.cases()).extracting(CaseResult::name).containsExactly("done");
  }
}
