package org.queuecheck.simulation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.internal.meter.Bins;
import org.queuecheck.simulation.internal.meter.Observations;
import org.queuecheck.simulation.internal.meter.StateWatch;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.meter.Totals;

/** Says for each measure which two sums it is the ratio of. */
record Estimators(Model model, List<Observations> runs) {
  /** The estimator of any measure but a quantile; empty if the runs saw nothing to divide by. */
  Optional<Ratio> of(Measure measure) {
    List<Totals> totals = totals(measure);
    return switch (measure.kind()) {
      case MEAN_NUMBER -> ratio(totals, Sum.NUMBER_AREA, Sum.TIME);
      case MEAN_QUEUE -> ratio(totals, Sum.QUEUE_AREA, Sum.TIME);
      case MEAN_VOLUME -> ratio(totals, Sum.VOLUME_AREA, Sum.TIME);
      case MEAN_WAIT -> ratio(totals, Sum.WAIT, Sum.LEFT);
      case MEAN_RESPONSE -> ratio(totals, Sum.RESPONSE, Sum.LEFT);
      case THROUGHPUT -> ratio(totals, Sum.SERVED, Sum.TIME);
      case LOSS -> ratio(totals, Sum.REFUSED, Sum.OFFERED);
      case ABANDONMENT -> ratio(totals, Sum.ABANDONED, Sum.OFFERED);
      case MEAN_BUSY_PERIOD -> ratio(totals, Sum.BUSY_TIME, Sum.BUSY_PERIODS);
      case OVERLOAD_SHARE -> ratio(totals, Sum.OVERLOAD_TIME, Sum.TIME);
      case SWITCH_RATE -> ratio(totals, Sum.ONSETS, Sum.TIME);
      case UTILIZATION -> {
        int servers =
            model
                .stations()
                .get(measure.station().map(model::stationIndex).orElse(0))
                .serverCount();
        yield perTime(totals, run -> run.get(Sum.BUSY_AREA) / servers);
      }
      case SD_NUMBER ->
          ratio(totals, Sum.NUMBER_AREA, Sum.TIME)
              .map(Ratio::value)
              .flatMap(mean -> perTime(totals, run -> run.area(k -> (k - mean) * (k - mean))))
              .map(Ratio::root);
      case PROBABILITY -> {
        int number = (int) measure.arguments()[0];
        yield measure.arguments().length == 1
            ? perTime(totals, run -> run.timeAt(number))
            : share(measure, StateWatch.binOf(measure));
      }
      case WAIT_TAIL, BUSY_PERIOD_TAIL -> share(measure, 1);
      case WAIT_QUANTILE, RESPONSE_QUANTILE, CUSTOM -> Optional.empty();
    };
  }

  List<Totals> totals(Measure measure) {
    return runs.stream().map(run -> run.scopeOf(model, measure)).toList();
  }

  List<Bins> bins(Measure measure) {
    return runs.stream().map(run -> run.binsOf(measure)).toList();
  }

  private Optional<Ratio> share(Measure measure, long bin) {
    return Ratio.of(bins(measure), run -> run.get(bin), Bins::total);
  }

  private static Optional<Ratio> ratio(List<Totals> totals, Sum above, Sum below) {
    return Ratio.of(totals, run -> run.get(above), run -> run.get(below));
  }

  private static Optional<Ratio> perTime(List<Totals> totals, ToDoubleFunction<Totals> above) {
    return Ratio.of(totals, above, run -> run.get(Sum.TIME));
  }
}
