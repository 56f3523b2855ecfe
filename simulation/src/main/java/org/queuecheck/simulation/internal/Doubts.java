package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;

/** The reasons why some of a run's intervals cannot be trusted. */
public final class Doubts {
  private static final String INFINITE_VARIANCE = "a law of the model has infinite variance";
  private static final String UNSETTLED = "the warm-up never settled";

  private static final String LONG_STAYS = "some customers stay longer than a replication lasts";
  private static final Set<Measure.Kind> MEAN_TIMES =
      EnumSet.of(Measure.Kind.MEAN_WAIT, Measure.Kind.MEAN_RESPONSE);

  private final Tails tails;
  private boolean longStays;
  private final Set<String> general = new LinkedHashSet<>();
  private final List<Measure> imprecise = new ArrayList<>();
  private final Set<Measure> exhausted = new HashSet<>();

  Doubts(Model model) {
    tails = new Tails(model);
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

  /** Notes a mean that missed the precision; if it had the whole effort, it is in doubt. */
  void imprecise(Measure mean, boolean hadWholeEffort) {
    imprecise.add(mean);
    if (hadWholeEffort) {
      exhausted.add(mean);
    }
  }

  /** Why this measure's interval may be too narrow, if it may. */
  public Optional<String> about(Measure measure) {
    if (longStays && MEAN_TIMES.contains(measure.kind())) {
      return Optional.of(LONG_STAYS);
    }
    return general.stream()
        .findFirst()
        .or(
            () ->
                tails.areTooHeavyFor(measure)
                    ? Optional.of(
                        "the tail of service is so heavy that this estimate has infinite variance")
                    : Optional.empty());
  }

  /** Whether the effort ran out before this measure reached the precision. */
  public boolean exhaustedEffort(Measure measure) {
    return exhausted.contains(measure);
  }

  /** All that a user should be told about the run as a whole. */
  public List<String> warnings() {
    Stream<String> missed =
        imprecise.isEmpty()
            ? Stream.empty()
            : Stream.of(
                "The effort ran out before "
                    + imprecise.stream().map(Measure::toString).collect(Collectors.joining(", "))
                    + " reached the precision.");
    return Stream.concat(
            general.stream().map(reason -> "The intervals cannot be trusted: " + reason + "."),
            missed)
        .toList();
  }
}
