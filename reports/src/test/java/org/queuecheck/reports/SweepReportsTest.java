package org.queuecheck.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.validation.Case;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Results;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Sweep;
import org.queuecheck.validation.SweepPoint;
import org.queuecheck.validation.Validation;
import org.queuecheck.validation.Verdict;

/** Expected waits are those of M/M/1 with unit service: rate / (1 - rate). */
class SweepReportsTest {
  private static final Sweep CURVE =
      Sweep.of("<load>").over("rate", 0.2, 0.5, 1, -1).plot(Measure.meanWait());
  private static final Results RESULTS =
      Validation.of(SweepReportsTest::cases).precision(0.05).run();

  private static Model queue(double rate, double servers) {
    return Model.of(
        Station.servers((int) servers).service(Exponential.withMean(1)), Flow.poisson(rate));
  }

  private static List<Case> cases() {
    return Stream.of(
            CURVE.cases(
                rate -> queue(rate, 1),
                (point, rate) -> point.claim("formula", Measure.meanWait(), rate / (1 - rate))),
            Sweep.of("grid")
                .over("Value", 0.75, 1.5)
                .over("=servers", 0, 1)
                .plot(Measure.meanWait())
                .cases(SweepReportsTest::queue),
            List.of(Case.of("alone", queue(0.1, 1))))
        .flatMap(List::stream)
        .toList();
  }

  @Test
  void markedPointsAreNotFailures() {
    assertThat(RESULTS.failures()).isEmpty();
    assertThat(RESULTS.cases().subList(0, 4))
        .extracting(result -> Objects.requireNonNull(result.point()).status())
        .containsExactly(
            SweepPoint.Status.ORDINARY,
            SweepPoint.Status.ORDINARY,
            SweepPoint.Status.UNSTABLE,
            SweepPoint.Status.INVALID);
    assertThat(RESULTS.cases().get(1).name()).isEqualTo("<load>: rate = 0.5");
    assertThat(RESULTS.cases().get(1).rows())
        .filteredOn(row -> row.kind() == Row.Kind.CLAIM)
        .extracting(Row::verdict)
        .containsExactly(Optional.of(Verdict.AGREES));
  }

  @Test
  void everyReportMarksThem() {
    assertThat(Reports.summary(RESULTS)).contains("UNSTABLE", "INVALID");
    for (Format format : Format.values()) {
      assertThat(Reports.render(RESULTS, format).toLowerCase(Locale.ROOT))
          .contains("unstable", "invalid");
    }
  }

  @Test
  void csvCarriesTheParameters() {
    List<String> lines = Reports.render(RESULTS, Format.CSV).lines().toList();
    assertThat(lines.get(0)).endsWith(",verdict,rate,parameter Value,'=servers");
    assertThat(lines.get(1)).endsWith(",0.2,,");
    assertThat(lines)
        .filteredOn(line -> line.contains(",unstable,"))
        .hasSize(2)
        .anyMatch(line -> line.endsWith(",,,,,,1.5,1.0"));
    assertThat(lines.get(lines.size() - 1)).endsWith(",,,");
  }

  @Test
  void pointsAreStored(@TempDir Path folder) throws IOException {
    Reports.write(RESULTS, folder, Set.of(Format.JSON));
    assertThat(Reports.read(folder.resolve("results.json"))).isEqualTo(RESULTS);
  }

  @Test
  void pageHasACurveAndAHeatMap() {
    assertThat(Reports.render(RESULTS, Format.HTML))
        .contains("meanWait against rate", "class=\"heat\"", ">3</a>", ">unstable</a>")
        .doesNotContain("<load>");
  }

  @Test
  void aBrokenClaimFailsItsPoint() {
    List<Case> cases =
        Sweep.of("typo")
            .over("rate", 0.1)
            .plot(Measure.meanWait())
            .cases(
                rate -> queue(rate, 1),
                (point, rate) -> point.printed("table", Measure.meanWait(), "abc"));
    assertThat(Validation.of(() -> cases).precision(0.05).run().failures())
        .singleElement()
        .extracting(CaseResult::failure)
        .asString()
        .contains("abc");
  }

  @Test
  void mistakesAreRefused() {
    assertThatThrownBy(() -> CURVE.cases(rate -> queue(rate, 0)))
        .hasMessageContaining("no point has a valid model");
    assertThatThrownBy(() -> CURVE.cases(SweepReportsTest::queue)).hasMessageContaining("takes 2");
    assertThatThrownBy(() -> CURVE.over("rate", 1)).hasMessageContaining("its own name");
    assertThatThrownBy(() -> CURVE.over("size", 1, 1)).hasMessageContaining("repeated");
    assertThatThrownBy(() -> CURVE.over("size", new double[2501]))
        .hasMessageContaining("10004 points");
  }
}
