package org.queuecheck.simulation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.internal.Require;
import org.queuecheck.core.internal.Text;
import org.queuecheck.simulation.internal.Finding;

/** A simulated figure with its confidence interval, which is at 95% unless said otherwise. */
public final class Estimate {
  private final Finding finding;
  private final Finding.Range range;
  private final @Nullable String distrust;
  private final boolean exhausted;

  Estimate(Finding finding, double miss, @Nullable String distrust, boolean exhausted) {
    this.finding = finding;
    this.distrust = distrust;
    this.exhausted = exhausted;
    range = finding.range(miss);
  }

  public double value() {
    return finding.value();
  }

  /** The lower end of the interval. Intervals allow for skewness, so they need not be symmetric. */
  public double low() {
    return range.low();
  }

  /** The upper end of the interval. */
  public double high() {
    return range.high();
  }

  /** Half the width of the interval. */
  public double halfWidth() {
    return high() == low() ? 0 : (high() - low()) / 2;
  }

  public double standardError() {
    return finding.standardError();
  }

  /**
   * This estimate with an interval at another level, such as 0.999. From 0.99 on, intervals err on
   * the wide side.
   */
  public Estimate withConfidence(double level) {
    Require.that(
        level > 0 && level < 1,
        "Estimate: confidence (%s) is out of range. Give a number between 0 and 1, such as 0.99.",
        level);
    return new Estimate(finding, 1 - level, distrust, exhausted);
  }

  /** Why this estimate is not what was asked for, or cannot be trusted, if there is a reason. */
  public Optional<String> doubt() {
    if (distrust != null) {
      return Optional.of(distrust);
    }
    if (finding.isSparse()) {
      return Optional.of(value() == 0 ? "the run never saw it" : "the run hardly saw it");
    }
    return exhausted
        ? Optional.of("the effort ran out before the precision was reached")
        : Optional.empty();
  }

  /**
   * Whether the interval can be taken at its width. An estimate that only missed the precision can.
   */
  public boolean canConfirm() {
    return distrust == null && !finding.isSparse();
  }

  /**
   * Whether a value far outside the interval is refuted. It is not if even a wide interval may
   * mislead.
   */
  public boolean canRefute() {
    return distrust == null;
  }

  @Override
  public String toString() {
    return Text.rounded(value(), 7)
        + " ["
        + Text.rounded(low(), 7)
        + ", "
        + Text.rounded(high(), 7)
        + "]"
        + doubt().map(reason -> " (" + reason + ")").orElse("");
  }
}
