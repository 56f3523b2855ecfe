package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * A time X against an independent exponential time U with the rate a. Neither probability is found
 * from the other, so a small one keeps its digits.
 *
 * @param won P(X &lt; U), which is the Laplace transform of X at a
 * @param lost P(X &gt; U)
 * @param shorter the moments of min(X, U)
 */
record ExponentialRace(Bounded won, Bounded lost, Moments shorter) {
  /** Past this many means of U, its survival function underflows. */
  private static final double FAR = 745;

  static ExponentialRace of(Distribution law, double rate) {
    Bounded[] sums = law instanceof Discrete atoms ? summed(atoms, rate) : integrated(law, rate);
    return new ExponentialRace(
        sums[0],
        sums[1],
        new Moments(sums[1].times(1 / rate), sums[2].times(2 / rate).times(1 / rate)));
  }

  /** Both probabilities, and the probability that X outlasts two such times in a row. */
  private static Bounded[] summed(Discrete law, double rate) {
    double[] sums = new double[3];
    for (int i = 0; i < law.size(); i++) {
      double u = Math.min(FAR, rate * law.value(i));
      sums[0] += law.probability(i) * Math.exp(-u);
      sums[1] -= law.probability(i) * Math.expm1(-u);
      sums[2] +=
          law.probability(i) * org.apache.commons.math3.special.Gamma.regularizedGammaP(2, u);
    }
    return Arrays.stream(sums)
        .mapToObj(sum -> Bounded.relative(sum, 1e-12 + 2e-16 * law.size()))
        .toArray(Bounded[]::new);
  }

  private static Bounded[] integrated(Distribution law, double rate) {
    double[] cuts =
        DoubleStream.concat(
                Arrays.stream(Laws.cuts(law)).map(x -> rate * x).filter(u -> u < FAR),
                DoubleStream.of(1, 4, 16, 64, 256, FAR))
            .sorted()
            .toArray();
    Quadrature integrals =
        Quadrature.of(
            3,
            (u, weight, sums) -> {
              double density = weight * Math.exp(-u);
              double survival = law.survival(u / rate);
              sums[0] += density * Laws.checkedCdf(law, u / rate);
              sums[1] += density * survival;
              sums[2] += density * u * survival;
            },
            cuts);
    // A survival function that is found as 1 - cdf is blind below 1e-15.
    double blind = Workload.doubt(law, 2) == 0 ? 0 : 2e-15;
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                new Bounded(
                    integrals.value(i), integrals.error(i) + 1e-11 * integrals.value(i) + blind))
        .toArray(Bounded[]::new);
  }
}
