package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Require;
import org.queuecheck.simulation.internal.engine.Cycle;
import org.queuecheck.simulation.internal.engine.Resolution;
import org.queuecheck.simulation.internal.engine.StationTrial;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.rare.RareEvent;
import org.queuecheck.simulation.internal.rare.Splitting;

/** The finished replications of a {@link Model}. */
final class ModelSample implements Sample {
  private final Model model;
  private final Settings settings;
  private final Map<Measure, Optional<Ratio>> split = new HashMap<>();
  private final Experiment.Runs<Replication.Result> runs;
  private final Doubts doubts;
  private final long events;
  private final double instant;
  private final UnseenTails unseenTails;
  private @Nullable Boolean coversCycle;
  private final List<Measure> watched;
  private Estimators estimators;

  ModelSample(
      Model model, Settings settings, Experiment.Runs<Replication.Result> runs, Doubts doubts) {
    this.model = model;
    this.settings = settings;
    this.runs = runs;
    this.doubts = doubts;
    events = runs.events();
    watched = new ArrayList<>(settings.measures());
    estimators = Estimators.of(model, runs.results());
    unseenTails = new UnseenTails(estimators);
    instant = Resolution.of(model).instant();
  }

  @Override
  public Extent extent() {
    return runs.extent();
  }

  @Override
  public Doubts doubts() {
    return doubts;
  }

  @Override
  public void requireSimulated(Measure measure) {
    Require.that(
        measure.kind() != Measure.Kind.CUSTOM,
        "Simulation: the measure %s is a custom one, which is not simulated. Ask for a built-in"
            + " measure.",
        measure);
  }

  /** The fewest and the most customers that were ever present. */
  private IntSummaryStatistics numbersSeen() {
    return estimators.totals(Measure.meanNumber()).stream()
        .flatMapToInt(run -> IntStream.of(run.fewest(), run.most()))
        .summaryStatistics();
  }

  @Override
  public synchronized List<Measure> wellVisited(int most) {
    IntSummaryStatistics seen = numbersSeen();
    List<Measure> states =
        thinned(IntStream.rangeClosed(seen.getMin(), seen.getMax()).boxed().toList(), 20L * most)
            .stream()
            .map(k -> Measure.p(k))
            .toList();
    return thinned(
        states.stream()
            .filter(
                state ->
                    estimators
                        .of(state)
                        .filter(
                            plain ->
                                plain.value() > 0
                                    && plain.relativeHalfWidth() < Splitting.PRECISION)
                        .isPresent())
            .toList(),
        most);
  }

  private static <T> List<T> thinned(List<T> items, long most) {
    long stride = 1 + (items.size() - 1) / most;
    return IntStream.range(0, items.size())
        .filter(i -> i % stride == 0)
        .mapToObj(items::get)
        .toList();
  }

  /** If the measure was not watched, the replications are repeated on the same streams. */
  @Override
  public synchronized Optional<Finding> find(Measure measure) {
    if (doubts.isInfinite(measure)) {
      return Optional.of(new KnownValue(Double.POSITIVE_INFINITY));
    }
    if (!estimators.cover(measure)) {
      watched.add(measure);
      estimators =
          Estimators.of(
              model,
              settings
                  .workers()
                  .run(
                      IntStream.range(0, runs.results().size())
                          .mapToObj(
                              i ->
                                  new Replication(
                                      model,
                                      runs.streams().get(i),
                                      runs.warmUps().get(i),
                                      runs.horizon(),
                                      List.copyOf(watched)))
                          .toList()));
    }
    if (Estimators.isQuantile(measure)) {
      return estimators.quantile(measure).map(Finding.class::cast);
    }
    Optional<Ratio> plain = estimators.of(measure);
    if (plain.filter(ratio -> ratio.value() == 0).isPresent() && cannotHappen(measure)) {
      return Optional.of(new KnownValue(0));
    }
    if (measure.kind() == Measure.Kind.AVAILABILITY
        && model
            .stations()
            .get(measure.station().map(model::stationIndex).orElse(0))
            .breakdowns()
            .isEmpty()) {
      return Optional.of(new KnownValue(1));
    }
    if (needsSplitting(measure)) {
      if (!split.containsKey(measure)) {
        split(measure);
      }
      Optional<Ratio> rare = split.getOrDefault(measure, Optional.empty());
      if (rare.isPresent()) {
        return Optional.of(
            new RatioFinding(rare.get(), 0, 1, rare.get().value(), events, 0, miss -> 0));
      }
    }
    return plain.map(
        ratio ->
            new RatioFinding(
                ratio,
                0,
                measure.isShare() ? 1 : Double.POSITIVE_INFINITY,
                unseen(measure),
                events,
                rounding(measure, ratio.value()),
                miss -> unseenTails.reach(measure, ratio.value(), miss)));
  }

