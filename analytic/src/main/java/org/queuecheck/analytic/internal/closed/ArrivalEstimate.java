package org.queuecheck.analytic.internal.closed;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;
import org.queuecheck.core.distribution.Uniform;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * The {@link Arrivals} during a service as sums or integrals of positive terms, with their errors.
 * It needs nothing of the service law but its distribution function and mean.
 */
final class ArrivalEstimate {
  private static final double MOST_ATOMS_TIMES_SOURCES = 1e9;
  private static final double ROUNDING = 2e-14;
  private static final double UNDERFLOW = 1e-318;
  private static final double SUBTRACTION_NOISE = 0x1p-52;
  private static final int QUANTILE_CUTS = 32;

  private final int sources;
  private final double rate;
  private final Senders senders;

  /**
   * P(arrivals &gt; j) for j below the number of sources; the time after all have arrived; then
   * P(arrivals &le; j).
   */
  private final double[] values;

  private final double[] errors;

  /** Works out the arrivals from so many thinking sources, each of this rate. */
  ArrivalEstimate(Distribution law, int sources, double rate) {
    this.sources = sources;
    this.rate = rate;
    senders = new Senders(sources);
    values = new double[2 * sources + 2];
    errors = new double[values.length];
    if (law instanceof Discrete atoms) {
      sum(atoms.size(), atoms::value, atoms::probability);
    } else if (law instanceof Geometric trials) {
      sum(
          Laws.exceededWith(law, UNDERFLOW / 100),
          i -> i + 1,
          i -> trials.probability() * law.survival(i));
    } else {
      integrate(law);
    }
    Arrays.setAll(errors, i -> errors[i] + ROUNDING * values[i] + UNDERFLOW);
  }

  /** The law with each figure moved by its error: to more arrivals for 1, to fewer for -1. */
  Arrivals leaning(int direction) {
    double[] moved = new double[values.length];
    Arrays.setAll(
        moved, i -> Math.max(0, values[i] + (i <= sources ? direction : -direction) * errors[i]));
    return new Arrivals(
        Arrays.copyOf(moved, sources),
        Arrays.copyOfRange(moved, sources + 1, 2 * sources + 1),
        moved[sources]);
  }

  private void sum(double atoms, IntToDoubleFunction value, IntToDoubleFunction probability) {
    Decline.above(
        Math.floor(MOST_ATOMS_TIMES_SOURCES / Math.max(100, sources + 1)),
        atoms,
        "distinct service times for so many sources");
    double[] exactly = new double[sources + 1];
    for (int i = 0; i < atoms; i++) {
      double time = rate * value.applyAsDouble(i);
      senders.addChances(time, probability.applyAsDouble(i), exactly, 0);
      values[sources] += probability.applyAsDouble(i) * senders.timeAfterAll(time);
    }
    double head = 0;
    double tail = 0;
    for (int j = 0; j < sources; j++) {
      head += exactly[j];
      tail += exactly[sources - j];
      values[sources + 1 + j] = head;
      values[sources - 1 - j] = tail;
    }
    Arrays.setAll(errors, i -> 1e-16 * Math.sqrt(atoms) * values[i]);
  }

  private void integrate(Distribution law) {
    double[] cuts = cuts(law);
    var integrals =
        Quadrature.of(
            values.length,
            (x, weight, sums) -> {
              senders.addChances(rate * x, rate * weight * law.survival(x), sums, 0);
              senders.addChances(rate * x, rate * weight * law.cdf(x), sums, sources + 1);
            },
            cuts);
    double noise = subtractsForSurvival(law) ? SUBTRACTION_NOISE : 0;
    for (int i = 0; i < values.length; i++) {
      // While j sources have sent, the next does so at the rate sources - j.
      int intensity = Math.max(1, sources - i % (sources + 1));
      values[i] = intensity * integrals.value(i);
      errors[i] = intensity * (integrals.error(i) + UNDERFLOW / 100) + noise;
    }
    // A heavy tail holds a part of the mean beyond the point where its survival function gives out.
    double mean = rate * law.mean();
    double missing = mean - IntStream.rangeClosed(0, sources).mapToDouble(integrals::value).sum();
    double doubt =
        1e-13 * mean
            + IntStream.range(0, sources).mapToDouble(j -> errors[j] / (sources - j)).sum();
    if (Math.abs(missing) > doubt) {
      values[sources] += missing;
      errors[sources] = doubt;
    } else if (noise > 0) {
      errors[sources] = 2 * doubt;
    }
  }

  private double[] cuts(Distribution law) {
    // Quantiles land on the larger atoms of a law that does not declare them.
    DoubleStream quantiles =
        IntStream.range(1, QUANTILE_CUTS)
            .mapToDouble(i -> law.quantile((double) i / QUANTILE_CUTS));
    return Stream.of(
            Arrays.stream(Laws.cuts(law)), quantiles, senders.landmarks().map(time -> time / rate))
        .flatMapToDouble(points -> points)
        .filter(x -> rate * x <= 1e300)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Whether the survival function is 1 - cdf, and so knows nothing of chances below 1e-16. */
  private static boolean subtractsForSurvival(Distribution law) {
    return !(law instanceof Uniform)
        && DoubleStream.of(1e-5, 1e-10, 1e-20)
            .map(tail -> Math.nextDown(Laws.exceededWith(law, tail)))
            .allMatch(x -> x < 0 || 1 - (1 - law.survival(x)) == law.survival(x));
  }
}
