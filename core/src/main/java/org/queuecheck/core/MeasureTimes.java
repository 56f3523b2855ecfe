package org.queuecheck.core;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;

/** Checks the times that a measure is given. */
final class MeasureTimes {
  private static final int MOST_POINTS = 2000;

  private MeasureTimes() {}

  static TimeSpan window(double from, double to) {
    var span = new TimeSpan(from, to);
    Require.that(
        !span.isInstant(),
        "Measure: from and to are both %s. Give a later end, or use atTime.",
        Text.number(from));
    return span;
  }

  /** Inner points are rounded, so that they are named 0.3 and not 0.30000000000000004. */
  static DoubleStream grid(double from, double to, int points) {
    double step = (window(from, to).to() - from) / (points - 1);
    Require.that(
        points >= 2 && points <= MOST_POINTS,
        "Measure.over: points (%d) is out of range. Give 2 to 2,000.",
        points);
    int digits = 6 + (int) Math.log10(to / step);
    return IntStream.range(0, points)
        .mapToDouble(
            i ->
                i == 0
                    ? from
                    : i == points - 1
                        ? to
                        : Double.parseDouble(Text.rounded(from + i * step, Math.max(digits, 12))));
  }

  static void requireMeaningInTime(Measure measure) {
    Require.that(
        measure.kind() != Measure.Kind.MEAN_TIME_UNTIL
            && measure.kind() != Measure.Kind.MEAN_BUSY_PERIOD
            && measure.kind() != Measure.Kind.BUSY_PERIOD_TAIL,
        "Measure: %s is about whole periods, and has no value at a time. Leave the time out.",
        measure);
    Require.that(
        measure.time().isEmpty(), "Measure: %s already has a time. Give it only one.", measure);
  }
}
