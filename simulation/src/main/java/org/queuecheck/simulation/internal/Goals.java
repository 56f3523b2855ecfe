package org.queuecheck.simulation.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Measures;

/** The means that a run strives to pin down, and how many events each is worth. */
final class Goals {
  /** Waiting below this share of the response time is too slight to be worth the whole effort. */
  private static final double SLIGHT_WAIT = 0.02;

  private final Settings settings;
  private final Map<Measure, Double> allowances = new LinkedHashMap<>();
  private final Set<Measure> major = new HashSet<>();

  Goals(Settings settings, Estimators pilot, double effort) {
    this.settings = settings;
    double number = pilot.of(Measure.meanNumber()).map(Ratio::value).orElse(0.0);
    boolean slight =
        pilot.of(Measure.meanQueue()).map(Ratio::value).orElse(0.0) < SLIGHT_WAIT * number;
    settings.measures().stream()
        .filter(measure -> !Measures.isShare(measure) && pilot.runs().get(0).cover(measure))
        .forEach(measure -> allowances.put(measure, effort / 50));
    for (Measure mean : Measures.mainMeans(settings.model())) {
      boolean minor =
          slight
              && (mean.kind() == Measure.Kind.MEAN_QUEUE || mean.kind() == Measure.Kind.MEAN_WAIT);
      allowances.put(mean, minor ? effort / 10 : effort);
      if (!minor) {
        major.add(mean);
      }
    }
  }

  /**
   * The events worth spending in all, judging by runs that took this many; 0 if they were enough. A
   * goal far out of reach gets a tenth of its allowance, since the rest would not reach it either.
   */
  double eventsWanted(Estimators runs, double events) {
    double wanted = 0;
    for (Map.Entry<Measure, Double> goal : allowances.entrySet()) {
      double excess = excess(runs, goal.getKey());
      double needed = events * excess * excess;
      double allowance = goal.getValue();
      wanted =
          Math.max(wanted, needed > 4 * allowance ? allowance / 10 : Math.min(needed, allowance));
    }
    return wanted;
  }

  /** The main means that are less precise than was asked. */
  List<Measure> missed(Estimators runs) {
    return Measures.mainMeans(settings.model()).stream()
        .filter(mean -> excess(runs, mean) > 1)
        .toList();
  }

  boolean isMajor(Measure measure) {
    return major.contains(measure);
  }

  private double excess(Estimators runs, Measure measure) {
    return runs.of(measure).map(Ratio::relativeHalfWidth).orElse(0.0) / settings.precision();
  }
}
