package org.queuecheck.simulation.internal.rare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.queuecheck.simulation.internal.Experiment;
import org.queuecheck.simulation.internal.Ratio;
import org.queuecheck.simulation.internal.Settings;

/**
 * Estimates probabilities and losses that a plain run cannot see. Short rounds push the thresholds
 * outward, each placed by the estimates of the last, until the events are reached. The result then
 * comes from fresh, independent runs. No solver has a part in it.
 */
public final class Splitting {
  /** The relative half-width that is sought. */
  public static final double PRECISION = 0.1;

  private static final double RARE = 0.01;
  private static final int PILOT_RUNS = 16;
  private static final int RUNS = 64;
  private static final int PILOT_EVENTS = 4000;
  private static final int MOST_STALLS = 4;
  private static final int BOOST = 4;

  private final Settings settings;
  private final double warmUp;
  private final Trial.Factory trials;
  private final List<RareEvent> events;
  private Thresholds thresholds = Thresholds.NONE;
  private double horizon;
  private double budget;
  private int drawn;

  private Splitting(
      Settings settings, Experiment.Runs<?> plain, Trial.Factory trials, List<RareEvent> events) {
    this.settings = settings;
    this.trials = trials;
    this.events = events;
    warmUp = plain.warmUps().get(0);
    horizon = Math.max(warmUp / 4, PILOT_EVENTS / plain.eventsPerTime());
    budget = (double) settings.effort();
  }

  /** Whether a plain run leaves a share that is small, and not known well enough. */
  public static boolean isNeededAfter(Ratio plain) {
    return plain.value() < RARE && isVague(plain);
  }

  /** Whether a plain run knows a value less well than splitting would. */
  public static boolean isVague(Ratio plain) {
    return plain.hits() < plain.count() / 2 || plain.relativeHalfWidth() > PRECISION;
  }

  /** The estimate of each event, if it could be reached within the effort. */
  public static List<Optional<Ratio>> estimate(
      Settings settings, Experiment.Runs<?> plain, Trial.Factory trials, List<RareEvent> events) {
    var splitting = new Splitting(settings, plain, trials, events);
    Map<RareEvent, Ratio> found = splitting.measure(splitting.placeThresholds());
    return events.stream()
        .map(event -> Optional.ofNullable(found.get(event)).filter(ratio -> ratio.hits() > 0))
        .toList();
  }

  /** Places the thresholds, and returns the events that they reach. */
  private List<RareEvent> placeThresholds() {
    double reserve = budget / 2;
    int widest = -1;
    int stalls = 0;
    List<RareEvent> reached = List.of();
    while (budget > reserve && stalls <= MOST_STALLS) {
      Round round = run(PILOT_RUNS, budget / 20);
      IntSummaryStatistics seen = round.frontiers();
      if (seen.getCount() == 0 || round.wasCut()) {
        break;
      }
      reached = events.stream().filter(round::reached).toList();
      stalls = seen.getMax() - seen.getMin() > widest ? 0 : stalls + 1;
      widest = Math.max(widest, seen.getMax() - seen.getMin());
      boolean lower =
          events.stream().anyMatch(event -> !round.reached(event) && event.level() < seen.getMin());
      boolean higher =
          events.stream().anyMatch(event -> !round.reached(event) && event.level() > seen.getMax());
      int from = clamp(events.stream().mapToInt(RareEvent::level).min().orElseThrow(), seen);
      int to = clamp(events.stream().mapToInt(RareEvent::level).max().orElseThrow(), seen);
      int boost = stalls < MOST_STALLS ? BOOST * stalls : 0;
      Thresholds whole =
          round.thresholds(seen.getMin(), seen.getMax(), lower ? boost : 0, higher ? boost : 0);
      thresholds = whole.limitedTo(from, to);
      if (!lower && !higher) {
        break;
      }
    }
    return reached;
  }

  /** Makes longer and longer runs, until the precision or the effort is reached. */
  private Map<RareEvent, Ratio> measure(List<RareEvent> reached) {
    var found = new HashMap<RareEvent, Ratio>();
    double growth = 4;
    while (growth > 1 && !reached.isEmpty()) {
      horizon *= growth;
      Round round = run(RUNS, budget);
      if (round.wasCut()) {
        break;
      }
      reached.forEach(event -> round.estimate(event).ifPresent(ratio -> found.put(event, ratio)));
      double excess =
          found.values().stream().mapToDouble(Ratio::relativeHalfWidth).max().orElse(0) / PRECISION;
      double affordable = budget / 2 / (double) round.cost();
      growth =
          excess <= 1 || affordable < 2
              ? 0
              : Math.min(Math.min(1.5 * excess * excess, 16), affordable);
    }
    return found;
  }

  private Round run(int count, double cost) {
    var runs = new ArrayList<Restart>();
    for (int i = 0; i < count; i++) {
      runs.add(
          new Restart(
              trials,
              settings.streams().child("rare").child(drawn++),
              warmUp,
              horizon,
              thresholds,
              (long) (2 * cost / count)));
    }
    var round = new Round(settings.workers().run(runs));
    budget -= (double) round.cost();
    return round;
  }

  private static int clamp(int number, IntSummaryStatistics seen) {
    return Math.max(seen.getMin(), Math.min(seen.getMax(), number));
  }
}
