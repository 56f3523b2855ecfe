package org.queuecheck.simulation.internal.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.states.Quantity;
import org.queuecheck.core.internal.states.Specification;
import org.queuecheck.simulation.internal.Doubts;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.Finding;
import org.queuecheck.simulation.internal.KnownValue;
import org.queuecheck.simulation.internal.Ratio;
import org.queuecheck.simulation.internal.RatioFinding;
import org.queuecheck.simulation.internal.Sample;
import org.queuecheck.simulation.internal.Settings;
import org.queuecheck.simulation.internal.UnseenTails;
import org.queuecheck.simulation.internal.rare.RareEvent;
import org.queuecheck.simulation.internal.rare.Splitting;
import org.queuecheck.simulation.internal.rare.WeightedTotals;

/** The finished replications of a state model. */
final class RuleSample<S> implements Sample {
  /** The relative error that rounding in the timers and the sums can reach. */
  private static final double ROUNDING = 1e-10;

  private static final int TIMERS_WEIGHED = 20;

  /** A reward over the time, or over another reward, as a rare event. */
  private record Share(int above, OptionalInt below) implements RareEvent {
    @Override
    public double numerator(WeightedTotals run) {
      return run.sum(above);
    }

    @Override
    public double denominator(WeightedTotals run) {
      return below.isPresent() ? run.sum(below.getAsInt()) : run.horizon();
    }

    @Override
    public long sightings(WeightedTotals run) {
      return Math.min(run.gains(above), run.gains(below.orElse(above)));
    }
  }

  private final Specification<S> model;
  private final Settings settings;
  private final Experiment.Runs<RuleReplication.Result> runs;
  private final Doubts doubts;
  private final Supplier<Reachable<S>> reachable;
  private final RuleEstimates<S> estimates;
  private final Tally total;
  private final Map<Measure, Optional<Ratio>> split = new HashMap<>();

