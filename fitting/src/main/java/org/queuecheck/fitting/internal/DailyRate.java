package org.queuecheck.fitting.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.queuecheck.core.Schedule;
import org.queuecheck.core.internal.Text;

/**
 * An arrival rate that changes with the hour of the day, in arrivals a second.
 *
 * @param firstHour the hour of the day that is time 0 of the schedule
 */
public record DailyRate(Schedule schedule, int firstHour) {
  private static final double HOUR = 3600;
  private static final double LEAST_WATCHED = 600;
  private static final double MOST_HOURS = 200_000;
  private static final double FALSE_ALARMS = 1e-3;
  private static final double SLIGHT = 1.15;

  /** A stretch of the log within one hour of the day. */
  private record Stretch(int hour, double length, double count) {}

  /**
   * The hourly rates of sorted instants, in seconds from a midnight, if they differ. The hours must
   * differ by more than stretches of the same hour do, so that bursts are not taken for a daily
   * pattern.
   */
  public static Optional<DailyRate> of(double[] instants) {
    double hours = instants.length == 0 ? 0 : (instants[instants.length - 1] - instants[0]) / HOUR;
    if (hours < 2 || hours > MOST_HOURS) {
      return Optional.empty();
    }
    List<Stretch> stretches = stretches(instants, hours >= 48 ? HOUR : HOUR / 4);
    double[] watched = new double[24];
    double[] counts = new double[24];
    stretches.forEach(
        stretch -> {
          watched[stretch.hour()] += stretch.length();
          counts[stretch.hour()] += stretch.count();
        });
    double overall = instants.length / (hours * HOUR);
    int first =
        stretches.stream()
            .mapToInt(Stretch::hour)
            .filter(hour -> watched[hour] >= LEAST_WATCHED)
            .findFirst()
            .orElseThrow();
    int[] used =
        IntStream.range(first, first + 24)
            .map(hour -> hour % 24)
            .takeWhile(hour -> watched[hour] >= LEAST_WATCHED)
            .toArray();
    double between =
        Arrays.stream(used)
                .mapToDouble(
                    hour ->
                        Math.pow(counts[hour] - overall * watched[hour], 2)
                            / (overall * watched[hour]))
                .sum()
            / (used.length - 1);
    int freedom = Math.max(1, stretches.size() - used.length);
    double within =
        stretches.stream()
                .mapToDouble(
                    stretch ->
                        Math.pow(
                                stretch.count()
                                    - stretch.length()
                                        * counts[stretch.hour()]
                                        / watched[stretch.hour()],
                                2)
                            / (overall * stretch.length()))
                .sum()
            / freedom;
    DoubleSummaryStatistics rates =
        Arrays.stream(used).mapToDouble(hour -> counts[hour] / watched[hour]).summaryStatistics();
    if (rates.getMax() < SLIGHT * rates.getMin()
        || new FDistribution(null, used.length - 1, freedom)
                .cumulativeProbability(between / Math.max(1, within))
            < 1 - FALSE_ALARMS) {
      return Optional.empty();
    }
    int start = used.length == 24 ? 0 : first;
    IntToDoubleFunction rate =
        step ->
            Double.parseDouble(
                Text.rounded(counts[(start + step) % 24] / watched[(start + step) % 24], 4));
    Schedule schedule = Schedule.of(rate.applyAsDouble(0));
    for (int step = 1; step < used.length; step++) {
      schedule =
          rate.applyAsDouble(step) == rate.applyAsDouble(step - 1)
              ? schedule
              : schedule.from(step * HOUR, rate.applyAsDouble(step));
    }
    return Optional.of(
        new DailyRate(used.length == 24 ? schedule.repeatingEvery(24 * HOUR) : schedule, start));
  }

  private static List<Stretch> stretches(double[] instants, double length) {
    var stretches = new ArrayList<Stretch>();
    double last = instants[instants.length - 1];
    int next = 0;
    for (long index = (long) Math.floor(instants[0] / length);
        (double) index * length < last;
        index++) {
      double from = (double) index * length;
      int start = next;
      while (next < instants.length && instants[next] < from + length) {
        next++;
      }
      stretches.add(
          new Stretch(
              Math.floorMod((long) Math.floor(from / HOUR), 24),
              Math.min(last, from + length) - Math.max(instants[0], from),
              next - start));
    }
    return stretches;
  }
}
