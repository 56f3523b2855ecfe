package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.StateWatch;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.meter.Totals;

/** Says for each measure which two sums it is the ratio of. */
record Estimators(Model model, List<Observations> runs) implements Estimates {
  static Estimators of(Model model, List<Replication.Result> results) {
    return new Estimators(model, results.stream().map(Replication.Result::observations).toList());
  }

  @Override
  public Optional<Ratio> of(Measure measure) {
    List<Totals> totals = totals(measure);
    return switch (measure.kind()) {
      case MEAN_NUMBER -> ratio(totals, Sum.NUMBER_AREA, Sum.TIME);
      case MEAN_QUEUE -> ratio(totals, Sum.QUEUE_AREA, Sum.TIME);
      case MEAN_VOLUME -> ratio(totals, Sum.VOLUME_AREA, Sum.TIME);
      case MEAN_WAIT -> ratio(totals, Sum.WAIT, Sum.TIMED);
      case MEAN_RESPONSE -> ratio(totals, Sum.RESPONSE, Sum.TIMED);
      case THROUGHPUT -> ratio(totals, Sum.SERVED, Sum.TIME);
      case LOSS -> ratio(totals, Sum.REFUSED, Sum.OFFERED);
      case ABANDONMENT -> ratio(totals, Sum.ABANDONED, Sum.OFFERED);
      case MEAN_BUSY_PERIOD -> ratio(totals, Sum.BUSY_TIME, Sum.BUSY_PERIODS);
      case OVERLOAD_SHARE -> ratio(totals, Sum.OVERLOAD_TIME, Sum.TIME);
      case SWITCH_RATE -> ratio(totals, Sum.ONSETS, Sum.TIME);
      case MEAN_ORBIT -> ratio(totals, Sum.ORBIT_AREA, Sum.TIME);
      case VACATION_SHARE -> ratio(totals, Sum.VACATION_TIME, Sum.TIME);
      case VOLUME_LOSS -> ratio(totals, Sum.LOST_VOLUME, Sum.OFFERED_VOLUME);
      case UTILIZATION ->
          stationOf(measure).schedule().isPresent()
              ? ratio(totals, Sum.BUSY_AREA, Sum.STAFF_AREA)
              : perTime(totals, run -> run.get(Sum.BUSY_AREA) / servers(measure));
      case BLOCKED_SHARE -> perTime(totals, run -> run.get(Sum.BLOCKED_AREA) / servers(measure));
      case AVAILABILITY ->
          perTime(totals, run -> run.get(Sum.TIME) - run.get(Sum.BROKEN_AREA) / servers(measure));
      case SERVER_UTILIZATION ->
          Ratio.of(
              runs,
              run -> run.binsOf(measure).get((long) measure.arguments()[0]),
              run -> run.whole().get(Sum.TIME));
      case PROBABILITY_AT_ARRIVAL -> share(measure, (long) measure.arguments()[0]);
      case SD_NUMBER ->
          ratio(totals, Sum.NUMBER_AREA, Sum.TIME)
              .map(Ratio::value)
              // Rounding in the mean must not give a constant number a spread.
              .map(mean -> Math.abs(mean - Math.rint(mean)) < 1e-9 * mean ? Math.rint(mean) : mean)
              .flatMap(mean -> perTime(totals, run -> run.area(k -> (k - mean) * (k - mean))))
              .map(Ratio::root);
      case PROBABILITY -> {
        int number = (int) measure.arguments()[0];
        yield measure.arguments().length == 1
            ? perTime(totals, run -> run.timeAt(number))
            : share(measure, StateWatch.binOf(measure));
      }
      case WAIT_TAIL, BUSY_PERIOD_TAIL, VOLUME_TAIL -> share(measure, 1);
      default -> Optional.empty();
    };
  }

  List<Totals> totals(Measure measure) {
    return runs.stream().map(run -> run.scopeOf(model, measure)).toList();
  }

  /** A sum per unit of time, in a measure's scope. */
  double rate(Measure scope, Sum sum) {
    return ratio(totals(scope), sum, Sum.TIME).map(Ratio::value).orElse(0.0);
  }

  @Override
  public Optional<Double> episodesBeyond(Measure quantile) {
    return quantile(quantile).map(QuantileFinding::episodes);
  }

  @Override
  public boolean cover(Measure measure) {
    return runs.stream().allMatch(run -> run.cover(measure));
  }

  /** The estimator of a quantile; empty if no customer was timed. */
  Optional<QuantileFinding> quantile(Measure measure) {
    return QuantileFinding.of(runs.stream().map(run -> run.histogramOf(measure)).toList(), measure);
  }

  static boolean isQuantile(Measure measure) {
    return measure.kind() == Measure.Kind.WAIT_QUANTILE
        || measure.kind() == Measure.Kind.RESPONSE_QUANTILE;
  }

  private int servers(Measure measure) {
    return stationOf(measure).mostServers();
  }

  private Station stationOf(Measure measure) {
    return model.stations().get(measure.station().map(model::stationIndex).orElse(0));
  }

  private Optional<Ratio> share(Measure measure, long bin) {
    return Ratio.of(runs, run -> run.binsOf(measure).get(bin), run -> run.binsOf(measure).total());
  }

  private static Optional<Ratio> ratio(List<Totals> totals, Sum above, Sum below) {
    return Ratio.of(totals, run -> run.get(above), run -> run.get(below));
  }

  private static Optional<Ratio> perTime(List<Totals> totals, ToDoubleFunction<Totals> above) {
    return Ratio.of(totals, above, run -> run.get(Sum.TIME));
  }
}
