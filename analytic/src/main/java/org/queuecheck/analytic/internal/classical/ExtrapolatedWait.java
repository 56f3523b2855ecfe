package org.queuecheck.analytic.internal.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.analytic.internal.numerics.SurvivalTable;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/**
 * The wait in G/G/1 for any two distributions. Each time is rounded at random to one of the two
 * nearest points of a lattice, so that its mean is kept. That changes the results in proportion to
 * the squared step, and Richardson's extrapolation over halved steps removes this term.
 *
 * <p>Services longer than a cutoff are replaced by their mean. A service that long is worked off at
 * the mean rate, so to first order it changes only the second moment in Marshall's formula for the
 * mean wait, and does not change the tail at times well below the cutoff.
 */
final class ExtrapolatedWait implements WaitingTime {
  private static final int MOST_POINTS = 1 << 18;
  private static final int LEVELS = 4;

  /** One lattice. The tail may have kinks at the multiples of the span, if that is not 0. */
  private record Level(LatticeWait lattice, double step, double span) {
    Bounded mean() {
      return lattice.mean().times(step);
    }

    /** Interpolates by a cubic, as the lattice's tail at k belongs to the time k + 1/2. */
    Bounded tail(double time) {
      double position = Math.min(time / step, lattice.points()) - 0.5;
      double first = Math.max(0, Math.floor(position) - 1);
      double steps = Math.rint(span / step);
      if (steps >= 4) {
        double kink = steps * Math.floor((position + 0.5) / steps);
        first = Math.max(kink, Math.min(first, kink + steps - 4));
      }
      Bounded sum = Bounded.ZERO;
      for (int i = 0; i < 4; i++) {
        double weight = 1;
        for (int j = 0; j < 4; j++) {
          weight *= j == i ? 1 : (position - first - j) / (i - j);
        }
        sum = sum.plus(lattice.tail(first + i).times(weight));
      }
      return sum;
    }
  }

  private final SurvivalTable service;
  private final SurvivalTable gaps;
  private final double cutoff;
  private final double span;
  private final boolean truncated;
  private final boolean hasJumps;
  private final boolean continuous;

  /** The finest first. */
  private final List<Level> levels = new ArrayList<>();

  /** The coarsest level again, with half the cutoff. */
  private final Level shortened;

  private @Nullable ExtrapolatedWait longer;

  static ExtrapolatedWait of(Distribution service, Distribution gaps) {
    double cutoff = Math.max(64 * gaps.mean(), 4 * Laws.exceededWith(gaps, 1e-4));
    return new ExtrapolatedWait(new SurvivalTable(service), new SurvivalTable(gaps), cutoff);
  }

  private ExtrapolatedWait(SurvivalTable service, SurvivalTable gaps, double wantedCutoff) {
    this.service = service;
    this.gaps = gaps;
    double end = Laws.exceededWith(service.law(), 1e-20);
    truncated = wantedCutoff < end;
    cutoff = truncated ? wantedCutoff : end;
    hasJumps = service.hasAtoms() && gaps.hasAtoms();
    continuous = !service.hasAtoms() && !gaps.hasAtoms();

    // Rounding leaves alone the values that lie on the lattice.
    span = Math.max(DiscreteWait.span(gaps.law()), DiscreteWait.span(service.law()));
    double unit = span > 0 ? span : service.law().mean();
    double start = Math.scalb(unit, Math.getExponent(cutoff / 32 / unit));
    for (double step = start; !isFineEnough(); step /= 2) {
      Optional<Level> next = level(step, cutoff);
      if (next.isEmpty()) {
        break;
      }
      levels.add(0, next.get());
    }
    for (double step = 2 * start; levels.size() < LEVELS && step < cutoff; step *= 2) {
      level(step, cutoff).ifPresent(levels::add);
    }
    Decline.unless(
        levels.size() >= LEVELS, "it needs a load further from 1, or a shorter tail of service");
    levels.subList(LEVELS, levels.size()).clear();
    Level coarsest = levels.get(LEVELS - 1);
    shortened =
        truncated
            ? Decline.ifEmpty(
                level(coarsest.step, cutoff / 2), "it needs a shorter tail of service")
            : coarsest;
  }

  private boolean isFineEnough() {
    int points = levels.isEmpty() ? 0 : levels.get(0).lattice.points();
    if (levels.size() < LEVELS || points < MOST_POINTS / 16) {
      return false;
    }
    Bounded mean = extrapolate(Level::mean, continuous);
    return mean.error() < 1e-9 * (mean.value() + service.law().mean()) && !hasJumps;
  }

  private Optional<Level> level(double step, double limit) {
    double longest = longestService(limit);
    if (!(longest / step < MOST_POINTS / 2)) {
      return Optional.empty();
    }
    double beyond = service.law().survival(limit);
    double excess = beyond > 0 ? service.excessMean(limit) : 0;
    double unseen = service.excessMean(limit) - excess;
    double[] services =
        rounded(
            x ->
                x <= limit
                    ? service.excessMean(x) - unseen
                    : Math.max(0, excess - beyond * (x - limit)),
            step,
            longest);
    double longestGap = Math.min(step * MOST_POINTS, Laws.exceededWith(gaps.law(), 1e-20));
    return LatticeWait.of(services, rounded(gaps::excessMean, step, longestGap), MOST_POINTS)
        .map(lattice -> new Level(lattice, step, span));
  }

