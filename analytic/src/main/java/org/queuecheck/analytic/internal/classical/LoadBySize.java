package org.queuecheck.analytic.internal.classical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;

/**
 * The work that Poisson flows bring in services up to each size. It tabulates two integrals at
 * knots so close that one Gauss rule reaches from a knot to any size before the next.
 */
final class LoadBySize {
  /**
   * Sums over the flows, each weighted by its rate, at the size x.
   *
   * @param capped E[min(S, x)]
   * @param residual E[min(S, x)&sup2;] / 2
   */
  record Sums(double capped, double residual) {
    Sums plus(Sums other) {
      return new Sums(capped + other.capped, residual + other.residual);
    }
  }

  private static final GaussIntegrator RULE =
      new GaussIntegratorFactory().legendreHighPrecision(12);
  private static final int MOST_ATOMS = 5000;
  private static final int MOST_KNOTS = 30_000;
  private static final double NEGLIGIBLE_TAIL = 1e-60;

  private final List<Distribution> laws;
  private final double[] rates;
  private final double load;
  private final List<Sums> table = new ArrayList<>(List.of(new Sums(0, 0)));
  private final double[] knots;
  private double drift;

  LoadBySize(List<Distribution> laws, double[] rates, double load) {
    this.laws = laws;
    this.rates = rates;
    this.load = load;
    for (Distribution law : laws) {
      if (law instanceof Discrete atoms) {
        Decline.above(MOST_ATOMS, atoms.size(), "distinct service times");
      }
    }
    double end =
        laws.stream()
            .mapToDouble(law -> Laws.exceededWith(law, NEGLIGIBLE_TAIL))
            .max()
            .orElseThrow();
    double[] cuts =
        DoubleStream.concat(
                laws.stream()
                    .filter(law -> law.mean() > 0)
                    .map(Laws::cuts)
                    .flatMapToDouble(Arrays::stream)
                    .filter(x -> x < end),
                DoubleStream.of(end))
            .sorted()
            .distinct()
            .toArray();
    DoubleStream.Builder found = DoubleStream.builder().add(0);
    for (int i = 1; i < cuts.length; i++) {
      tabulate(cuts[i - 1], cuts[i], i == 1, found);
    }
    knots = found.build().toArray();
  }

  /** The first panel is too short to matter, and may hold a singularity. */
  private void tabulate(double from, double to, boolean first, DoubleStream.Builder found) {
    Decline.unless(table.size() < MOST_KNOTS, "it needs service times with fewer jumps");
    double middle = from + (to - from) / 2;
    Sums halves = panel(from, middle).plus(panel(middle, to));
    double change = Math.abs(halves.capped - panel(from, to).capped);
    double scale = Math.min(load, to * rateAbove(0));
    if (first || change <= 1e-13 * scale) {
      drift += first ? 0 : change / scale;
      table.add(table.get(table.size() - 1).plus(halves));
      found.add(to);
    } else {
      tabulate(from, middle, false, found);
      tabulate(middle, to, false, found);
    }
  }

  private Sums panel(double from, double to) {
    double half = (to - from) / 2;
    double capped = 0;
    double residual = 0;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      double x = from + half * (1 + RULE.getPoint(i));
      double term = half * RULE.getWeight(i) * rateAbove(x);
      capped += term;
      residual += term * x;
    }
    return new Sums(capped, residual);
  }

  /** From 0 to a size that almost no service exceeds. */
  double[] knots() {
    return knots.clone();
  }

  /** An estimate of the table's relative error. */
  double drift() {
    return drift;
  }

  Sums at(double size) {
    int index = Arrays.binarySearch(knots, size);
    return index >= 0
        ? table.get(index)
        : table.get(-index - 2).plus(panel(knots[-index - 2], size));
  }

  /** The arrival rate of services longer than a size. */
  double rateAbove(double size) {
    double sum = 0;
    for (int i = 0; i < rates.length; i++) {
      sum += rates[i] * laws.get(i).survival(size);
    }
    return sum;
  }

  /** The load of services up to and including a size, given the sums there. */
  double loadUpTo(double size, Sums sums) {
    return sums.capped - size * rateAbove(size);
  }

  /** The load of strictly shorter services. */
  double loadBelow(double size, Sums sums) {
    return size == 0 ? 0 : sums.capped - size * rateAbove(Math.nextDown(size));
  }
}
