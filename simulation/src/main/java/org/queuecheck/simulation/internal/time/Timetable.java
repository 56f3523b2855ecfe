package org.queuecheck.simulation.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.simulation.internal.meter.Reading;

/**
 * Takes one replication through all the times that its measures name, and records what it shows.
 */
final class Timetable {
  /** Reading so many levels costs about as much as an event. */
  private static final int READINGS_PER_EVENT = 8;

  /** A reading that goes into one sum. */
  private record Entry(int measure, int part, DoubleSupplier value) {}

  /**
   * What is done at one time, and on the way there.
   *
   * @param areas the levels that are integrated since the stop before
   * @param added the levels that are read here, and the counts whose window ends here
   * @param subtracted the counts whose window begins here
   */
  private record Stop(List<Entry> areas, List<Entry> added, List<Entry> subtracted) {}

  private final Course course;
  private final PathSums sums;
  private final long mostCost;
  private final double[] times;
  private final List<Stop> stops;
  private final double[] levels;

  Timetable(Course course, List<Measure> measures, PathSums sums, long mostCost) {
    this.course = course;
    this.sums = sums;
    this.mostCost = mostCost;
    times =
        measures.stream()
            .map(measure -> measure.time().orElseThrow())
            .flatMapToDouble(span -> DoubleStream.of(span.from(), span.to()))
            .distinct()
            .sorted()
            .toArray();
    stops =
        Arrays.stream(times)
            .mapToObj(time -> new Stop(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()))
            .toList();
    for (int measure = 0; measure < measures.size(); measure++) {
      List<Reading> readings = course.readings(measures.get(measure));
      for (int part = 0; part < readings.size(); part++) {
        enter(measure, part, readings.get(part), measures.get(measure).time().orElseThrow());
      }
    }
    levels = new double[stops.stream().mapToInt(stop -> stop.areas().size()).max().orElseThrow()];
  }

  private void enter(int measure, int part, Reading reading, TimeSpan span) {
    int first = Arrays.binarySearch(times, span.from());
    int last = Arrays.binarySearch(times, span.to());
    DoubleSupplier count = reading.count();
    if (span.isInstant()) {
      stops.get(last).added().add(new Entry(measure, part, reading.level()));
    } else if (reading.equals(Reading.TIME)) {
      stops.get(last).added().add(new Entry(measure, part, () -> span.to() - span.from()));
    } else if (count != null) {
      stops.get(first).subtracted().add(new Entry(measure, part, count));
      stops.get(last).added().add(new Entry(measure, part, count));
    } else {
      stops
          .subList(first + 1, last + 1)
          .forEach(stop -> stop.areas().add(new Entry(measure, part, reading.level())));
    }
  }

  void run() {
    long limit = course.cost() + mostCost;
    for (int i = 0; i < times.length; i++) {
      Stop stop = stops.get(i);
      boolean arrived =
          stop.areas().isEmpty()
              ? course.runUntil(times[i], Math.max(1, limit - course.cost()))
              : integrate(stop.areas(), times[i], limit);
      if (!arrived) {
        sums.reached = Math.min(course.now(), Math.nextDown(times[i]));
        return;
      }
      record(stop.added(), 1);
      record(stop.subtracted(), -1);
      course.pause(times[i]);
    }
    course.followUp();
  }

  private void record(List<Entry> entries, int sign) {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      sums.add(entry.measure(), entry.part(), sign * entry.value().getAsDouble());
    }
    sums.cost += (entries.size() + READINGS_PER_EVENT - 1) / READINGS_PER_EVENT;
  }

  private boolean integrate(List<Entry> areas, double end, long limit) {
    boolean arrived = false;
    while (!arrived && course.cost() < limit) {
      double before = course.now();
      for (int i = 0; i < areas.size(); i++) {
        levels[i] = areas.get(i).value().getAsDouble();
      }
      arrived = course.runUntil(end, 1);
      double passed = course.now() - before;
      for (int i = 0; i < areas.size(); i++) {
        sums.add(areas.get(i).measure(), areas.get(i).part(), levels[i] * passed);
      }
      sums.cost += areas.size() / READINGS_PER_EVENT;
    }
    return arrived;
  }
}
