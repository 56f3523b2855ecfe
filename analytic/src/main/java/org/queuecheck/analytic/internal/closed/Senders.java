package org.queuecheck.analytic.internal.closed;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** How many of some thinking sources have sent by a time, counted in mean think times. */
final class Senders {
  private static final double NEGLIGIBLE = 1e-321;

  private final int sources;

  /** Entry j is the binomial coefficient for j + 1 over that for j. */
  private final double[] growth;

  Senders(int sources) {
    this.sources = sources;
    growth = IntStream.range(0, sources).mapToDouble(j -> (sources - j) / (j + 1.0)).toArray();
  }

  /** Adds the weight times the chance that j have sent to entry offset + j, for each j. */
  void addChances(double time, double weight, double[] sums, int offset) {
    double sent = -Math.expm1(-time);
    int mode = Math.min(sources, (int) ((sources + 1) * sent));
    double peak =
        weight
            * (sent < 0.5
                ? BinomialDistribution.of(sources, sent).probability(mode)
                : BinomialDistribution.of(sources, Math.exp(-time)).probability(sources - mode));
    sums[offset + mode] += peak;
    double odds = Math.expm1(time);
    double term = peak;
    for (int j = mode; j < sources && term > NEGLIGIBLE; j++) {
      term *= growth[j] * odds;
      sums[offset + j + 1] += term;
    }
    term = peak;
    for (int j = mode - 1; j >= 0 && term > NEGLIGIBLE; j--) {
      term *= growth[sources - 1 - j] / odds;
      sums[offset + j] += term;
    }
  }

  /** The mean part of a time that passes after all have sent. */
  double timeAfterAll(double time) {
    // This is the series of -log(1 - sent) = time from the power sources + 1 on.
    double sent = -Math.expm1(-time);
    double silent = Math.exp(-time);
    double sum = 0;
    if ((sources + 1) * silent <= 1) {
      double power = 1;
      for (int k = 1; k <= sources; k++) {
        power -= power * silent;
        sum += power / k;
      }
      return time - sum;
    }
    double power = Math.exp((sources + 1) * (sent < 0.5 ? Math.log(sent) : Math.log1p(-silent)));
    double last = Math.max(1e-17 * power, NEGLIGIBLE / silent);
    for (int k = sources + 1; power > last; k++) {
      sum += power / k;
      power = sent < 0.5 ? power * sent : power - power * silent;
    }
    return sum;
  }

  /** Times so close that no chance peaks unseen between two, up to where all have surely sent. */
  DoubleStream landmarks() {
    // The arcsine of the root of a binomial share has the same spread at every time.
    int steps = 2 + (int) Math.sqrt(sources);
    double[] bulk =
        IntStream.range(1, steps)
            .mapToDouble(i -> -2 * Math.log(Math.cos(Math.PI / 2 * i / steps)))
            .toArray();
    return DoubleStream.concat(
        Arrays.stream(bulk),
        DoubleStream.iterate(2 * bulk[steps - 2], time -> time < 1600, time -> 2 * time));
  }
}
