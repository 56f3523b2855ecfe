package org.queuecheck.reports.internal.html;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;

/**
 * A chart as charts.js draws it.
 *
 * @param logSwitch whether the vertical axis starts at zero and can be made logarithmic
 * @param beneath series that each get a strip of their own under the chart
 */
public record Chart(
    String title,
    String caption,
    Axis x,
    boolean logSwitch,
    List<Series> series,
    List<Series> beneath) {
  private static final int MOST_STRIPS = 4;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A horizontal axis: of numbers, or of categories that the points give by index. */
  public record Axis(String name, List<String> categories) {}

  /** How a series is drawn. */
  public enum Style {
    /** Black dots, for what was simulated. */
    ESTIMATE,
    MARKS,
    /** Marks joined by a line. */
    LINE,
    /** A line without marks. */
    CURVE,
    /** The intervals, joined as a shaded band. */
    BAND,
    /** One point, drawn as a line across the chart with its interval as a band. */
    LEVEL
  }

  /** Named points. Those of infinite value have no place on a chart, and are left out. */
  public record Series(String name, Style style, List<Point> points) {
    public Series {
      points = points.stream().filter(point -> Double.isFinite(point.y())).toList();
    }
  }

  /** A value with its interval, whose infinite ends are not drawn, and the text of its tooltip. */
  public record Point(double x, double y, double low, double high, String text) {
    public Point {
      low = Double.isFinite(low) ? low : y;
      high = Double.isFinite(high) ? high : y;
    }

    static Point of(double x, double y, String text) {
      return new Point(x, y, y, y, text);
    }
  }

  public Chart {
    series = series.stream().filter(one -> !one.points().isEmpty()).toList();
    beneath = beneath.stream().filter(one -> !one.points().isEmpty()).limit(MOST_STRIPS).toList();
  }

  Chart(String title, String caption, Axis x, boolean logSwitch, List<Series> series) {
    this(title, caption, x, logSwitch, series, List.of());
  }

  public String json() {
    return JSON.valueToTree(this).toString();
  }
}
