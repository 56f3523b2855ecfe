package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.queuecheck.analytic.internal.numerics.Bounded;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * The mean waits of M/G/1 when the shortest service goes first.
 *
 * <p>Let &rho;(x) be the load of services up to x, and G = &rho; / (1 - &rho;). A customer of size
 * x first waits m(x) / ((1 - &rho;(x-)) (1 - &rho;(x))). Without preemption, m is the mean residual
 * service that an arrival finds (Phipps). With it, m(x) = &lambda; E[min(S, x)&sup2;] / 2, and
 * interruptions add the integral of G up to x (Schrage and Miller). Integrating by parts turns both
 * mean queues into the integral of G(x) m(x) / x&sup2;, which needs no density and allows atoms.
 */
final class WaitsBySize {
  private final LoadBySize sizes;
  private final double[] knots;
  private final double rate;
  private final double load;
  private final boolean preemptive;

  /** Without preemption, the waits are those for a mean residual service of 1. */
  WaitsBySize(List<Distribution> laws, double[] rates, double load, boolean preemptive) {
    sizes = new LoadBySize(laws, rates, load);
    knots = sizes.knots();
    rate = Arrays.stream(rates).sum();
    this.load = load;
    this.preemptive = preemptive;
  }

  /** The mean wait of all customers. */
  Bounded overall() {
    double first = knots[1];
    double end = knots[knots.length - 1];
    Quadrature body =
        integral(
            x -> {
              LoadBySize.Sums sums = sizes.at(x);
              return odds(sizes.loadUpTo(x, sums)) * (residual(sums) / x) / x;
            },
            Arrays.copyOfRange(knots, 1, knots.length));
    // Below the first knot G is the load itself, and its integral has a closed form.
    double head = preemptive ? 0 : rate - sizes.at(first).capped() / first;
    LoadBySize.Sums last = sizes.at(end);
    double beyond = residual(last) / end + (preemptive ? Math.max(0, load - last.capped()) : 0);
    double most = odds(load) * beyond;
    double least = odds(sizes.loadUpTo(end, last)) * beyond;
    return widened(
            head + body.value(0) + most,
            body.error(0) + Math.abs(most - least),
            preemptive ? load * load : 0)
        .times(1 / rate);
  }

  /** The mean wait of the customers with one of the service distributions. */
  Bounded of(Distribution law) {
    double end = knots[knots.length - 1];
    // The variable is the probability of a longer service, so an atom is a flat stretch.
    double[] tails =
        DoubleStream.concat(
                DoubleStream.of(1),
                Arrays.stream(knots)
                    .flatMap(x -> DoubleStream.of(x, Math.max(0, Math.nextDown(x))))
                    .map(law::survival))
            .map(tail -> Math.max(tail, 1e-60))
            .sorted()
            .distinct()
            .toArray();
    Quadrature first =
        integral(tail -> firstWait(Math.min(end, Laws.exceededWith(law, tail))), tails);
    if (!preemptive) {
      return widened(first.value(0), first.error(0), 0);
    }
    Quadrature interruptions =
        integral(x -> law.survival(x) * odds(sizes.loadUpTo(x, sizes.at(x))), knots);
    // Services beyond the table bring this much work, and each waits in proportion to its size.
    double unseen = Math.max(0, load - sizes.loadUpTo(end, sizes.at(end)));
    double own = Math.max(0, law.mean() - Laws.momentOver(law, 1, knots) + end * law.survival(end));
    return widened(
        first.value(0) + interruptions.value(0),
        first.error(0)
            + interruptions.error(0)
            + 2 * (load * own + unseen * law.mean()) / Math.pow(1 - load, 2),
        load * law.mean());
  }

  private double firstWait(double size) {
    LoadBySize.Sums sums = sizes.at(size);
    return residual(sums) / (1 - sizes.loadBelow(size, sums)) / (1 - sizes.loadUpTo(size, sums));
  }

  private double residual(LoadBySize.Sums sums) {
    return preemptive ? sums.residual() : 1;
  }

  /** Adds what the table's error can do to a value, and to terms of the given size that cancel. */
  private Bounded widened(double value, double error, double cancelling) {
    return new Bounded(
        value, error + (1e-10 + 100 * sizes.drift()) * (value + cancelling) / (1 - load));
  }

  private static double odds(double load) {
    return load / (1 - load);
  }

  private static Quadrature integral(DoubleUnaryOperator function, double[] cuts) {
    return Quadrature.of(
        1, (x, weight, sums) -> sums[0] += weight * function.applyAsDouble(x), cuts);
  }
}
