package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.simulation.internal.meter.Sum;

/** The finished replications of a simulation, from which any measure is estimated. */
public final class Sample {
  private final Settings settings;
  private final List<Replication> replications;
  private final Doubts doubts;
  private final long events;
  private final double memory;
  private final List<Measure> watched;
  private Estimators estimators;

  /** The memory is the length of time over which the model's state is nearly forgotten. */
  Sample(
      Settings settings,
      List<Replication> replications,
      List<Replication.Result> results,
      Doubts doubts,
      double memory) {
    this.settings = settings;
    this.replications = replications;
    this.doubts = doubts;
    this.memory = memory;
    events = results.stream().mapToLong(Replication.Result::events).sum();
    watched = new ArrayList<>(settings.measures());
    estimators = estimators(settings.model(), results);
  }

  public Model model() {
    return settings.model();
  }

  public List<Replication> replications() {
    return replications;
  }

  public long events() {
    return events;
  }

  public Doubts doubts() {
    return doubts;
  }

  /** The fewest and the most customers that were ever present. */
  public synchronized IntSummaryStatistics numbersSeen() {
    return estimators.totals(Measure.meanNumber()).stream()
        .flatMapToInt(run -> IntStream.of(run.fewest(), run.most()))
        .summaryStatistics();
  }

  /**
   * What the replications say of a measure. If it was not watched, they are repeated on the same
   * streams.
   */
  public synchronized Optional<Finding> find(Measure measure) {
    if (!estimators.runs().stream().allMatch(run -> run.cover(measure))) {
      watched.add(measure);
      estimators =
          estimators(
              model(),
              settings
                  .runner()
                  .apply(
                      replications.stream()
                          .map(run -> run.watching(List.copyOf(watched)))
                          .toList()));
    }
    if (measure.kind() == Measure.Kind.WAIT_QUANTILE
        || measure.kind() == Measure.Kind.RESPONSE_QUANTILE) {
      return QuantileFinding.of(estimators.bins(measure), measure.arguments()[0]);
    }
    return estimators
        .of(measure)
        .map(
            ratio ->
                new RatioFinding(
                    ratio,
                    Measures.isShare(measure) ? 1 : Double.POSITIVE_INFINITY,
                    unseen(measure),
                    events));
  }

  /**
   * An episode lasts no longer than the model's memory, and is at most of the measure's natural
   * size.
   */
  private double unseen(Measure measure) {
    double size =
        switch (measure.kind()) {
          case MEAN_QUEUE -> numbersSeen().getMax() + 1.0;
          case MEAN_WAIT ->
              Math.max(memory, estimators.of(Measure.meanResponse()).map(Ratio::value).orElse(0.0));
          default -> Measures.isShare(measure) ? 1 : Double.POSITIVE_INFINITY;
        };
    // A flow, or a busy period, may itself be rarer than the stretches of time.
    Sum trials =
        switch (measure.kind()) {
          case LOSS, ABANDONMENT, WAIT_TAIL, MEAN_WAIT -> Sum.OFFERED;
          case BUSY_PERIOD_TAIL -> Sum.BUSY_PERIODS;
          default -> Sum.TIME;
        };
    double stretches = replications.size() * replications.get(0).horizon() / memory;
    return size
        / (trials == Sum.TIME
            ? stretches
            : Math.min(
                stretches,
                1 + estimators.totals(measure).stream().mapToDouble(run -> run.get(trials)).sum()));
  }

  private static Estimators estimators(Model model, List<Replication.Result> results) {
    return new Estimators(model, results.stream().map(Replication.Result::observations).toList());
  }
}