  /** The mean of the services above a limit. */
  private double longestService(double limit) {
    double beyond = service.law().survival(limit);
    return limit + (beyond > 0 ? service.excessMean(limit) / beyond : 0);
  }

  /** The probabilities after rounding, which are the second differences of E[max(X - x, 0)]. */
  private static double[] rounded(DoubleUnaryOperator excessMean, double step, double last) {
    double[] p = new double[(int) (last / step) + 2];
    double above = 1;
    double excess = excessMean.applyAsDouble(0);
    for (int k = 0; k < p.length; k++) {
      double nextExcess = excessMean.applyAsDouble((k + 1) * step);
      double nextAbove = (excess - nextExcess) / step;
      p[k] = above - nextAbove;
      above = nextAbove;
      excess = nextExcess;
    }
    return p;
  }

  @Override
  public Bounded mean() {
    Bounded mean = extrapolate(Level::mean, continuous);
    if (!truncated && service.noise() < 1e-20) {
      return mean;
    }
    Bounded missing = missingMean(cutoff);
    double drift =
        levels.get(LEVELS - 1).mean().value()
            + missing.value()
            - shortened.mean().value()
            - missingMean(truncated ? cutoff / 2 : cutoff).value();
    return mean.plus(missing)
        .plus(new Bounded(0, 2 * Math.abs(drift) + Math.abs(missing.value()) * irregularity()));
  }

  /** What replacing the services above a limit takes from the mean wait. */
  private Bounded missingMean(double limit) {
    Distribution law = service.law();
    double[] cuts =
        DoubleStream.concat(service.knots().filter(x -> x < limit), DoubleStream.of(limit))
            .toArray();
    double kept =
        Laws.momentOver(law, 2, cuts)
            + law.survival(limit) * (Math.pow(longestService(limit), 2) - limit * limit);
    return Bounded.relative(law.moment(2), 1e-12 + Workload.doubt(law, 2))
        .plus(-kept)
        .times(0.5 / meanSlack());
  }

  @Override
  public Bounded tail(double time) {
    if (truncated && time > cutoff / 4) {
      ExtrapolatedWait next =
          longer == null ? new ExtrapolatedWait(service, gaps, 4 * cutoff) : longer;
      longer = next;
      return next.tail(time);
    }
    // At 0 the cubic would reach outside its points, which loses digits at a high load.
    Function<Level, Bounded> read =
        time == 0 && continuous
            ? level -> level.lattice.continuousWaitProbability()
            : level -> level.tail(time);
    Bounded tail = hasJumps ? aroundJumps(time) : extrapolate(read, false);
    double drift = read.apply(levels.get(LEVELS - 1)).value() - read.apply(shortened).value();
    double atStake = Math.min(1, service.excessMean(cutoff) / meanSlack());
    return tail.plus(
        new Bounded(0, 2 * Math.abs(drift) + atStake * (truncated ? irregularity() : 1)));
  }

  /** Rounding smears a jump of the tail over several steps, so the range spans those nearby. */
  private Bounded aroundJumps(double time) {
    double reach = 4 * levels.get(LEVELS - 1).step;
    Bounded after = extrapolate(level -> level.tail(time + reach), false);
    Bounded before =
        time < reach ? new Bounded(1, 0) : extrapolate(level -> level.tail(time - reach), false);
    double low = Math.max(0, after.value() - after.error());
    double high = Math.min(1, before.value() + before.error());
    return new Bounded((low + high) / 2, Math.abs(high - low) / 2 + after.error());
  }

  /** How far long interarrival times keep a long service from being worked off at the mean rate. */
  private double irregularity() {
    return 4 * gaps.excessMean(cutoff / 2) / meanSlack();
  }

  private double meanSlack() {
    return gaps.law().mean() - service.law().mean();
  }

  /**
   * The error comes from the last two changes of the extrapolated value, as one can be small by
   * chance. Where the changes shrink slowly, it is twice the sum of their geometric series.
   */
  private Bounded extrapolate(Function<Level, Bounded> measure, boolean smooth) {
    List<Bounded> raw = levels.stream().limit(LEVELS).map(measure).toList();
    double[] values = new double[LEVELS - 1];
    Arrays.setAll(values, i -> (4 * raw.get(i).value() - raw.get(i + 1).value()) / 3);
    double last = values[0] - values[1];
    double earlier = values[1] - values[2];
    if (smooth && Math.abs(earlier / last - 16) < 4) {
      // The changes fall as the fourth power of the step, so those to come sum to a fifteenth.
      return new Bounded(values[0] + last / 15, Math.abs(last) + 2 * raw.get(0).error());
    }
    double shrinkage = last * earlier > 0 ? Math.min(0.95, last / earlier) : 0;
    double factor = Math.max(3, 2 * shrinkage / (1 - shrinkage));
    return new Bounded(
        values[0],
        factor * Math.max(Math.abs(last), Math.abs(earlier) / 4) + 2 * raw.get(0).error());
  }
}
