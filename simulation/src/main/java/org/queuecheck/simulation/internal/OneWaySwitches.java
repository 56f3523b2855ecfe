package org.queuecheck.simulation.internal;

import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.meter.Sum;

/**
 * Overload service goes off only when a service starts with few enough present. That may never
 * happen: with offAt(0), with groups, or where a vacation or a speed of 0 keeps the number up. The
 * steady state then lies beyond its first onset, however long that takes to come.
 */
record OneWaySwitches(Estimators runs) {
  /** Whether some replications were still before the onset, where others show that it comes. */
  boolean areUnderWay() {
    return stations()
        .anyMatch(station -> wholeRunsOn(station) > 0 && wholeRunsOn(station) < runs.runs().size());
  }

  /** Whether any replication was measured before an onset that may yet come. */
  boolean arePending() {
    return stations().anyMatch(station -> wholeRunsOn(station) < runs.runs().size());
  }

  private Stream<Station> stations() {
    var traffic = new Traffic(runs.model());
    return runs.model().stations().stream()
        .filter(
            station ->
                station
                    .overload()
                    .map(Station.Overload::control)
                    .filter(
                        control ->
                            hardlyStartsLow(station)
                                && control.onAt()
                                    <= Math.min(station.capacity(), traffic.population(station)))
                    .isPresent());
  }

  /** A few replications may still be filling up from empty. */
  private boolean hardlyStartsLow(Station station) {
    return 8
            * runs.totals(Measure.overloadShare().at(station.name())).stream()
                .filter(run -> run.get(Sum.LOW_STARTS) > 0)
                .count()
        < runs.runs().size();
  }

  private long wholeRunsOn(Station station) {
    return runs.totals(Measure.overloadShare().at(station.name())).stream()
        .filter(run -> run.get(Sum.OVERLOAD_TIME) >= run.get(Sum.TIME) * (1 - 1e-9))
        .count();
  }
}
