package org.queuecheck.simulation.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.internal.meter.Histogram;

/**
 * A quantile from the pooled histogram. Its interval holds the times at which the observed tail
 * could have come from a true tail of the wanted size (Woodruff).
 *
 * <p>Long waits come in clusters, so a far tail rests on few independent episodes. A run that has
 * seen too few of them also underrates their spread. The spread is therefore taken from nearer the
 * middle as well, where there are enough, and scaled.
 */
public final class QuantileFinding implements Finding {
  private static final int ENOUGH_BEYOND = 100;

  /** The squared relative error of a tail is the reciprocal of its effective number of episodes. */
  private static final double FEWEST_EPISODES = 10;

  private static final double AMPLE_EPISODES = 150;
  private static final double CAUTIOUS_BELOW = 0.011;

  private final List<Histogram> runs;
  private final Histogram pooled;
  private final boolean upper;

  /** The share of customers beyond the quantile, on the side where there are fewer. */
  private final double tail;

  private final boolean ofWaits;
  private final Ratio observed;
  private final double squaredError;

  private QuantileFinding(List<Histogram> runs, Measure measure) {
    this.runs = runs;
    double share = measure.arguments()[0];
    upper = share >= 0.5;
    tail = upper ? 1 - share : share;
    ofWaits = measure.kind() == Measure.Kind.WAIT_QUANTILE;
    pooled = new Histogram(runs.get(0).instant());
    runs.forEach(pooled::addAll);
    observed = observedTail(tail);
    double own = scaledError(observed);
    double nearer = own;
    for (double level = tail; 4 * level < 0.2 && nearer * tail / level > 1 / AMPLE_EPISODES; ) {
      level *= 4;
      nearer = scaledError(observedTail(level));
    }
    squaredError = Math.max(own, nearer);
  }

  public static Optional<QuantileFinding> of(List<Histogram> runs, Measure measure) {
    return runs.stream().allMatch(run -> run.total() == 0)
        ? Optional.empty()
        : Optional.of(new QuantileFinding(runs, measure));
  }

  /** The effective number of independent episodes beyond the quantile. */
  double episodes() {
    return Math.min(1 / squaredError, tail * pooled.total());
  }

  @Override
  public double value() {
    return quantile(tail, 0);
  }

  @Override
  public double standardError() {
    Range range = range(0.3173);
    return (range.high() - range.low()) / 2;
  }

  @Override
  public boolean isSparse() {
    return tail * pooled.total() < ENOUGH_BEYOND || episodes() < FEWEST_EPISODES;
  }

  @Override
  public Range range(double miss) {
    double t = observed.student(miss);
    // A sum of clusters is skewed as a lognormal variable is, but can also be 0.
    double variance = Math.log1p(squaredError);
    double most = tail * Math.exp(t * Math.sqrt(variance) - variance / 2);
    double least = tail * Math.exp(-t * Math.sqrt(variance) - variance / 2);
    if (miss < CAUTIOUS_BELOW || isSparse()) {
      least = isSparse() ? 0 : tail * (1 - t * Math.sqrt(squaredError));
      most = isSparse() && miss < CAUTIOUS_BELOW ? Math.max(most, tail / miss) : most;
    }
    double low = quantile(upper ? most : least, -1);
    double high = quantile(upper ? least : most, 1);
    double rounding = ofWaits && high == 0 ? 0 : pooled.instant();
    return new Range(Math.max(0, low - rounding), high + rounding);
  }

  /** The squared relative error that a tail would have, were it as rare as the wanted one. */
  private double scaledError(Ratio seen) {
    double error = seen.standardError();
    return error * error / tail / Math.max(seen.value(), tail);
  }

  /** The share of customers beyond the pooled quantile of a level, its bin included. */
  private Ratio observedTail(double level) {
    int bin = binOf(level);
    return Ratio.of(
            runs,
            run -> upper ? run.countFrom(bin) : run.total() - run.countFrom(bin + 1),
            Histogram::total)
        .orElseThrow();
  }

  private double rank(double level) {
    return (upper ? 1 - level : level) * pooled.total();
  }

  private int binOf(double level) {
    double rest = rank(level);
    int found = 0;
    for (int bin = 0; bin < pooled.size() && rest > 0; bin++) {
      found = pooled.count(bin) > 0 ? bin : found;
      rest -= pooled.count(bin);
    }
    return found;
  }

  /**
   * Interpolates within a bin. A bin unlike its neighbours holds an atom or an edge of the
   * distribution: there an end of the interval, side -1 or 1, goes to the bin's extreme value.
   */
  private double quantile(double level, int side) {
    if (!(level > 0 && level < 1)) {
      return side > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    int index = binOf(level);
    Histogram.Bin bin = pooled.bin(index).orElseThrow();
    boolean smooth = Math.min(pooled.count(index - 1), pooled.count(index + 1)) > 0.4 * bin.count();
    if (!smooth && side != 0) {
      return side < 0 ? bin.least() : bin.most();
    }
    double fraction = (rank(level) - (pooled.total() - pooled.countFrom(index))) / bin.count();
    double between = bin.least() + Math.min(1, fraction) * (bin.most() - bin.least());
    // An atom is a round number more often than not, and the clock has blurred its last digits.
    return smooth ? between : bin.atom().stream().map(this::rounded).findFirst().orElse(between);
  }

  private double rounded(double atom) {
    int decimals = (int) -Math.ceil(Math.log10(pooled.instant()));
    double round =
        BigDecimal.valueOf(atom).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    return Math.abs(round - atom) < pooled.instant() / 2 ? round : atom;
  }
}
