package org.queuecheck.reports.internal.html;

import gg.jte.output.StringOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Text;
import org.queuecheck.reports.internal.Digits;

/** The page that sets fitted laws, best first, beside the data. */
public record FitPage(
    String title,
    String summary,
    List<String> warnings,
    List<Law> laws,
    DoubleUnaryOperator dataCdf,
    DoubleUnaryOperator dataQuantile,
    int size) {
  /** A fitted law, with its goodness of fit as it is printed. */
  public record Law(String family, Distribution distribution, String excessAic, String distance) {
    public String mean() {
      return Text.rounded(distribution.mean(), 4);
    }

    public String cv() {
      return Text.rounded(Math.sqrt(Laws.squaredVariation(distribution)), 4);
    }
  }

  public String html() {
    var page = new StringOutput();
    Html.TEMPLATES.render("fit.jte", this, page);
    return page.toString();
  }

  public Chart histogram() {
    int bins = (int) Math.min(30, Math.ceil(Math.sqrt(size)));
    double start = Math.nextDown(dataQuantile.applyAsDouble(0));
    double width = (Math.nextUp(dataQuantile.applyAsDouble(0.99)) - start) / bins;
    var bars = new ArrayList<Chart.Point>();
    for (Chart.Point top : shares(dataCdf, start, width, bins)) {
      bars.add(new Chart.Point(top.x(), top.y(), 0, top.y(), top.text()));
    }
    var series = new ArrayList<>(List.of(new Chart.Series("measured", Chart.Style.ESTIMATE, bars)));
    laws.forEach(
        law ->
            series.add(
                new Chart.Series(
                    law.family(),
                    Chart.Style.LINE,
                    shares(law.distribution()::cdf, start, width, bins))));
    return new Chart(
        "Histogram",
        "The share of the durations in each bin, up to the 99th percentile.",
        new Chart.Axis("duration", List.of()),
        true,
        series);
  }

  public Chart quantiles() {
    var series =
        new ArrayList<>(
            List.of(new Chart.Series("measured", Chart.Style.ESTIMATE, against(dataQuantile))));
    laws.forEach(
        law ->
            series.add(
                new Chart.Series(
                    law.family(), Chart.Style.LINE, against(law.distribution()::quantile))));
    return new Chart(
        "Q-Q plot",
        "Fitted quantiles against measured ones. A good law follows the black dots.",
        new Chart.Axis("measured quantile", List.of()),
        false,
        series);
  }

  private static List<Chart.Point> shares(
      DoubleUnaryOperator cdf, double start, double width, int bins) {
    return IntStream.range(0, bins)
        .mapToObj(
            bin ->
                point(
                    start + (bin + 0.5) * width,
                    cdf.applyAsDouble(start + (bin + 1) * width)
                        - cdf.applyAsDouble(start + bin * width)))
        .toList();
  }

  private List<Chart.Point> against(DoubleUnaryOperator quantile) {
    int count = Math.min(size, 50);
    return IntStream.range(0, count)
        .mapToDouble(index -> (index + 0.5) / count)
        .mapToObj(level -> point(dataQuantile.applyAsDouble(level), quantile.applyAsDouble(level)))
        .toList();
  }

  private static Chart.Point point(double x, double y) {
    return Chart.Point.of(
        Double.parseDouble(String.format(Locale.ROOT, "%.5e", x)), y, Digits.of(y));
  }
}
