package org.queuecheck.simulation.internal.time;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.queuecheck.core.Measure;
import org.queuecheck.core.TimeSpan;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.internal.Doubts;
import org.queuecheck.simulation.internal.Finding;
import org.queuecheck.simulation.internal.KnownValue;
import org.queuecheck.simulation.internal.Ratio;
import org.queuecheck.simulation.internal.RatioFinding;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.UnseenTails;

/**
 * The figures in time of one simulation. The announced measures with a time share one set of
 * replications. Each passage, and each measure that comes later, gets a set of its own.
 */
public final class TimeSample implements Sample {
  /** The relative error that rounding in the clock and the sums can reach. */
  private static final double ROUNDING = 1e-9;

  private static final String UNFINISHED =
      "some customers or passages last longer than they can be followed";
  private static final String HEAVY_TAIL =
      "a time has so heavy a tail that this estimate may have infinite variance";

  private static final String RARE_AND_LARGE =
      "a state that the run may have missed has so large a value that it could decide the mean";

  /** One more replication must not be able to move a mean by this share. */
  private static final double DECISIVE = 0.1;

  private final InTime model;
  private final Settings settings;
  private final Doubts doubts = new Doubts(List.of());
  private final Map<Measure, PathEstimates> sets = new LinkedHashMap<>();

  /** Runs the announced measures. */
  public TimeSample(InTime model, Settings settings) {
    this.model = model;
    this.settings = settings;
    run(
        "curves",
        settings.measures().stream()
            .filter(measure -> measure.time().isPresent())
            .distinct()
            .toList());
    settings.measures().forEach(this::setOf);
  }

  @Override
  public synchronized Extent extent() {
    List<PathEstimates> all = sets.values().stream().distinct().toList();
    return new Extent(
        (int)
            all.stream()
                .mapToLong(PathEstimates::paths)
                .filter(paths -> paths > 0)
                .findFirst()
                .orElse(settings.replications().orElse(0)),
        0,
        sets.keySet().stream()
            .flatMap(measure -> measure.time().stream())
            .mapToDouble(TimeSpan::to)
            .max()
            .orElse(0),
        all.stream().mapToLong(PathEstimates::cost).sum());
  }

  @Override
  public Doubts doubts() {
    return doubts;
  }

  @Override
  public void requireSimulated(Measure measure) {
    Optional<String> obstacle = model.obstacle(measure);
    Require.that(
        obstacle.isEmpty(), "Simulation: the measure %s %s.", measure, obstacle.orElse(""));
    PathEstimates set = setOf(measure);
    int index = set.measures().indexOf(measure);
    Require.that(
        index < 0 || !Double.isNaN(set.total(index, PathSums.ABOVE)),
        "Simulation: the measure %s is a rate that no state of this model shows at an instant. Ask"
            + " for its average with between(...).",
        measure);
  }

  @Override
  public synchronized Optional<Finding> find(Measure measure) {
    PathEstimates set = setOf(measure);
    int index = set.measures().indexOf(measure);
    if (index < 0
        ? model.isEndless(measure)
        : Double.isInfinite(set.total(index, PathSums.ABOVE))) {
      return Optional.of(new KnownValue(Double.POSITIVE_INFINITY));
    }
    if (index < 0 || PathEstimates.isQuantile(measure)) {
      return index < 0 ? Optional.empty() : set.quantile(index).map(Finding.class::cast);
    }
    return set.ratio(index)
        .map(
            ratio ->
                ratio.hits() == 0 && model.isSurelyZero(measure)
                    ? new KnownValue(0)
                    : finding(measure, ratio, set, set.total(index, PathSums.BELOW)));
  }

  private Finding finding(Measure measure, Ratio ratio, PathEstimates set, double observed) {
    double ceiling = measure.isShare() ? 1 : Double.POSITIVE_INFINITY;
    double trials =
        Measures.isOfCustomers(measure) && measure.kind() != Measure.Kind.VOLUME_LOSS
            ? Math.min(observed, (double) set.paths())
            : (double) set.paths();
    List<Distribution> tails =
        model.tailsOf(measure).stream().filter(law -> law.mean() > 0).toList();
    // Replications stand in for events here, since a state at an instant is seen once in each.
    return new RatioFinding(
        ratio,
        model.isSigned(measure) ? Double.NEGATIVE_INFINITY : 0,
        ceiling,
        ceiling / trials,
        (long) (ratio.standardError() == 0 || ratio.hits() < ratio.count() ? trials : 10 * trials),
        ROUNDING * Math.abs(ratio.value()),
        miss ->
            ratio.value()
                * tails.stream()
                    .mapToDouble(law -> UnseenTails.moment(law, observed, 1, 1, miss).odds())
                    .max()
                    .orElse(0));
  }

  @Override
  public synchronized List<Optional<Double>> inEachPart(Measure measure) {
    PathEstimates set = setOf(measure);
    int index = set.measures().indexOf(measure);
    return set.blocks().stream()
        .map(block -> new PathEstimates(set.measures(), List.of(block)))
        .map(
            one ->
                PathEstimates.isQuantile(measure)
                    ? one.quantile(index).map(Finding::value)
                    : one.ratio(index).map(Ratio::value))
        .toList();
  }

  @Override
  public List<Measure> wellVisited(int most) {
    return List.of();
  }

  private synchronized PathEstimates setOf(Measure measure) {
    if (!sets.containsKey(measure)) {
      run(measure.toString(), List.of(measure));
    }
    return requireNonNull(sets.get(measure));
  }

  private void run(String name, List<Measure> wanted) {
    List<Measure> possible =
        wanted.stream()
            .filter(measure -> model.obstacle(measure).isEmpty() && !model.isEndless(measure))
            .toList();
    PathEstimates found =
        possible.isEmpty()
            ? new PathEstimates(possible, List.of())
            : new PathPlanner(
                    model,
                    settings,
                    settings.streams().child("in time").child(name),
                    possible,
                    doubts)
                .run();
    wanted.forEach(measure -> sets.put(measure, found));
    ToDoubleFunction<Measure> steps = model.largestSteps();
    for (int index = 0; index < found.measures().size(); index++) {
      Measure measure = found.measures().get(index);
      if (found.isUnfinished(index)) {
        doubts.particular(measure, UNFINISHED);
      } else if (model.tailsOf(measure).stream().anyMatch(law -> !Double.isFinite(law.moment(2)))) {
        doubts.particular(measure, HEAVY_TAIL);
      } else if (found
          .ratio(index)
          .filter(
              mean ->
                  mean.value() != 0
                      && steps.applyAsDouble(measure)
                          > DECISIVE * Math.abs(mean.value()) * (double) found.paths())
          .isPresent()) {
        doubts.particular(measure, RARE_AND_LARGE);
      }
    }
  }
}
