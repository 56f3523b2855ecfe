package org.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each run has a chance of at most 1% of a false alarm, at the default seed. */
class ExitCodeTest {
  @TempDir Path folder;

  private List<String> csv() throws IOException {
    return Files.readAllLines(folder.resolve("results.csv"));
  }

  @Test
  void aRightClaimPasses() throws IOException {
    assertThat(
            Invocation.ofCases(
                    folder,
                    "Case.of(\"shop\", shop(5)).printed(\"Table 3\", Measure.meanQueue(),"
                        + " \"2.654\")")
                .exit())
        .isZero();
    assertThat(csv())
        .startsWith("scenario,case,measure,kind,source,value,low,high,verdict")
        .anyMatch(line -> line.matches("Mine,shop,meanQueue,claim,Table 3,2.654,.*,AGREES"));
  }

  @Test
  void aClaimOnePercentOffFails() throws IOException {
    assertThat(
            Invocation.ofCases(
                    folder, "Case.of(\"c\", mm1(0.5)).claim(\"mine\", Measure.meanWait(), 1.01)")
                .exit())
        .isEqualTo(1);
    assertThat(csv())
        .filteredOn(line -> line.endsWith("DISAGREES"))
        .singleElement()
        .asString()
        .contains("claim,mine");
  }

  @Test
  void aThresholdOneOffFails() throws IOException {
    String planted =
        """
        Case.of("c", shop(5)).solver(new Solver() {
          public String name() { return "one off"; }
          public Solution solve(Model model) {
            Solution wrong = Analytic.solve(shop(4));
            return measure -> wrong.find(measure).map(a -> Answer.exact(name(), a.value(), a.error()));
          }
        })\
        """;
    assertThat(Invocation.ofCases(folder, planted).exit()).isEqualTo(1);
    assertThat(csv())
        .filteredOn(line -> line.endsWith("DISAGREES"))
        .isNotEmpty()
        .allMatch(line -> line.contains("one off"));
  }

  @Test
  void strictFailsOnWhatCannotBeTold() throws IOException {
    String rare = "Case.of(\"c\", mm1(0.5)).measures(Measure.p(90))";
    assertThat(Invocation.ofCases(folder, rare, "--precision", 0.02).exit()).isZero();
    assertThat(Invocation.ofCases(folder, rare, "--precision", 0.02, "--strict").exit())
        .isEqualTo(1);
  }

  @Test
  void badInputIsTwo() throws IOException {
    Invocation negative = Invocation.ofCases(folder, "Case.of(\"c\", mm1(-1))");
    assertThat(negative.exit()).isEqualTo(2);
    assertThat(negative.err()).contains("rate (-1)", "Mine.java:8");
    assertThat(Invocation.of("validate", "--precision", 7).exit()).isEqualTo(2);
    assertThat(Invocation.of("validate", "nonsense").exit()).isEqualTo(2);
  }

  @Test
  void aCaseThatCannotRunIsThree() throws IOException {
    assertThat(Invocation.ofCases(folder, "Case.of(\"c\", mm1(2))").exit()).isEqualTo(3);
  }
}
