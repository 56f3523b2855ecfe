package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Measures;
import org.queuecheck.core.internal.Text;

/** The reasons why some of a run's intervals cannot be trusted. */
public final class Doubts {
  private static final String INFINITE = "this mean is infinite, which no run can show";
  private static final String INFINITE_VARIANCE = "a law of the model has infinite variance";
  private static final String HEAVY_TAIL =
      "the tail of service is so heavy that this estimate has infinite variance";
  private static final String UNSETTLED = "the warm-up never settled";
  private static final String LONG_STAYS = "some customers stay longer than a replication lasts";
  private static final String TOO_SHORT = "many times are too short for the clock to put in order";

  private static final Set<Measure.Kind> OF_CUSTOMERS =
      EnumSet.of(
          Measure.Kind.MEAN_WAIT,
          Measure.Kind.MEAN_RESPONSE,
          Measure.Kind.WAIT_TAIL,
          Measure.Kind.WAIT_QUANTILE,
          Measure.Kind.RESPONSE_QUANTILE);

  private final Model model;
  private final Tails tails;
  private final ShortTimes shortTimes;
  private final Set<String> general = new LinkedHashSet<>();
  private final Map<Measure, Double> eventsNeeded = new LinkedHashMap<>();
  private final Set<Measure> exhausted = new HashSet<>();
  private boolean longStays;

  Doubts(Model model) {
    this.model = model;
    tails = new Tails(model);
    shortTimes = new ShortTimes(model);
    if (tails.haveInfiniteVariance()) {
      general.add(INFINITE_VARIANCE);
    }
  }

  void longStays() {
    longStays = true;
  }

  void unsettled() {
    general.add(UNSETTLED);
  }

  /** Notes a mean that missed the precision; if it was allowed the whole effort, it is in doubt. */
  void imprecise(Measure mean, double needed, boolean hadWholeEffort) {
    eventsNeeded.put(mean, needed);
    if (hadWholeEffort) {
      exhausted.add(mean);
    }
  }

  boolean hasInfiniteVariance() {
    return tails.haveInfiniteVariance();
  }

  boolean isInfinite(Measure measure) {
    return tails.makeInfinite(measure);
  }

  /** Why this measure's interval may be too narrow, if it may. */
  public Optional<String> about(Measure measure) {
    if (isInfinite(measure)) {
      return Optional.of(INFINITE);
    }
    if (longStays && OF_CUSTOMERS.contains(measure.kind())) {
      return Optional.of(LONG_STAYS);
    }
    if (!general.isEmpty()) {
      return general.stream().findFirst();
    }
    if (shortTimes.distort(measure)) {
      return Optional.of(TOO_SHORT);
    }
    return tails.areTooHeavyFor(measure) ? Optional.of(HEAVY_TAIL) : Optional.empty();
  }

  /** Whether the effort ran out before this measure reached the precision. */
  public boolean exhaustedEffort(Measure measure) {
    return exhausted.contains(measure);
  }

  /** All that a user should be told about the run as a whole. */
  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    List<Measure> infinite = Measures.mainMeans(model).stream().filter(this::isInfinite).toList();
    if (!infinite.isEmpty()) {
      warnings.add(
          "The service time has infinite variance, so " + names(infinite) + " are infinite.");
    }
    general.forEach(reason -> warnings.add("The intervals cannot be trusted: " + reason + "."));
    if (longStays) {
      warnings.add("The waits and response times cannot be trusted: " + LONG_STAYS + ".");
    }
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

  private static String names(Collection<Measure> measures) {
    return measures.stream().map(Measure::toString).collect(Collectors.joining(", "));
  }
}
