package org.queuecheck.validation;

import java.util.ArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/**
 * Turns a scenario into JUnit 5 tests, one for each case. JUnit must be on the class path.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> repairShop() {
 *   return ScenarioTests.of(new RepairShop());
 * }
 * }</pre>
 *
 * <p>A test fails if a figure disagrees or the case cannot be run. An inconclusive figure does not
 * fail it. The chance of any false failure among the tests from one call is at most 1%.
 */
public final class ScenarioTests {
  private ScenarioTests() {}

  /** The tests of a scenario with the default settings. */
  public static Stream<DynamicTest> of(Scenario scenario) {
    return of(Validation.of(Require.present("ScenarioTests", "scenario", scenario)));
  }

  /**
   * The tests of a validation. A case runs when its test does, and gets the same figures as in
   * {@link Validation#run()}.
   */
  public static Stream<DynamicTest> of(Validation validation) {
    return IntStream.range(
            0, Require.present("ScenarioTests", "validation", validation).caseCount())
        .mapToObj(
            index ->
                DynamicTest.dynamicTest(
                    validation.caseName(index), () -> check(validation, index)));
  }

  private static void check(Validation validation, int index) {
    Results results = validation.runCase(index);
    if (results.passed()) {
      return;
    }
    var lines = new ArrayList<String>();
    Results.Settings settings = results.settings();
    lines.add(
        validation.caseName(index)
            + " failed with seed "
            + settings.seed()
            + ", precision "
            + Text.number(settings.precision())
            + " and generator "
            + settings.generator());
    CaseResult result = results.cases().get(0);
    if (result.failure() != null) {
      lines.add("It could not be run: " + result.failure());
    }
    for (Row row : result.rows()) {
      Row.Judgement judgement = row.judgement();
      if (judgement != null && judgement.verdict() == Verdict.DISAGREES) {
        lines.add(describe(row, judgement));
      }
    }
    throw new AssertionError(String.join("\n  ", lines));
  }

  private static String describe(Row row, Row.Judgement judgement) {
    String value = row.printed().isEmpty() ? Text.number(row.value()) : row.printed();
    return row.measure()
        + ": "
        + row.source()
        + " gives "
        + value
        + (judgement.against().isEmpty()
            ? ""
            : ", " + judgement.against() + " gives " + Text.number(judgement.reference()))
        + (judgement.note().isEmpty() ? "" : " (" + judgement.note() + ")");
  }
}