  private boolean cannotHappen(Measure measure) {
    if (new Impossible(model).isZero(measure)) {
      return true;
    }
    if (coversCycle == null) {
      coversCycle =
          Cycle.isCovered(model, runs.streams().get(0), runs.warmUps().get(0), runs.horizon());
    }
    return coversCycle;
  }

  /** Each event can be off by an instant, which moves a duration or an area by that much. */
  private double rounding(Measure measure, double value) {
    double perTime =
        instant
            * (estimators.rate(measure, Sum.OFFERED)
                + estimators.rate(measure, Sum.SERVED)
                + 2 * estimators.rate(measure, Sum.BREAKDOWNS));
    return value == 0
        ? 0
        : switch (measure.kind()) {
          case MEAN_WAIT, MEAN_RESPONSE, MEAN_BUSY_PERIOD -> instant;
          case MEAN_NUMBER,
              MEAN_QUEUE,
              UTILIZATION,
              OVERLOAD_SHARE,
              PROBABILITY,
              MEAN_ORBIT,
              AVAILABILITY,
              VACATION_SHARE,
              BLOCKED_SHARE,
              SERVER_UTILIZATION,
              VOLUME_TAIL ->
              Math.min(perTime, 1e-4 * value);
          default -> 0;
        };
  }

  /**
   * An episode lasts no longer than the model's memory, and is at most of the measure's natural
   * size.
   */
  private double unseen(Measure measure) {
    double size =
        switch (measure.kind()) {
          case MEAN_QUEUE, MEAN_ORBIT -> numbersSeen().getMax() + 1.0;
          case MEAN_WAIT ->
              Math.max(
                  runs.memory(),
                  estimators.of(Measure.meanResponse()).map(Ratio::value).orElse(0.0));
          default -> measure.isShare() ? 1 : Double.POSITIVE_INFINITY;
        };
    // A flow, or a busy period, may itself be rarer than the stretches of time.
    Sum trials =
        switch (measure.kind()) {
          case LOSS, ABANDONMENT, WAIT_TAIL, MEAN_WAIT, VOLUME_LOSS, PROBABILITY_AT_ARRIVAL ->
              Sum.OFFERED;
          case BUSY_PERIOD_TAIL -> Sum.BUSY_PERIODS;
          default -> Sum.TIME;
        };
    double stretches = runs.stretches();
    return size
        / (trials == Sum.TIME
            ? stretches
            : Math.min(
                stretches,
                1 + estimators.totals(measure).stream().mapToDouble(run -> run.get(trials)).sum()));
  }

  /** Whether a measure is rare, and the plain run is not precise enough for it. */
  private boolean needsSplitting(Measure measure) {
    return settings.rare()
        && StationEvent.serves(model, measure)
        && estimators.of(measure).filter(Splitting::isNeededAfter).isPresent();
  }

  /** One set of runs serves all the measures that were announced. */
  private void split(Measure asked) {
    List<Measure> wanted =
        settings.measures().contains(asked)
            ? settings.measures().stream().filter(this::needsSplitting).distinct().toList()
            : List.of(asked);
    Model subject = model;
    List<Optional<Ratio>> found =
        Splitting.estimate(
            settings,
            runs,
            (streams, warmUp) -> new StationTrial(subject, streams, warmUp),
            wanted.stream().<RareEvent>map(measure -> new StationEvent(model, measure)).toList());
    IntStream.range(0, wanted.size()).forEach(i -> split.put(wanted.get(i), found.get(i)));
  }

  @Override
  public synchronized List<Optional<Double>> inEachPart(Measure measure) {
    return estimators.runs().stream()
        .map(run -> new Estimators(model, List.of(run)))
        .map(
            one ->
                Estimators.isQuantile(measure)
                    ? one.quantile(measure).map(Finding::value)
                    : one.of(measure).map(Ratio::value))
        .toList();
  }
}
