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
import org.queuecheck.core.internal.Measures;
import org.queuecheck.simulation.internal.engine.Cycle;
import org.queuecheck.simulation.internal.engine.Resolution;
import org.queuecheck.simulation.internal.meter.Sum;
import org.queuecheck.simulation.internal.rare.Splitting;

/** The finished replications of a simulation, from which any measure is estimated. */
public final class Sample {
  private static final double RARE = 0.01;

  private final Settings settings;
  private final Map<Measure, Optional<Ratio>> split = new HashMap<>();
  private final List<Replication> replications;
  private final Doubts doubts;
  private final long events;
  private final double memory;
  private final double instant;
  private final UnseenTails unseenTails;
  private @Nullable Boolean coversCycle;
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
    estimators = Estimators.of(settings.model(), results);
    unseenTails = new UnseenTails(estimators);
    instant = Resolution.of(settings.model()).instant();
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
  private IntSummaryStatistics numbersSeen() {
    return estimators.totals(Measure.meanNumber()).stream()
        .flatMapToInt(run -> IntStream.of(run.fewest(), run.most()))
        .summaryStatistics();
  }

  /**
   * The probabilities p(k) that the plain run knows to a tenth or better, evenly thinned to so
   * many.
   */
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

  /**
   * What the replications say of a measure. If it was not watched, they are repeated on the same
   * streams.
   */
  public synchronized Optional<Finding> find(Measure measure) {
    if (doubts.isInfinite(measure)) {
      return Optional.of(new KnownValue(Double.POSITIVE_INFINITY));
    }
    if (!estimators.cover(measure)) {
      watched.add(measure);
      estimators =
          Estimators.of(
              model(),
              settings
                  .workers()
                  .run(
                      replications.stream()
                          .map(run -> run.watching(List.copyOf(watched)))
                          .toList()));
    }
    if (Estimators.isQuantile(measure)) {
      return estimators.quantile(measure).map(Finding.class::cast);
    }
    Optional<Ratio> plain = estimators.of(measure);
    if (plain.filter(ratio -> ratio.value() == 0).isPresent() && cannotHappen(measure)) {
      return Optional.of(new KnownValue(0));
    }
    if (needsSplitting(measure)) {
      if (!split.containsKey(measure)) {
        split(measure);
      }
      Optional<Ratio> rare =
          split.getOrDefault(measure, Optional.empty()).filter(ratio -> ratio.hits() > 0);
      if (rare.isPresent()) {
        return Optional.of(
            new RatioFinding(rare.get(), 1, rare.get().value(), events, 0, miss -> 0));
      }
    }
    return plain.map(
        ratio ->
            new RatioFinding(
                ratio,
                Measures.isShare(measure) ? 1 : Double.POSITIVE_INFINITY,
                unseen(measure),
                events,
                rounding(measure, ratio.value()),
                miss -> unseenTails.reach(measure, ratio.value(), miss)));
  }

  private boolean cannotHappen(Measure measure) {
    if (new Impossible(model()).isZero(measure)) {
      return true;
    }
    if (coversCycle == null) {
      Replication first = replications.get(0);
      coversCycle = Cycle.isCovered(model(), first.streams(), first.warmUp(), first.horizon());
    }
    return coversCycle;
  }

  /** Each event can be off by an instant, which moves a duration or an area by that much. */
  private double rounding(Measure measure, double value) {
    double perTime =
        instant * (estimators.rate(measure, Sum.OFFERED) + estimators.rate(measure, Sum.SERVED));
    return value == 0
        ? 0
        : switch (measure.kind()) {
          case MEAN_WAIT, MEAN_RESPONSE, MEAN_BUSY_PERIOD -> instant;
          case MEAN_NUMBER, MEAN_QUEUE, UTILIZATION, OVERLOAD_SHARE, PROBABILITY ->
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

  /** Whether a measure is rare, and the plain run is not precise enough for it. */
  private boolean needsSplitting(Measure measure) {
    return settings.rare()
        && Splitting.serves(model(), measure)
        && estimators
            .of(measure)
            .filter(
                plain ->
                    plain.value() < RARE
                        && (plain.hits() < plain.count() / 2
                            || plain.relativeHalfWidth() > Splitting.PRECISION))
            .isPresent();
  }

  /** One set of runs serves all the measures that were announced. */
  private void split(Measure asked) {
    List<Measure> wanted =
        settings.measures().contains(asked)
            ? settings.measures().stream().filter(this::needsSplitting).distinct().toList()
            : List.of(asked);
    double time = replications.stream().mapToDouble(run -> run.warmUp() + run.horizon()).sum();
    Map<Measure, Ratio> found =
        Splitting.estimate(
            settings, replications.get(0).warmUp(), Math.max(1, (double) events) / time, wanted);
    wanted.forEach(measure -> split.put(measure, Optional.ofNullable(found.get(measure))));
  }

  /** A measure's value in each replication by itself. */
  public synchronized List<Double> inEachReplication(Measure measure) {
    return estimators.runs().stream()
        .map(run -> new Estimators(model(), List.of(run)))
        .map(
            one ->
                Estimators.isQuantile(measure)
                    ? one.quantile(measure).map(Finding::value)
                    : one.of(measure).map(Ratio::value))
        .map(
            value ->
                value.orElseThrow(
                    () ->
                        new IllegalStateException(
                            "A replication saw nothing to estimate "
                                + measure
                                + " from. Run it for longer.")))
        .toList();
  }
}
