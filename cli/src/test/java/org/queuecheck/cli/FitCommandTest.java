package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  @TempDir Path folder;

  @Test
  void printsTheRankingAndWritesThePage() throws IOException {
    Invocation fit =
        Invocation.of(
            "fit", Files.writeString(folder.resolve("a.csv"), "2\n3\n4\n5\n6\n"), "--out", folder);
    assertThat(fit.exit()).isZero();
    assertThat(fit.out()).contains("Exponential.withRate(0.25)");
    assertThat(folder.resolve("fit.html")).content().contains("Histogram", "Q-Q plot");
  }

  @Test
  void aBadValueIsBadInput() throws IOException {
    Invocation fit = Invocation.of("fit", Files.writeString(folder.resolve("a.csv"), "2\n-3\n"));
    assertThat(fit.exit()).isEqualTo(2);
    assertThat(fit.err()).contains("line 2", "negative");
  }
}
