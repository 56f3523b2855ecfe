package org.queuecheck.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Schedules;
import org.queuecheck.core.internal.Text;

/**
 * A station's servers, without the extra ones.
 *
 * @param speeds one for each server, or none if all have the speed 1
 */
record Staff(int fewest, int most, @Nullable Schedule schedule, List<Double> speeds)
    implements Serializable {
  private static final int MOST_SPEEDS = 10_000;

  static Staff of(int count) {
    return new Staff(Require.atLeast("Station", "servers", count, 1), count, null, List.of());
  }

  static Staff of(Schedule onDuty) {
    double[] starts = Require.present("Station", "schedule", onDuty).starts();
    double[] counts = onDuty.values();
    for (int step = 0; step < counts.length; step++) {
      Require.that(
          counts[step] == (int) counts[step] && counts[step] < Station.UNLIMITED,
          "Station: the schedule has %s servers from time %s. Give a whole number.",
          Text.number(counts[step]),
          Text.number(starts[step]));
    }
    Require.that(
        Schedules.longRunMean(onDuty) > 0,
        "Station: the schedule has 0 servers for ever, from time %s on. End it with 1 server or"
            + " more, or let it repeat with repeatingEvery(...).",
        Text.number(onDuty.most() == 0 ? 0 : starts[starts.length - 1]));
    return new Staff(
        (int) onDuty.least(), (int) onDuty.most(), onDuty.isConstant() ? null : onDuty, List.of());
  }

  static Staff withSpeeds(double[] speeds) {
    int count = Require.present("Station", "speeds", speeds).length;
    Require.that(
        count >= 1 && count <= MOST_SPEEDS,
        "Station: %d speeds are given. Give from 1 to 10,000.",
        count);
    return new Staff(
        count,
        count,
        null,
        Arrays.stream(speeds)
            .mapToObj(speed -> Require.positive("Station", "a server's speed", speed))
            .toList());
  }

  Staff longRun() {
    return schedule == null || schedule.cycle().isPresent()
        ? this
        : of((int) Schedules.longRunMean(schedule));
  }
}
