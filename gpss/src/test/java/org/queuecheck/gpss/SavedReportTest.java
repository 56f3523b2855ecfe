package org.queuecheck.gpss;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.queuecheck.gpss.internal.Content;
import org.queuecheck.gpss.internal.report.SavedReport;
import org.queuecheck.gpss.internal.study.OwnRuns;
import org.queuecheck.gpss.internal.study.ReportCheck;
import org.queuecheck.simulation.Generator;
import org.queuecheck.simulation.internal.LocalThreads;
import org.queuecheck.simulation.internal.random.Streams;

/** The check of a saved report. */
class SavedReportTest {
  private static final String SKEWED =
      "Stay TABLE M1,5,5,20 | GENERATE (Exponential(1,0,1)) | TEST L Q$Line,12,Lost | QUEUE Line |"
          + " SEIZE Desk | DEPART Line | ADVANCE (Gamma(1,0,3,0.25)) | RELEASE Desk | TABULATE Stay"
          + " | TRANSFER .001,,Rare | TERMINATE | Rare SAVEVALUE Prize+,M1 | Lost TERMINATE |"
          + " GENERATE 100 | TERMINATE 1 | START 1";

  private static OwnRuns runs(GpssModel model, long seed) {
    return new OwnRuns(
        Content.of(model).program(),
        new Streams(Generator.XOSHIRO, -seed),
        new LocalThreads(1),
        stage -> {});
  }

  private static boolean fits(String report, OwnRuns runs) {
    return ReportCheck.judge(SavedReport.parse(report), runs, 0.005).stream()
        .allMatch(ReportCheck.Judged::fits);
  }

  /** At the stated rate of 0.5%, the limit is passed in about 1 of 1,000 runs of this test. */
  @Test
  @Tag("slow")
  void aModelsOwnReportsRaiseFewFalseAlarms() {
    GpssModel model = Traces.model(SKEWED);
    int reports = Integer.getInteger("reports", 400);
    List<OwnRuns> sets =
        LongStream.rangeClosed(1, reports / 40).mapToObj(seed -> runs(model, seed)).toList();
    long alarms =
        IntStream.range(0, reports)
            .filter(seed -> !fits(model.report(seed), sets.get(seed % sets.size())))
            .count();
    System.out.println("False alarms: " + alarms + " of " + reports);
    assertThat((double) alarms).isLessThan(0.005 * reports + 4.5 * Math.sqrt(0.005 * reports));
  }

  @Test
  void aServiceThatIsATenthLongerIsFound() {
    String text =
        "GENERATE 10,5 | SEIZE Desk | ADVANCE 7,3 | RELEASE Desk | TERMINATE 1 | START 200";
    assertThat(
            fits(Traces.model(text.replace("7,3", "7.7,3")).report(1), runs(Traces.model(text), 1)))
        .isFalse();
  }

  @Test
  void classLimitsThatPrintRoundedAreStillMatched() {
    for (String table : List.of("M1,0.0625,1,3", "(AC1/5000),0.0002,0.0002,20")) {
      GpssModel model =
          Traces.model(
              "Stay TABLE " + table + " | GENERATE 1 | TABULATE Stay | TERMINATE 1 | START 15");
      assertThat(fits(model.report(1), runs(model, 1))).as(table).isTrue();
    }
  }

  @Test
  void oneOfSeveralReportsIsHeldToItsOwn() {
    String text = "GENERATE 3,1 | TERMINATE 1 | START 20";
    assertThat(fits(Traces.model(text).report(1), runs(Traces.model(text + " | START 5"), 1)))
        .isTrue();
  }

  @Test
  void aModelWithoutChanceAllowsOnlyRounding() {
    GpssModel model =
        Traces.model("GENERATE 3 | SEIZE Desk | ADVANCE 1 | RELEASE Desk | TERMINATE 1 | START 2");
    assertThat(fits(model.report(1), runs(model, 1))).isTrue();
    assertThat(fits(model.report(1).replace("0.286", "0.287"), runs(model, 1))).isFalse();
  }
}
