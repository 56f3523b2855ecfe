package org.queuecheck.fitting.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Gamma;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Text;

/** What the fitted laws leave out of the data, and what to use in their place. */
public final class Advice {
  /** At a load of 0.9, a mean that is off by this share moves the mean wait by a fifth. */
  private static final double MEAN_OFF = 0.02;

  private static final double CV_OFF = 0.25;

  private final double[] values;
  private final double mean;
  private final double cv;

  public Advice(double[] values) {
    this.values = values;
    double average = Arrays.stream(values).average().orElseThrow();
    mean = average;
    cv =
        Math.sqrt(
            Arrays.stream(values)
                .map(value -> (value / average - 1) * (value / average - 1))
                .average()
                .orElseThrow());
  }

  public double mean() {
    return mean;
  }

  /** The coefficient of variation. */
  public double cv() {
    return cv;
  }

  /** Takes the laws, best first. */
  public Optional<String> onMoments(List<Distribution> laws) {
    Distribution best = laws.get(0);
    double ratio = best.mean() / mean;
    Distribution matched = Gamma.withMeanAndCv(Estimators.rounded(mean), Estimators.rounded(cv));
    if (Math.abs(ratio - 1) > MEAN_OFF) {
      Distribution keeping =
          laws.stream()
              .filter(law -> Math.abs(law.mean() / mean - 1) < 1e-4)
              .findFirst()
              .orElse(matched);
      return Optional.of(
          "The first law has the mean "
              + Text.rounded(best.mean(), 4)
              + ", which is "
              + Text.rounded(ratio, 3)
              + " times the data's mean of "
              + Text.rounded(mean, 4)
              + ". That changes the load by the same factor. To keep the mean, use "
              + keeping
              + ".");
    }
    double own = Math.sqrt(Laws.squaredVariation(best));
    return Math.abs(own / cv - 1) > CV_OFF
        ? Optional.of(
            "The first law has the cv "
                + Text.rounded(own, 3)
                + ", and the data have "
                + Text.rounded(cv, 3)
                + ". Waits grow with its square. To keep the mean and the cv, use "
                + matched
                + ".")
        : Optional.empty();
  }

  /**
   * A flow for arrivals that independent gaps do not describe.
   *
   * @param clock the instants of the arrivals, if they are known
   */
  public Optional<String> onArrivals(double[] clock, boolean areGaps) {
    return DailyRate.of(clock)
        .map(
            daily ->
                String.format(
                    Locale.ROOT,
                    "The arrival rate changes over the day, so no one law describes the gaps. This"
                        + " Schedule has the arrivals a second in each hour, with time 0 at"
                        + " %02d:00:%n  Flow.poisson(%s)",
                    daily.firstHour(),
                    daily.schedule()))
        .or(
            () ->
                Optional.of(values)
                    .filter(gaps -> Correlation.of(gaps).filter(found -> found > 0).isPresent())
                    .flatMap(Modulation::of)
                    .map(
                        flow ->
                            (areGaps
                                    ? "The arrivals come in bursts."
                                    : "If these are gaps between arrivals, they come in bursts.")
                                + " This flow, which switches between two rates, keeps their mean"
                                + " rate and their correlation:"
                                + System.lineSeparator()
                                + "  "
                                + flow));
  }
}
