package org.queuecheck.analytic.internal.fit;

import java.util.Optional;
import java.util.function.Function;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/** Solves any system with fits of its general times, where such fits can be trusted. */
final class FittedTimes {
  /** A probability further below 0 than this shows that a resolution is of no use. */
  private static final double MOST_NEGATIVE = 1e-4;

  /** Regular arrivals make some p(k) exactly 0, and fits of every order swing around that. */
  private static final double MOST_NEGATIVE_WITH_OTHER_TIMES = 1e-2;

  /** An unlimited queue with more variable times is slower than any rate in a {@link Band}. */
  private static final double MOST_SQUARED_VARIATION = 1e3;

  private final GeneralTimes times;
  private final Fits fits;
  private final boolean unlimited;

  /**
   * Declines times whose fits would mislead.
   *
   * @param unlimited whether the system has a queue that nothing limits
   */
  FittedTimes(GeneralTimes times, Fits fits, boolean unlimited) {
    this.times = times;
    this.fits = fits;
    this.unlimited = unlimited;
    Decline.unless(
        !times.canTie(),
        "two of its times are nearly constant, and no fit can tell which of them ends first");
    if (unlimited) {
      requireModerateTails();
    }
  }

  private void requireModerateTails() {
    Decline.unless(
        times.withoutPatience().allMatch(law -> Double.isFinite(law.moment(3))),
        "an unlimited queue needs times with a finite third moment. Limit it with capacity(...)");
    Decline.unless(
        times
            .withoutPatience()
            .allMatch(law -> Laws.squaredVariation(law) <= MOST_SQUARED_VARIATION),
        "an unlimited queue needs times with a coefficient of variation of at most 31. Limit it"
            + " with capacity(...)");
  }

  /**
   * Solves the system at one resolution. Empty if its fits or its probabilities are unsound.
   *
   * @throws DeclinedException if the system declines sound fits
   */
  Optional<Approximation> solve(
      Resolution resolution, Function<Function<Distribution, Phases>, SolvedFit> system) {
    Fits.AtResolution fitted = fits.at(resolution);
    SolvedFit solved;
    try {
      solved = system.apply(law -> Decline.ifEmpty(fitted.phases(law), "its fit is unsound"));
    } catch (DeclinedException declined) {
      if (fitted.areSound()) {
        throw declined;
      }
      return Optional.empty();
    }
    double least = times.areAllService() ? -MOST_NEGATIVE : -MOST_NEGATIVE_WITH_OTHER_TIMES;
    if (!solved.distribution().stream().allMatch(p -> p > least)) {
      return Optional.empty();
    }
    return Optional.of(
        new Approximation(
            resolution,
            solved,
            fitted.shapeMisfit(),
            unlimited ? fitted.momentMisfit(2) : 0,
            unlimited ? fitted.momentMisfit(3) : 0,
            0));
  }
}
