package org.queuecheck.analytic.internal.network;

import java.util.Arrays;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.Flow;

/**
 * The normalizing constants G(n) of a part of a network, for every population n, up to a common
 * factor. They span far more than the range of a double, so each has its own binary exponent.
 */
final class Weights {
  static final int BYTES_EACH = Double.BYTES + Integer.BYTES;

  /** The exponent of a weight of 0. Any other weight's is far above it. */
  private static final int ZERO = -(1 << 30);

  private final Populations populations;
  private final double[] mantissas;
  private final int[] exponents;

  private Weights(Populations populations, double[] mantissas, int[] exponents) {
    this.populations = populations;
    this.mantissas = mantissas;
    this.exponents = exponents;
  }

  /** The weights of a delay with these demands D: the product of D^n / n! over the flows. */
  static Weights ofDelay(Populations populations, double[] demands) {
    int size = populations.size();
    var delay = new Weights(populations, new double[size], new int[size]);
    delay.set(0, 1, 0);
    for (int flow = 0; flow < demands.length; flow++) {
      int stride = populations.stride(flow);
      Scaled demand = Scaled.of(demands[flow]);
      for (int n = stride; n < populations.stride(flow + 1); n++) {
        int count = n / stride;
        delay.set(
            n,
            demands[flow] > 0 ? delay.mantissas[n - stride] * demand.mantissa() / count : 0,
            delay.exponents[n - stride] + (int) demand.exponent());
      }
    }
    return delay;
  }

  Scaled get(int population) {
    return mantissas[population] == 0
        ? Scaled.ZERO
        : new Scaled(mantissas[population], exponents[population]);
  }

  /**
   * The weights with one more queue. In generating functions, with y the sum of D z over the flows,
   * a queue is the factor 1 + r(1) y (1 + r(2) y (1 + ...)). Its ratios r(k) are constant once all
   * servers are busy, which turns the inner part into 1 / (1 - r y). So Horner's rule needs one
   * pass for each server, and only adds.
   */
  Weights with(QueueingStation queue) {
    var result = new Weights(populations, mantissas.clone(), exponents.clone());
    result.pass(this, queue.demands(), queue.busyRatio(), true);
    for (int k = queue.passes() - 1; k > 0; k--) {
      result.pass(this, queue.demands(), queue.ratio(k), false);
    }
    return result;
  }

  /**
   * Replaces each weight T(n) by G(n) + ratio times the sum of D T(n - one customer). A rising pass
   * reads the new values of T, and so divides G by 1 - r y. A falling pass reads the old ones.
   */
  private void pass(Weights base, double[] demands, double ratio, boolean rising) {
    Scaled[] factors =
        Arrays.stream(demands).mapToObj(d -> Scaled.of(d).times(ratio)).toArray(Scaled[]::new);
    int[] sources = populations.flows().stream().mapToInt(Flow::sources).toArray();
    // A falling pass counts the customers who are absent from the population.
    int[] counts = new int[demands.length];
    for (int step = 0; step < mantissas.length; step++) {
      int n = rising ? step : mantissas.length - 1 - step;
      double sum = base.mantissas[n];
      int exponent = base.exponents[n];
      for (int flow = 0; flow < counts.length; flow++) {
        if (demands[flow] > 0 && counts[flow] != (rising ? 0 : sources[flow])) {
          int fewer = n - populations.stride(flow);
          double term = mantissas[fewer] * factors[flow].mantissa();
          int termExponent = exponents[fewer] + (int) factors[flow].exponent();
          int larger = Math.max(exponent, termExponent);
          sum = sum * powerOfTwo(exponent - larger) + term * powerOfTwo(termExponent - larger);
          exponent = larger;
        }
      }
      set(n, sum, exponent);
      populations.next(counts);
    }
  }

  private void set(int population, double value, int exponent) {
    int shift = Math.getExponent(value);
    mantissas[population] = value * powerOfTwo(-shift);
    exponents[population] = value == 0 ? ZERO : exponent + shift;
  }

  /** Math.scalb is several times slower. Below 2^-200, a term cannot change a sum. */
  private static double powerOfTwo(int exponent) {
    return exponent < -200 ? 0 : Double.longBitsToDouble((exponent + 1023L) << 52);
  }
}
