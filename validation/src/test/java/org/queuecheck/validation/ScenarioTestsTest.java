package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;

/** M/M/1 at load 1/2 has a mean number of 1. Each seeded run has a false-alarm rate of 1%. */
class ScenarioTestsTest {
  private static final Case QUEUE =
      Case.of(
          "queue", Model.of(Station.servers(1).service(Exponential.withRate(2)), Flow.poisson(1)));
  private static final Measure OWN = Measure.custom("own");

  private static List<DynamicTest> tests(Case... cases) {
    return ScenarioTests.of(Validation.of(() -> List.of(cases)).seed(42).precision(0.02)).toList();
  }

  @TestFactory
  Stream<DynamicTest> aRightClaimAndARefutedErratumPass() {
    return ScenarioTests.of(
        () ->
            List.of(
                QUEUE
                    .claim("right", Measure.meanNumber(), 1)
                    .claim(Claim.of("wrong", Measure.meanNumber(), 2).erratum())));
  }

  @Test
  void aFailureShowsBothValuesAndTheSeed() {
    Case wrong =
        Case.withoutModel("table")
            .figure(OWN, () -> Answer.exact("method", 2.5, 0))
            .printed("book", OWN, "3.70");
    assertThatThrownBy(tests(wrong).get(0).getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "scenario: table", "seed 42", "own: book gives 3.70, method gives 2.5");
  }

  @Test
  void aCaseThatCannotRunFailsItsOwnTestAlone() {
    Case broken =
        Case.withoutModel("broken")
            .figure(
                OWN,
                () -> {
                  throw new IllegalStateException("out of order");
                });
    List<DynamicTest> tests = tests(broken, QUEUE);
    assertThat(tests)
        .extracting(DynamicTest::getDisplayName)
        .containsExactly("scenario: broken", "scenario: queue");
    assertThatThrownBy(tests.get(0).getExecutable()::execute)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("out of order");
    assertDoesNotThrow(tests.get(1).getExecutable());
  }

  @Test
  void aCaseAloneGetsTheFiguresOfTheWholeRun() {
    Validation validation =
        Validation.of(() -> List.of(Case.of("other", QUEUE.model().orElseThrow()), QUEUE))
            .precision(0.02);
    assertThat(validation.runCase(1).cases()).containsExactly(validation.run().cases().get(1));
  }
}
