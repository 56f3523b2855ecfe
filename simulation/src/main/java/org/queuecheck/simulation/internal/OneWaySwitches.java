package org.queuecheck.simulation.internal;

import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;
import org.queuecheck.simulation.internal.meter.Sum;

/**
 * Overload service that is off only at 0 never goes off, since a service starts with at least one
 * present. Nor does it below the least size of a group. The steady state lies beyond its first
 * onset, however long that takes to come.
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
                            control.offAt() < station.groups().map(Station.Groups::least).orElse(1)
                                && control.onAt()
                                    <= Math.min(station.capacity(), traffic.population(station)))
                    .isPresent());
  }

  private long wholeRunsOn(Station station) {
    return runs.totals(Measure.overloadShare().at(station.name())).stream()
        .filter(run -> run.get(Sum.OVERLOAD_TIME) >= run.get(Sum.TIME) * (1 - 1e-9))
        .count();
  }
}
