package org.queuecheck.simulation.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuecheck.core.Measure;

/** The measures that a run strives to pin down, and how many events each is worth. */
final class Goals {
  /** Waiting below this share of the response time is too slight to be worth the whole effort. */
  private static final double SLIGHT_WAIT = 0.02;

  /** Just inside the half-width of 5% at which a mean can be said to agree. */
  private static final double USEFUL_PRECISION = 0.048;

  /** The same for a probability, which can be said to agree at 25%. */
  private static final double USEFUL_FOR_A_SHARE = 0.24;

  /** Below this share, it is not worth the whole effort even to make its estimate of use. */
  private static final double NEGLIGIBLE_WAIT = 0.001;

  /** The growth of a run whose interval is too wide only for its skewness. */
  private static final double GROWTH_FOR_SKEWNESS = 1.3;

  /** The independent episodes beyond a quantile that make its interval reliable. */
  private static final double EPISODES = 25;

  private final Settings settings;
  private final Doubts doubts;
  private final double effort;
  private final boolean negligibleWait;
  private final List<Measure> mainMeans;
  private final Map<Measure, Double> allowances = new LinkedHashMap<>();
  private final Set<Measure> major = new HashSet<>();

  Goals(Settings settings, Estimates pilot, double effort, Doubts doubts) {
    this.settings = settings;
    this.doubts = doubts;
    mainMeans = doubts.mainMeans().stream().filter(mean -> !doubts.isInfinite(mean)).toList();
    double number = pilot.of(Measure.meanNumber()).map(Ratio::value).orElse(0.0);
    double queue = pilot.of(Measure.meanQueue()).map(Ratio::value).orElse(0.0);
    boolean slight = queue < SLIGHT_WAIT * number;
    negligibleWait = queue < NEGLIGIBLE_WAIT * number;
    this.effort = effort;
    settings.measures().stream()
        .filter(measure -> !measure.isShare() && !doubts.isInfinite(measure))
        .forEach(measure -> allowances.put(measure, effort / 50));
    for (Measure mean : mainMeans) {
      // A state model's probability may be tiny, and is then not worth the whole effort either.
      boolean minor =
          mean.isShare()
              || (slight
                  && (mean.kind() == Measure.Kind.MEAN_QUEUE
                      || mean.kind() == Measure.Kind.MEAN_WAIT));
      allowances.put(mean, minor ? effort / 10 : effort);
      if (!minor) {
        major.add(mean);
      }
    }
  }

  /** The events worth spending in all, judging by runs that took this many. */
  double eventsWanted(Estimates runs, double events) {
    return allowances.entrySet().stream()
        .filter(goal -> runs.cover(goal.getKey()))
        .mapToDouble(goal -> eventsWanted(runs, events, goal.getKey(), goal.getValue()))
        .max()
        .orElse(0);
  }

  /**
   * Tells the doubts of each main mean that runs of so many events left less precise than asked.
   */
  void noteMisses(Estimates runs, double events) {
    for (Measure mean : mainMeans) {
      double asked =
          settings.easeAfter().isPresent()
              ? Math.max(useful(mean), settings.precision())
              : settings.precision();
      double needed = needed(runs, events, mean, asked);
      if (needed > events && (settings.easeAfter().isEmpty() || doubts.about(mean).isEmpty())) {
        doubts.imprecise(mean, needed, major.contains(mean));
      }
    }
  }

  /**
   * A precision far out of reach gets a tenth of its allowance, since the rest would not reach it
   * either. A main mean then still gets what it needs to be of use, if that is within reach.
   */
  private double eventsWanted(Estimates runs, double events, Measure goal, double allowance) {
    if (Estimators.isQuantile(goal)) {
      double needed =
          events * runs.episodesBeyond(goal).map(episodes -> EPISODES / episodes).orElse(0.0);
      return needed > 4 * allowance ? 0 : Math.min(needed, allowance);
    }
    double needed = needed(runs, events, goal, settings.precision());
    double pursued =
        Math.min(
            needed > 4 * allowance ? allowance / 10 : Math.min(needed, allowance),
            (double) settings.easeAfter().orElse(Long.MAX_VALUE));
    double useful = Math.min(needed, needed(runs, events, goal, useful(goal)));
    return mainMeans.contains(goal)
            && useful
                <= ((negligibleWait || goal.isShare()) && !major.contains(goal)
                    ? allowance
                    : effort)
            && doubts.about(goal).isEmpty()
        ? Math.max(pursued, useful)
        : pursued;
  }

  private static double useful(Measure mean) {
    return mean.isShare() ? USEFUL_FOR_A_SHARE : USEFUL_PRECISION;
  }

  /** Skewness can widen an interval many times over, but fades too fast to plan a longer run by. */
  private static double needed(Estimates runs, double events, Measure mean, double precision) {
    return runs.of(mean)
        .filter(ratio -> ratio.value() != 0)
        .map(
            ratio -> {
              double actual = ratio.relativeHalfWidth() / precision;
              double plain =
                  ratio.student(0.05) * ratio.standardError() / ratio.value() / precision;
              return events
                  * Math.min(actual * actual, Math.max(plain * plain, GROWTH_FOR_SKEWNESS));
            })
        .orElse(0.0);
  }
}
