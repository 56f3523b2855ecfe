package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;

/**
 * Solves a chain that is too wide for elimination, with an error that its residual proves.
 *
 * <p>Let A be minus the generator without one likely state, the anchor. The weights x, relative to
 * the anchor's, solve x A = b. The inverse of A is not negative, so a residual r moves them by at
 * most |r| h in all, where h holds the mean times to reach the anchor. Those solve A h = 1, and any
 * g with A g &ge; c &gt; 0 bounds them by g / c.
 */
final class Iteration {
  private static final double ROUNDING = 1e-15;
  private static final double TARGET = 1e-11;
  private static final double USABLE = 1e-6;
  private static final int STEPS_PER_ROUND = 40;

  /** A step passes over the matrix four times, and a sparse product is some five times as slow. */
  private static final double WORK_PER_ENTRY = 25;

  private Iteration() {}

  /** The solution, unless the chain has negative rates or does not settle within this much work. */
  static Optional<Balance> solve(Chain chain, int[] states, int anchor, double mostWork) {
    SparseMatrix rates = chain.rates();
    if (IntStream.range(0, rates.entries()).anyMatch(entry -> rates.value(entry) < 0)
        || !Arrays.stream(states).allMatch(chain.counted())
        || !Budget.allowsBytes(
            chain.bytesUsed() + 2.0 * rates.bytesUsed() + 150.0 * chain.size())) {
      return Optional.empty();
    }
    double[] diagonal = IntStream.range(0, chain.size()).mapToDouble(rates::sum).toArray();
    int[] unknowns = Arrays.stream(states).filter(state -> state != anchor).toArray();
    double[] inflow = new double[chain.size()];
    for (int entry = rates.first(anchor); entry < rates.end(anchor); entry++) {
      inflow[rates.column(entry)] += rates.value(entry);
    }
    double[] ones = new double[chain.size()];
    Arrays.stream(unknowns).forEach(state -> ones[state] = 1);
    var weights = new BiConjugateGradients(rates.transposed(), diagonal, unknowns, inflow);
    var times = new BiConjugateGradients(rates, diagonal, unknowns, ones);
    double perRound = STEPS_PER_ROUND * WORK_PER_ENTRY * rates.entries();
    double work = 0;
    double shortfall = 1;
    for (; !(shortfall < 0.5) && work + perRound <= mostWork; work += perRound) {
      times.improve(STEPS_PER_ROUND);
      shortfall = Arrays.stream(times.residualBounds(ROUNDING)).max().orElse(0);
    }
    double error = Double.POSITIVE_INFINITY;
    double before = Double.NaN;
    double total = 1;
    for (;
        error > TARGET && !(error < USABLE && error > before / 2) && work + perRound <= mostWork;
        work += perRound) {
      weights.improve(STEPS_PER_ROUND);
      double[] residuals = weights.residualBounds(ROUNDING);
      before = error;
      total = 1 + Arrays.stream(weights.solution()).sum();
      error =
          2
              * Arrays.stream(unknowns)
                  .mapToDouble(state -> residuals[state] * Math.abs(times.solution()[state]))
                  .sum()
              / (1 - shortfall)
              / Math.abs(total);
    }
    if (!(error < USABLE)) {
      return Optional.empty();
    }
    double sum = total;
    double[] shares =
        Arrays.stream(weights.solution()).map(weight -> Math.max(0, weight) / sum).toArray();
    shares[anchor] = 1 / total;
    return Optional.of(new Balance(shares, new Accuracy(1e-13, error), work));
  }
}
