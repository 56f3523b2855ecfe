package org.queuecheck.gpss.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.queuecheck.gpss.internal.report.Figures;
import org.queuecheck.gpss.internal.report.SavedReport;

/**
 * Says whether saved reports could have come from a program.
 *
 * <p>A run's oddness is how far any of its figures lies outside the range of all other runs. If a
 * saved report is one more run of the program, it is as likely as each of ours to be among the
 * oddest. So the false-alarm rate holds for all figures together, whatever their distributions.
 */
public final class ReportCheck {
  private static final int USUAL_RUNS = 999;
  private static final int MOST_RUNS = 19_999;
  private static final double USUAL_STEPS = 1e9;

  /** A figure is always allowed this share of its spread beyond the range of the runs. */
  private static final double LEAST_MARGIN = 0.1;

  /** With a wider margin than this, to be within it shows nothing. */
  private static final double USEFUL_MARGIN = 4;

  /**
   * A printed figure, and what one run can give.
   *
   * @param isSharp whether the range is narrow enough to show a wrong figure
   */
  public record Judged(
      String name,
      SavedReport.Figure figure,
      double mean,
      double low,
      double high,
      boolean isSharp) {
    public boolean fits() {
      return low <= figure.value() && figure.value() <= high;
    }
  }

  private static final class Spread {
    private final String name;
    private final SavedReport.Figure figure;
    private final double[] values;
    private final double[] sorted;

    Spread(String name, SavedReport.Figure figure, double[] values) {
      this.name = name;
      this.figure = figure;
      this.values = values;
      sorted = Arrays.stream(values).sorted().toArray();
    }

    double median() {
      return sorted[sorted.length / 2];
    }

    /** How far a run lies beyond all the others, as a share of their spread on that side. */
    double oddness(int run) {
      double above = sorted[sorted.length - 2];
      double below = sorted[1];
      return Math.max(
          (values[run] - above) / (above - median() + figure.step()),
          (below - values[run]) / (median() - below + figure.step()));
    }

    Judged judge(double margin) {
      double most = sorted[sorted.length - 1];
      double rounding = figure.isCount() ? 0 : figure.step() / 2 + 1e-9 * Math.abs(figure.value());
      return new Judged(
          name,
          figure,
          Arrays.stream(values).average().orElseThrow(),
          sorted[0] - margin * (median() - sorted[0] + figure.step()) - rounding,
          most + margin * (most - median() + figure.step()) + rounding,
          margin <= USEFUL_MARGIN);
    }
  }

  private ReportCheck() {}

  /**
   * As many saved reports as the program prints are taken in order; otherwise each is held to the
   * one that it fits best.
   */
  public static List<Judged> judge(List<SavedReport> saved, OwnRuns runs, double falseAlarms) {
    int least = (int) Math.min(MOST_RUNS, Math.ceil(saved.size() / falseAlarms) - 1);
    runs.upTo(Math.min(least, 199));
    runs.upTo(Math.max(least, Math.min(USUAL_RUNS, runs.affordable(USUAL_STEPS))));
    var all = new ArrayList<Judged>();
    for (int index = 0; index < saved.size(); index++) {
      SavedReport report = saved.get(index);
      String suffix =
          saved.size() == runs.reports() || saved.size() == 1
              ? ""
              : ", saved report " + (index + 1);
      IntStream candidates =
          saved.size() == runs.reports() ? IntStream.of(index) : IntStream.range(0, runs.reports());
      all.addAll(
          candidates
              .mapToObj(printed -> judge(report, printed, runs, falseAlarms / saved.size(), suffix))
              .min(
                  Comparator.comparingLong(
                      figures -> figures.stream().filter(figure -> !figure.fits()).count()))
              .orElseThrow());
    }
    return all;
  }

  private static List<Judged> judge(
      SavedReport report, int printed, OwnRuns runs, double falseAlarms, String suffix) {
    var spreads = new ArrayList<Spread>();
    report
        .figures()
        .forEach(
            (name, figure) -> {
              String own = Figures.inReport(name, printed, runs.reports());
              spreads.add(new Spread(own + suffix, figure, runs.of(own)));
            });
    double[] oddness =
        IntStream.range(0, runs.count())
            .mapToDouble(
                run ->
                    spreads.stream().mapToDouble(spread -> spread.oddness(run)).max().orElseThrow())
            .sorted()
            .toArray();
    int rank = Math.max(1, (int) (falseAlarms * (runs.count() + 1)));
    double margin = Math.max(LEAST_MARGIN, oddness[oddness.length - rank]);
    return spreads.stream().map(spread -> spread.judge(margin)).toList();
  }
}
