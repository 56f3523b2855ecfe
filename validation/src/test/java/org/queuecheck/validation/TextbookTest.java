package org.queuecheck.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The chance of a false alarm is below 1%. */
class TextbookTest {
  @Test
  @Tag("slow")
  void everyCaseIsSolvedSimulatedAndAgrees() {
    Results results = Validation.of(Scenarios.named("textbook")).precision(0.01).run();
    assertThat(results.passed()).isTrue();
    assertThat(results.cases())
        .allSatisfy(
            result -> {
              assertThat(result.rows())
                  .filteredOn(row -> row.kind() == Row.Kind.CLAIM)
                  .allMatch(row -> row.verdict().equals(Optional.of(Verdict.AGREES)));
              Set<String> solved =
                  result.rows().stream()
                      .filter(row -> row.kind() == Row.Kind.SOLVER && !row.approximate())
                      .map(Row::measure)
                      .collect(Collectors.toSet());
              assertThat(solved).as(result.name()).contains("meanNumber", "meanResponse");
              assertThat(result.rows())
                  .filteredOn(row -> row.measure().matches(".*(Tail|Quantile).*"))
                  .allMatch(row -> row.verdict().equals(Optional.of(Verdict.AGREES)));
            });
  }
}
