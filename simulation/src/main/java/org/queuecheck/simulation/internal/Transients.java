package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.meter.Totals;

/** Looks in finished replications for signs that they had not reached the steady state. */
public record Transients(Model model, List<Replication.Result> results) {

  /** The number present can settle while the flow of customers through a station has not. */
  private static final List<Sum> AREAS =
      List.of(
          Sum.NUMBER_AREA,
          Sum.QUEUE_AREA,
          Sum.VOLUME_AREA,
          Sum.OVERLOAD_TIME,
          Sum.ORBIT_AREA,
          Sum.BROKEN_AREA,
          Sum.VACATION_TIME,
          Sum.BLOCKED_AREA);

  private static final List<Sum> COUNTS =
      List.of(Sum.SERVED, Sum.REFUSED, Sum.ABANDONED, Sum.OFFERED);

  /** The drifts of the whole, of each flow and of each station. */
  static List<Drift> drifts(Observations first, Observations second) {
    var drifts = new ArrayList<Drift>();
    for (int place = 0; place < first.places().size(); place++) {
      for (int scope = 0; scope < (place == 0 ? first.places().get(0).length : 1); scope++) {
        Totals before = first.places().get(place)[scope];
        Totals after = second.places().get(place)[scope];
        AREAS.forEach(sum -> drifts.add(Drift.of(before.get(sum), after.get(sum), 0)));
        COUNTS.forEach(sum -> drifts.add(Drift.of(before.get(sum), after.get(sum), 1)));
      }
    }
    return drifts;
  }

  /** Whether the warm-up was too short, and a longer one would help. */
  boolean outlastWarmUp() {
    return Drift.showsIn(results)
        || new OneWaySwitches(Estimators.of(model, results)).areUnderWay();
  }

  /** Whether the measured stretch may not be the steady state. */
  boolean remain() {
    return Drift.showsIn(results) || new OneWaySwitches(Estimators.of(model, results)).arePending();
  }

  /**
   * Whether the timed customers leave out long stays: many were not seen to leave, or customers
   * were present for clearly longer than the timed ones account for, as when a flow starves.
   */
  boolean hideLongStays() {
    Estimators runs = Estimators.of(model, results);
    Stream<Measure> scopes =
        Stream.concat(
            Stream.of(Measure.meanNumber()),
            model.flows().stream().map(flow -> Measure.meanNumber().forFlow(flow.name())));
    return results.stream().mapToLong(Replication.Result::unfinished).sum() > results.size() / 8
        || scopes
            .flatMap(
                scope ->
                    Ratio.of(
                        runs.totals(scope),
                        run -> run.get(Sum.NUMBER_AREA) - run.get(Sum.RESPONSE),
                        run -> run.get(Sum.NUMBER_AREA))
                        .stream())
            .anyMatch(
                gap ->
                    gap.value()
                        > gap.student(Drift.FALSE_SIGN / 10 / model.flows().size())
                                * gap.standardError()
                            + Drift.ROUNDING);
  }
}
