package org.queuecheck.core.internal;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.Model;
import org.queuecheck.core.Schedule;

/** What follows from the schedules of a model. */
public final class Schedules {
  private static final int MOST_REPEATS = 1000;

  private Schedules() {}

  /** The schedules of the stations, and then those of the flows. */
  public static Stream<Schedule> of(Model model) {
    return Stream.concat(
        model.stations().stream().flatMap(station -> station.schedule().stream()),
        model.flows().stream().flatMap(flow -> flow.schedule().stream()));
  }

  /** The average over a cycle, or else the last value. */
  public static double longRunMean(Schedule schedule) {
    double[] starts = schedule.starts();
    double[] values = schedule.values();
    int last = starts.length - 1;
    if (schedule.cycle().isEmpty()) {
      return values[last];
    }
    double cycle = schedule.cycle().getAsDouble();
    return IntStream.rangeClosed(0, last)
            .mapToDouble(
                step -> values[step] * ((step == last ? cycle : starts[step + 1]) - starts[step]))
            .sum()
        / cycle;
  }

  /** The sum of a repeating schedule's falls, per unit of time. */
  static double rateOfFalls(Schedule schedule) {
    double[] values = schedule.values();
    return IntStream.range(0, values.length)
            .mapToDouble(step -> Math.max(0, values[step] - values[(step + 1) % values.length]))
            .sum()
        / schedule.cycle().orElse(Double.POSITIVE_INFINITY);
  }

  /** The time after which all repeating schedules start again together, if any repeats. */
  public static OptionalDouble commonCycle(Model model) {
    double[] cycles =
        of(model)
            .flatMapToDouble(schedule -> schedule.cycle().stream())
            .distinct()
            .sorted()
            .toArray();
    if (cycles.length == 0) {
      return OptionalDouble.empty();
    }
    OptionalDouble common =
        IntStream.rangeClosed(1, MOST_REPEATS)
            .mapToDouble(count -> count * cycles[cycles.length - 1])
            .filter(
                length ->
                    Arrays.stream(cycles)
                        .allMatch(
                            cycle -> Math.abs(Math.IEEEremainder(length, cycle)) <= 1e-14 * length))
            .findFirst();
    Require.that(
        common.isPresent(),
        "Model: its schedules repeat every %s, and hardly ever start again together. Give them the"
            + " same repeatingEvery, or multiples of one.",
        Arrays.stream(cycles).mapToObj(Text::number).collect(Collectors.joining(" and ")));
    return common;
  }
}
