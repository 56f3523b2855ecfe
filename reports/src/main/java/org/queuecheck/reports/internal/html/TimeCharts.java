package org.queuecheck.reports.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.core.Schedule;
import org.queuecheck.reports.internal.Timed;
import org.queuecheck.validation.Row;

/** The figures in time of a case: a curve for each measure, with the schedules beneath it. */
final class TimeCharts {
  /** Fewer points than this are drawn as marks, since a line between them would mislead. */
  private static final int LEAST_FOR_A_CURVE = 4;

  private static final int MOST_STEPS_DRAWN = 2000;

  private record Placed(MeasureRow line, Timed time) {}

  private TimeCharts() {}

  static List<Chart> of(List<MeasureRow> lines, Map<String, Schedule> schedules) {
    return lines.stream()
        .flatMap(line -> Timed.of(line.measure()).map(time -> new Placed(line, time)).stream())
        .collect(
            Collectors.groupingBy(
                each -> List.of(each.time().curve(), each.time().isInstant()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            points ->
                chart(
                    points.stream()
                        .sorted(Comparator.comparingDouble(each -> each.time().from()))
                        .toList(),
                    lines,
                    schedules))
        .toList();
  }

  private static Chart chart(
      List<Placed> points, List<MeasureRow> lines, Map<String, Schedule> schedules) {
    Timed first = points.get(0).time();
    double end = points.stream().mapToDouble(each -> each.time().to()).max().orElseThrow();
    boolean apart =
        IntStream.range(1, points.size())
            .allMatch(i -> points.get(i).time().from() == points.get(i - 1).time().to());
    boolean joined = first.isInstant() ? points.size() >= LEAST_FOR_A_CURVE : apart;
    var sources = new Sources();
    points.forEach(
        each ->
            each.line()
                .rows()
                .forEach(
                    row ->
                        places(each.time(), joined && row.kind() != Row.Kind.CLAIM)
                            .forEach(x -> sources.add(row, point(x, row)))));
    var series =
        new ArrayList<>(
            sources.series(
                kind ->
                    switch (kind) {
                      case SIMULATION -> joined ? Chart.Style.BAND : Chart.Style.ESTIMATE;
                      case SOLVER -> joined ? Chart.Style.CURVE : Chart.Style.MARKS;
                      case CLAIM -> Chart.Style.MARKS;
                    }));
    boolean repeats =
        schedules.values().stream().anyMatch(schedule -> schedule.cycle().isPresent());
    lines.stream()
        .filter(line -> line.measure().equals(first.curve()))
        .flatMap(
            line ->
                line.of(Row.Kind.SOLVER).stream()
                    .filter(row -> !row.approximate())
                    .findFirst()
                    .or(line::simulated)
                    .stream())
        .forEach(
            row ->
                series.add(
                    new Chart.Series(
                        repeats
                            ? "average over a cycle"
                            : schedules.isEmpty()
                                ? "steady state"
                                : "steady state of the last period",
                        Chart.Style.LEVEL,
                        List.of(point(first.from(), row)))));
    double begin = joined ? first.from() : 0;
    return new Chart(
        first.curve() + (first.isInstant() ? " over time" : " by window of time"),
        (joined
                ? "The line is solved, and the band joins the simulation's 95% intervals."
                : "Bars are the simulation's 95% intervals.")
            + (first.isInstant() || joined ? "" : " Each window is drawn at its middle.")
            + (schedules.isEmpty() ? "" : " The schedules are beneath."),
        new Chart.Axis("time", List.of()),
        true,
        series,
        schedules.entrySet().stream()
            .map(
                entry ->
                    new Chart.Series(
                        entry.getKey(), Chart.Style.CURVE, steps(entry.getValue(), begin, end)))
            .toList());
  }

  /** Windows that follow each other are drawn as steps. */
  private static DoubleStream places(Timed time, boolean joined) {
    return joined
        ? DoubleStream.of(time.from(), time.to()).distinct()
        : DoubleStream.of((time.from() + time.to()) / 2);
  }

  private static Chart.Point point(double x, Row row) {
    return row.kind() == Row.Kind.SIMULATION
        ? new Chart.Point(x, row.value(), row.low(), row.high(), MeasureRow.value(row))
        : Chart.Point.of(x, row.value(), MeasureRow.value(row));
  }

  /** Both ends of each step between two times. There are none if they would be too many to see. */
  private static List<Chart.Point> steps(Schedule schedule, double from, double to) {
    double[] starts = schedule.starts();
    double[] values = schedule.values();
    double cycle = schedule.cycle().orElse(Double.MAX_VALUE);
    var points = new ArrayList<Chart.Point>();
    if (starts.length * (to - from) / cycle > MOST_STEPS_DRAWN) {
      return points;
    }
    for (int round = 0; round <= 1 + (to - from) / cycle; round++) {
      double begun = (Math.floor(from / cycle) + round) * cycle;
      for (int step = 0; step < starts.length; step++) {
        double left = Math.max(from, begun + starts[step]);
        double right = Math.min(to, begun + (step + 1 < starts.length ? starts[step + 1] : cycle));
        if (left < right) {
          points.add(Chart.Point.of(left, values[step], ""));
          points.add(Chart.Point.of(right, values[step], ""));
        }
      }
    }
    return points;
  }
}
