package org.queuecheck.reports.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.queuecheck.validation.CaseResult;
import org.queuecheck.validation.Row;
import org.queuecheck.validation.Verdict;

class HtmlTest {
  @Test
  void opensOnTheFindingsAndThenTheSettings() {
    assertThat(Html.of(Samples.mixed()).text())
        .containsSubsequence(
            "<h1>1 figure disagrees</h1>",
            "Disagreements",
            "9.750",
            "2.625",
            "no such file",
            "./queuecheck run FILE.java --seed 7 --precision 0.0025 --generator xoshiro",
            "<h2>Cases</h2>")
        .doesNotContain("id=\"incomplete\"");
  }

  @Test
  void anInterruptedRunWithNoCasesClaimsNothing() {
    assertThat(Html.of(Samples.of(false)).text())
        .contains(
            "<h1>Nothing was confirmed or refuted (incomplete run)</h1>", "id=\"incomplete\"");
  }

  @Test
  void namesInADiagramStayText() {
    String markup = "\"><script>alert(1)</script>";
    var state =
        new CaseResult.DiagramState(
            markup, List.of(new CaseResult.Arrow(0, markup, markup, 1)), true);
    var result =
        new CaseResult(
            "rules",
            "odd names",
            new CaseResult.ModelText("", "state model", "", List.of(state), Map.of()),
            null,
            List.of(),
            Map.of(),
            List.of(),
            null,
            null);
    assertThat(Html.of(Samples.of(true, result)).text())
        .contains("data-diagram=", "&lt;script&gt;alert(1)")
        .doesNotContain("<script>alert(1)");
  }

  @Test
  void everyErratumIsListed() {
    CaseResult[] cases =
        IntStream.range(0, 15)
            .mapToObj(index -> Samples.queue("case " + index, "paper", Verdict.ERRATUM))
            .toArray(CaseResult[]::new);
    assertThat(Html.of(Samples.of(true, cases)).text())
        .containsSubsequence(
            IntStream.rangeClosed(1, 15)
                .mapToObj(index -> "href=\"#case-" + index + "-1\"")
                .toList());
  }

  @Test
  void isTheSameInEveryLocale() {
    String usual = Html.of(Samples.mixed()).text();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(Html.of(Samples.mixed()).text()).isEqualTo(usual);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void differencesAreInUnitsOfTheIntervalAndGrossOnesStopAtTheEdge() {
    Chart chart =
        DifferenceChart.of(
            CaseView.of("a", Samples.queue("a", "paper", Verdict.DISAGREES)).lines());
    // (2.625 - 2.5) / 0.25 and (9.75 - 2.5) / 0.25
    assertThat(chart.series().stream().map(series -> series.points().get(0)))
        .contains(Chart.Point.of(0, 0.5, "0.5"), Chart.Point.of(0, 5, "29"));
    assertThat(chart.x().categories()).doesNotContain("sdNumber");
  }

  @Test
  void solversOfFixedOrderMakeOneLadder() {
    List<Row> rows =
        Stream.of(10, 2, 3)
            .map(
                order ->
                    new Row(
                        "meanNumber",
                        Row.Kind.SOLVER,
                        "H" + order,
                        order,
                        order,
                        order,
                        "",
                        true,
                        List.of(),
                        null))
            .toList();
    assertThat(OrderCharts.of(List.of(new MeasureRow("a", "meanNumber", rows))))
        .singleElement()
        .extracting(chart -> chart.x().categories())
        .isEqualTo(List.of("H2", "H3", "H10"));
  }
}
