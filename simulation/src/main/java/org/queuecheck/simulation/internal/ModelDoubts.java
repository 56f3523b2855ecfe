package org.queuecheck.simulation.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import org.queuecheck.core.internal.Measures;

/** The doubts that come from what a {@link Model} says of its customers and its distributions. */
final class ModelDoubts extends Doubts {
  private static final String INFINITE = "this mean is infinite, which no run can show";
  private static final String HEAVY_TAIL =
      "the tail of service is so heavy that this estimate has infinite variance";
  private static final String LONG_STAYS = "some customers stay longer than a replication lasts";
  private static final String FEW_CHANGES =
      "the run is too short to see enough breakdowns, changes of phase or onsets of congestion";
  private static final String TOO_SHORT = "many times are too short for the clock to put in order";

  private static final Set<Measure.Kind> OF_CUSTOMERS =
      EnumSet.of(
          Measure.Kind.MEAN_WAIT,
          Measure.Kind.MEAN_RESPONSE,
          Measure.Kind.WAIT_TAIL,
          Measure.Kind.WAIT_QUANTILE,
          Measure.Kind.RESPONSE_QUANTILE);

  private final Tails tails;
  private final ShortTimes shortTimes;
  private boolean longStays;
  private boolean fewChanges;

  ModelDoubts(Model model) {
    super(Measures.mainMeans(model));
    tails = new Tails(model);
    shortTimes = new ShortTimes(model);
    if (tails.haveInfiniteVariance()) {
      infiniteVariance();
    }
  }

  void fewChanges() {
    fewChanges = true;
  }

  void longStays() {
    longStays = true;
  }

  @Override
  boolean isInfinite(Measure measure) {
    return tails.makeInfinite(measure);
  }

  @Override
  public Optional<String> about(Measure measure) {
    if (isInfinite(measure)) {
      return Optional.of(INFINITE);
    }
    if (fewChanges) {
      return Optional.of(FEW_CHANGES);
    }
    if (longStays && OF_CUSTOMERS.contains(measure.kind())) {
      return Optional.of(LONG_STAYS);
    }
    return super.about(measure)
        .or(() -> Optional.of(TOO_SHORT).filter(reason -> shortTimes.distort(measure)))
        .or(() -> Optional.of(HEAVY_TAIL).filter(reason -> tails.areTooHeavyFor(measure)));
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<String>();
    List<Measure> infinite = mainMeans().stream().filter(this::isInfinite).toList();
    if (!infinite.isEmpty()) {
      warnings.add(
          "The service time has infinite variance, so " + names(infinite) + " are infinite.");
    }
    if (fewChanges) {
      warnings.add(
          "No estimate can be trusted: " + FEW_CHANGES + ". Raise the effort or the horizon.");
    }
    if (longStays) {
      warnings.add("The waits and response times cannot be trusted: " + LONG_STAYS + ".");
    }
    warnings.addAll(super.warnings());
    return warnings;
  }
}