  RuleSample(
      Specification<S> model,
      Settings settings,
      Experiment.Runs<RuleReplication.Result> runs,
      Doubts doubts,
      Supplier<Reachable<S>> reachable) {
    this.model = model;
    this.settings = settings;
    this.runs = runs;
    this.doubts = doubts;
    this.reachable = reachable;
    estimates = new RuleEstimates<>(model, runs.results());
    total = estimates.total();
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
        model.find(measure).isPresent(),
        "Simulation: the model declares no measure \"%s\". Use one of %s.",
        measure,
        model.measures());
  }

  @Override
  public synchronized Optional<Finding> find(Measure measure) {
    return model
        .find(measure)
        .flatMap(
            quantity ->
                quantity instanceof Quantity.Passage<S> passage
                    ? ofPassage(passage)
                    : ofRewards(quantity));
  }

  @Override
  public List<Optional<Double>> inEachPart(Measure measure) {
    return runs.results().stream()
        .map(run -> new RuleEstimates<>(model, List.of(run)).of(measure).map(Ratio::value))
        .toList();
  }

  @Override
  public List<Measure> wellVisited(int most) {
    return List.of();
  }

  private Optional<Finding> ofPassage(Quantity.Passage<S> passage) {
    if (passage.endsIn(model.start())) {
      return Optional.of(new KnownValue(0));
    }
    if (estimates.passages(passage).stream().anyMatch(each -> Double.isInfinite(each.time()))) {
      return Optional.of(new KnownValue(Double.POSITIVE_INFINITY));
    }
    return estimates
        .of(passage.measure())
        .map(
            ratio ->
                new RatioFinding(
                    ratio,
                    0,
                    Double.POSITIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    runs.events(),
                    ROUNDING * ratio.value(),
                    miss -> 0));
  }

  private Optional<Finding> ofRewards(Quantity<S> quantity) {
    Measure measure = quantity.measure();
    Share share = shareOf(quantity);
    Optional<Ratio> plain = estimates.of(measure);
    if (plain.filter(ratio -> ratio.hits() == 0).isPresent()
        && reachable.get().neverEarns(model.rewards().get(share.above()))) {
      return Optional.of(new KnownValue(0));
    }
    // An average that was never seen to differ from 0 may do so in either direction.
    boolean signed =
        (quantity instanceof Quantity.Average
                && !measure.isShare()
                && plain.filter(ratio -> ratio.hits() == 0).isPresent())
            || total.least[share.above()] < 0
            || total.least[share.below().orElse(share.above())] < 0;
    double floor = signed ? Double.NEGATIVE_INFINITY : 0;
    double ceiling = measure.isShare() ? 1 : Double.POSITIVE_INFINITY;
    Optional<Ratio> rare = splitFor(measure);
    if (rare.isPresent()) {
      return Optional.of(
          new RatioFinding(
              rare.get(),
              floor,
              ceiling,
              Math.abs(rare.get().value()),
              runs.events(),
              0,
              miss -> 0));
    }
    // What an unseen episode would add is known only for a probability.
    double unseen = ceiling / runs.stretches();
    return plain.map(
        ratio ->
            new RatioFinding(
                ratio,
                floor,
                ceiling,
                unseen,
                runs.events(),
                ROUNDING * Math.abs(ratio.value()),
                miss -> unseenTails(quantity, ratio.value(), miss)));
  }

  private Share shareOf(Quantity<S> quantity) {
    return quantity instanceof Quantity.Quotient<S> quotient
        ? new Share(quotient.numerator(), OptionalInt.of(quotient.denominator()))
        : new Share(model.rewards().indexOf(quantity), OptionalInt.empty());
  }

  /** One set of runs serves all the measures that the plain run leaves vague. */
  private Optional<Ratio> splitFor(Measure asked) {
    if (settings.rare() && model.importance().isPresent() && split.isEmpty() && isVague(asked)) {
      List<Measure> wanted = model.measures().stream().filter(this::isVague).toList();
      Specification<S> subject = model;
      List<Optional<Ratio>> found =
          Splitting.estimate(
              settings,
              runs,
              (streams, warmUp) -> new RuleTrial<>(subject, streams, warmUp),
              wanted.stream()
                  .<RareEvent>map(measure -> shareOf(model.find(measure).orElseThrow()))
                  .toList());
      IntStream.range(0, wanted.size()).forEach(i -> split.put(wanted.get(i), found.get(i)));
    }
    return split.getOrDefault(asked, Optional.empty());
  }

  private boolean isVague(Measure measure) {
    Quantity<S> quantity = model.find(measure).orElseThrow();
    return !(quantity instanceof Quantity.Passage)
        && total.least[shareOf(quantity).above()] == 0
        && estimates.of(measure).map(Splitting::isVague).orElse(true);
  }

  /** The part of a measure that comes from timers too long for the run to have met. */
  private double unseenTails(Quantity<S> quantity, double value, double miss) {
    boolean bounded = quantity.measure().isShare() || quantity instanceof Quantity.Frequency;
    // Where a queue builds up behind a long time, its area grows as the square of that time.
    // An exponential tail is slight at either order, and so not worth listing the states for.
    boolean light =
        total.timers.keySet().stream().allMatch(timer -> timer.law() instanceof Exponential);
    int order = bounded || (!light && reachable.get().isFinite()) ? 1 : 2;
    double seen = 0;
    double unseen = 0;
    for (Map.Entry<Tally.Timer, Tally.Draws> timer :
        total.timers.entrySet().stream().limit(TIMERS_WEIGHED).toList()) {
      Distribution law = timer.getKey().law();
      double draws = (double) timer.getValue().starts();
      if (law.mean() > 0 && !timer.getValue().isOftenCancelled()) {
        UnseenTails.Moment moment =
            UnseenTails.moment(law, draws, order, bounded ? UnseenTails.FAR_BEYOND : 1, miss);
        double weight = draws * Math.pow(law.mean() / runs.horizon(), order);
        seen += weight * moment.seen();
        unseen += weight * moment.unseen();
      }
    }
    return (quantity.measure().isShare() ? 1 : Math.abs(value))
        * new UnseenTails.Moment(seen, unseen).odds();
  }
}
