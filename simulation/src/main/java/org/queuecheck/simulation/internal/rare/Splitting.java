package org.queuecheck.simulation.internal.rare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Traffic;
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

  private static final int PILOT_RUNS = 16;
  private static final int RUNS = 64;
  private static final int PILOT_EVENTS = 4000;
  private static final int MOST_STALLS = 4;
  private static final int BOOST = 4;

  private final Settings settings;
  private final double warmUp;
  private final List<Measure> measures;
  private Thresholds thresholds = Thresholds.NONE;
  private double horizon;
  private double budget;
  private int drawn;

  private Splitting(Settings settings, double warmUp, double horizon, List<Measure> measures) {
    this.settings = settings;
    this.warmUp = warmUp;
    this.horizon = horizon;
    this.measures = measures;
    budget = (double) settings.effort();
  }

  /** Whether splitting on the number present serves a measure, and its event can happen at all. */
  public static boolean serves(Model model, Measure measure) {
    Station station = model.stations().get(0);
    var traffic = new Traffic(model);
    return !model.isNetwork()
        && switch (measure.kind()) {
          case PROBABILITY ->
              measure.flow().isEmpty()
                  && measure.arguments().length == 1
                  && Round.numberOf(measure)
                      <= Math.min(station.capacity(), traffic.population(station));
          case LOSS ->
              model.flows().stream()
                  .anyMatch(
                      flow ->
                          measure.flow().map(flow.name()::equals).orElse(true)
                              && traffic.canRefuse(station, flow));
          default -> false;
        };
  }

  /** The estimates of those measures that could be reached within the effort. */
  public static Map<Measure, Ratio> estimate(
      Settings settings, double warmUp, double eventsPerTime, List<Measure> measures) {
    var splitting =
        new Splitting(
            settings, warmUp, Math.max(warmUp / 4, PILOT_EVENTS / eventsPerTime), measures);
    return splitting.measure(splitting.placeThresholds());
  }

  /** Places the thresholds, and returns the measures that they reach. */
  private List<Measure> placeThresholds() {
    double reserve = budget / 2;
    int widest = -1;
    int stalls = 0;
    List<Measure> reached = List.of();
    while (budget > reserve && stalls <= MOST_STALLS) {
      Round round = run(PILOT_RUNS, budget / 20);
      IntSummaryStatistics seen = round.frontiers();
      if (seen.getCount() == 0 || round.wasCut()) {
        break;
      }
      reached = measures.stream().filter(round::reached).toList();
      stalls = seen.getMax() - seen.getMin() > widest ? 0 : stalls + 1;
      widest = Math.max(widest, seen.getMax() - seen.getMin());
      boolean lower =
          measures.stream()
              .anyMatch(measure -> !round.reached(measure) && target(measure) < seen.getMin());
      boolean higher =
          measures.stream()
              .anyMatch(measure -> !round.reached(measure) && target(measure) > seen.getMax());
      int from = clamp(measures.stream().mapToInt(Splitting::target).min().orElseThrow(), seen);
      int to = clamp(measures.stream().mapToInt(Splitting::target).max().orElseThrow(), seen);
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
  private Map<Measure, Ratio> measure(List<Measure> reached) {
    var found = new HashMap<Measure, Ratio>();
    double growth = 4;
    while (growth > 1 && !reached.isEmpty()) {
      horizon *= growth;
      Round round = run(RUNS, budget);
      if (round.wasCut()) {
        break;
      }
      reached.forEach(
          measure -> round.estimate(measure).ifPresent(ratio -> found.put(measure, ratio)));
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
              settings.model(),
              settings.streams().child("rare").child(drawn++),
              warmUp,
              horizon,
              thresholds,
              (long) (2 * cost / count)));
    }
    var round = new Round(settings.model(), settings.workers().run(runs));
    budget -= (double) round.cost();
    return round;
  }

  /** The number to head for; a loss lies somewhere upward. */
  private static int target(Measure measure) {
    return measure.kind() == Measure.Kind.LOSS ? Integer.MAX_VALUE : Round.numberOf(measure);
  }

  private static int clamp(int number, IntSummaryStatistics seen) {
    return Math.max(seen.getMin(), Math.min(seen.getMax(), number));
  }
}
