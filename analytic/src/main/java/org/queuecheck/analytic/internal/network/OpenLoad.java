package org.queuecheck.analytic.internal.network;

import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * A station's weights for n closed customers, summed over any number m of open ones.
 *
 * <p>With c servers and an open load a, the pair weighs b(n + m) a^m / m!, where b(k) is k! over
 * the product of min(j, c) for j up to k. The infinite sums follow from recurrences with positive
 * terms, because b(k) = b(k - 1) (m + n) / c from k = c on.
 */
final class OpenLoad {
  private final double load;
  private final int servers;
  private final Scaled[] weights;
  private final Scaled[] waiting;

  /** Covers n from 0 to the given most. */
  OpenLoad(double load, int serverCount, int most) {
    this.load = load;
    // Servers beyond these are in use with a probability below 1e-300.
    servers = (int) Math.min(serverCount, most + load + 40 * Math.sqrt(load) + 800);
    Scaled[] terms = powers(load, servers - 1);
    Scaled[] heads = terms.clone();
    for (int m = 1; m < servers; m++) {
      heads[m] = heads[m - 1].plus(terms[m]);
    }
    weights = new Scaled[most + 1];
    waiting = new Scaled[most + 1];
    Scaled fromLastFree = Scaled.ZERO;
    Scaled queue = Scaled.ZERO;
    for (int n = 0; n <= most; n++) {
      Scaled lastFree = n < servers ? terms[servers - 1 - n] : Scaled.ZERO;
      Scaled allBusy = lastFree.times(load).plus(fromLastFree.times(n)).over(servers - load);
      fromLastFree = allBusy.plus(lastFree);
      queue = allBusy.plus(queue.times(n)).over(servers - load);
      weights[n] = n < servers ? allBusy.plus(heads[servers - 1 - n]) : allBusy;
      waiting[n] = queue;
    }
  }

  /** The terms a^m / m! for m from 0 to the given most. */
  static Scaled[] powers(double load, int most) {
    var terms = new Scaled[most + 1];
    terms[0] = Scaled.ONE;
    for (int m = 1; m <= most; m++) {
      terms[m] = terms[m - 1].times(load).over(m);
    }
    return terms;
  }

  double load() {
    return load;
  }

  Scaled weight(int closed) {
    return weights[closed];
  }

  /** The part of weight(closed + 1) in which one marked customer has no server. */
  Scaled waiting(int closed) {
    return waiting[closed];
  }

  /** The factorial moment of this order of m, given n, for a load of 1. */
  double moment(int closed, int order) {
    return weights[closed + order].over(weights[closed]).toDouble();
  }
}
