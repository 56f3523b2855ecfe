package org.queuecheck.validation.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Measure;
import org.queuecheck.core.internal.Text;
import org.queuecheck.simulation.Estimate;

/**
 * What the simulation says about one measure. A value outside the first run's 99.9% interval is a
 * suspect, and is refuted only if a second, longer run on fresh streams puts it on the same side.
 */
final class Evidence {
  /** The chance that a true value becomes a suspect. */
  static final double SUSPICION = 1e-3;

  private static final double POWER_99 = 2.33;
  private static final double MOST_GROWTH = 1e6;

  /** What the simulation makes of a value. */
  enum Finding {
    CONSISTENT,
    REFUTED,
    UNCLEAR
  }

  private final Measure measure;
  private final Estimate first;
  private final Runs runs;
  private @Nullable Estimate second;

  Evidence(Measure measure, Estimate first, Runs runs) {
    this.measure = measure;
    this.first = first;
    this.runs = runs;
  }

  Estimate estimate() {
    return first;
  }

  Finding test(Span span) {
    int side = span.sideOf(Span.of(first, SUSPICION));
    if (side == 0) {
      return Finding.CONSISTENT;
    }
    if (isFarBeyond(span)) {
      return Finding.REFUTED;
    }
    Optional<Estimate> again = first.canRefute() ? again() : Optional.empty();
    if (again.isEmpty() || !again.get().canRefute()) {
      return Finding.UNCLEAR;
    }
    if (span.sideOf(Span.of(again.get(), runs.confirmation())) == side) {
      return Finding.REFUTED;
    }
    return span.meets(Span.of(again.get(), SUSPICION)) ? Finding.CONSISTENT : Finding.UNCLEAR;
  }

  /** Whether the first run alone leaves no room for a value. It decides no verdict. */
  boolean plainlyExcludes(Span span) {
    return first.canRefute() && !span.meets(Span.of(first, SUSPICION * runs.confirmation()));
  }

  /** Why consistency with this run would not amount to agreement, if it would not. */
  Optional<String> weakness() {
    if (!first.canConfirm()) {
      return first.doubt();
    }
    return Width.isNarrow(measure, first.value(), first.halfWidth())
        ? Optional.empty()
        : Optional.of("the interval is too wide to show an error");
  }

  /**
   * How many times as long the run must be to test a value to a relative precision, or as closely
   * as the value's own allowance makes worthwhile. It is 1 if a longer run would change nothing.
   */
  double growthNeeded(double value, double allowance, double precision) {
    if (!first.canRefute() || first.value() == 0 || isFarBeyond(Span.around(value, allowance))) {
      return 1;
    }
    double useful = Width.limit(measure, first.value()) * 0.9;
    double excess =
        first.halfWidth()
            / Math.min(useful, Math.max(precision * Math.abs(first.value()), allowance / 4));
    return Math.max(1, Math.min(excess * excess, MOST_GROWTH));
  }

  /** The smallest error that the run would expose 99 times in 100. */
  double detectable() {
    Span span = Span.of(first, SUSPICION);
    return Math.max(span.high() - first.value(), first.value() - span.low())
        + POWER_99 * first.standardError();
  }

  /**
   * The variance of a run's estimate times its length; from both runs when it must be known
   * closely.
   */
  OptionalDouble unitVariance(boolean closely) {
    if (!first.canConfirm() || runs.areInTime()) {
      return OptionalDouble.empty();
    }
    double own = Runs.unitVariance(runs.first(), first);
    return OptionalDouble.of(
        closely
            ? again()
                .map(estimate -> (own + Runs.unitVariance(runs.second(), estimate)) / 2)
                .orElse(own)
            : own);
  }

  /** What the second run gave, if this measure needed one. */
  Optional<String> secondRun() {
    return Optional.ofNullable(second)
        .map(
            estimate ->
                "a second run gave "
                    + Text.rounded(estimate.value(), 6)
                    + " +/- "
                    + Text.rounded(estimate.halfWidth(), 2));
  }

  /** A value five times as far out as both tests together could need is not worth a second run. */
  private boolean isFarBeyond(Span span) {
    Span widest = Span.of(first, SUSPICION * runs.confirmation());
    return first.canConfirm()
        && !span.meets(
            Span.around(
                first.value(),
                5 * Math.max(widest.high() - first.value(), first.value() - widest.low())));
  }

  private Optional<Estimate> again() {
    second = runs.second().find(measure).orElse(null);
    return Optional.ofNullable(second);
  }
}
