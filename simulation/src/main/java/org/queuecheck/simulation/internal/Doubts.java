package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Text;

/** The reasons why some of a run's intervals cannot be trusted. */
public class Doubts {
  private static final String INFINITE_VARIANCE = "a law of the model has infinite variance";
  private static final String UNSETTLED = "the warm-up never settled";

  private final List<Measure> mainMeans;
  private final Set<String> general = new LinkedHashSet<>();
  private final Map<Measure, String> particular = new HashMap<>();
  private final Map<Measure, Double> eventsNeeded = new LinkedHashMap<>();
  private final Set<Measure> exhausted = new HashSet<>();
  private final List<String> remarks = new ArrayList<>();

  /** Takes the means that the run's precision refers to. */
  public Doubts(List<Measure> mainMeans) {
    this.mainMeans = mainMeans;
  }

  public final void unsettled() {
    general(UNSETTLED);
  }

  /**
   * Notes that some time has infinite variance, so that no mean obeys the central limit theorem.
   */
  public final void infiniteVariance() {
    general(INFINITE_VARIANCE);
  }

  /** Notes a reason that touches every measure. */
  public final void general(String reason) {
    general.add(reason);
  }

  /** Adds a warning that puts no estimate in doubt. */
  public final void remark(String warning) {
    remarks.add(warning);
  }

  public final void particular(Measure measure, String reason) {
    particular.putIfAbsent(measure, reason);
  }

  /** Notes a mean that missed the precision; if it was allowed the whole effort, it is in doubt. */
  public final void imprecise(Measure mean, double needed, boolean hadWholeEffort) {
    eventsNeeded.put(mean, needed);
    if (hadWholeEffort) {
      exhausted.add(mean);
    }
  }

  final List<Measure> mainMeans() {
    return mainMeans;
  }

  final boolean hasInfiniteVariance() {
    return general.contains(INFINITE_VARIANCE);
  }

  /** Whether a mean is known beforehand to be infinite. */
  boolean isInfinite(Measure measure) {
    return false;
  }

  /** Why this measure's interval may be too narrow, if it may. */
  public Optional<String> about(Measure measure) {
    return general.stream().findFirst().or(() -> Optional.ofNullable(particular.get(measure)));
  }

  /** Whether the effort ran out before this measure reached the precision. */
  public final boolean exhaustedEffort(Measure measure) {
    return exhausted.contains(measure);
  }

  /** All that a user should be told about the run as a whole. */
  public List<String> warnings() {
    var warnings = new ArrayList<>(remarks);
    general.forEach(reason -> warnings.add("The intervals cannot be trusted: " + reason + "."));
    if (!eventsNeeded.isEmpty()) {
      warnings.add(
          "The effort ran out, or would have, before "
              + names(eventsNeeded.keySet())
              + " reached the precision. That would take about "
              + Text.rounded(Collections.max(eventsNeeded.values()), 1)
              + " events. The intervals show the width that was reached.");
    }
    return warnings;
  }

  static String names(Collection<Measure> measures) {
    return measures.stream().map(Measure::toString).collect(Collectors.joining(", "));
  }
}
