package org.queuecheck.analytic.internal.patience;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.Bounded;

/**
 * The joint distribution of the queue length and the offered wait, which is how long a customer who
 * never abandons would wait. With all n servers busy, j waiting and an offered wait of x, the
 * density is &lambda; p(n - 1) exp(-n&mu;x) y<sup>j</sup> / j!, where y is {@link
 * Customers#stillWaiting} at x (Baccelli and Hebuterne, 1981; Movaghar, 1998).
 *
 * <p>All results are weights: probabilities times one common factor.
 */
final class OfferedWait {
  /** The number of waiting places when the queue is unlimited. */
  static final double ANY = Double.POSITIVE_INFINITY;

  private static final double MOST_EVENTS = 1e10;

  private final Customers customers;
  private final int servers;
  private final double serviceRate;
  private final double rate;
  private final double logLoad;
  private final double[] knots;
  private final double logScale;

  OfferedWait(Customers customers, int servers, double serviceRate, double places) {
    this.customers = customers;
    this.servers = servers;
    this.serviceRate = serviceRate;
    rate = customers.rate();
    logLoad = Math.log(rate / serviceRate);
    knots = customers.knots();
    LogConcave allBusy = density(x -> logSeries(places, x), 0, ANY);
    Decline.above(MOST_EVENTS, events(allBusy.end()), "arrivals and services within one wait");
    logScale =
        Math.max(
            logPoisson((int) Math.min(servers - 1, rate / serviceRate)),
            logPoisson(servers - 1) + allBusy.height() + Math.log(rate / (servers * serviceRate)));
  }

  /** The weight of having this many present, fewer than the servers. */
  Bounded ofFreeServer(int present) {
    return Bounded.relative(Math.exp(logPoisson(present) - logScale), rounding());
  }

  /** The weight of having all servers busy and exactly this many waiting. */
  Bounded ofQueue(double waiting) {
    if (waiting > 0 && customers.stillWaiting(1 / serviceRate) == 0) {
      return Bounded.ZERO;
    }
    return integral(
        density(x -> logTerm(waiting, customers.stillWaiting(x)), 0, ANY), x -> 1, waiting);
  }

  /**
   * The integral of a function of the offered wait, over the states with at most so many waiting.
   */
  Bounded ofQueueUpTo(double waiting, DoubleUnaryOperator factor) {
    return ofWaitAbove(waiting, 0, factor);
  }

  /** The same, over offered waits above a time. */
  Bounded ofWaitAbove(double waiting, double time, DoubleUnaryOperator factor) {
    return waiting < 0 || events(time) > 1e3 * MOST_EVENTS
        ? Bounded.ZERO
        : integral(density(x -> logSeries(waiting, x), time, ANY), factor, 0);
  }

  /** The same, over offered waits below a time, if a service begun then outlasts that time. */
  Bounded ofServiceAt(double waiting, double time, DoubleUnaryOperator factor) {
    return waiting < 0
        ? Bounded.ZERO
        : integral(
            density(x -> logSeries(waiting, x) - serviceRate * (time - x), 0, time), factor, 0);
  }

  private LogConcave density(DoubleUnaryOperator logWeight, double from, double to) {
    return new LogConcave(
        x -> logWeight.applyAsDouble(x) - servers * serviceRate * x,
        from,
        to,
        1 / events(1),
        knots);
  }

  private Bounded integral(LogConcave density, DoubleUnaryOperator factor, double power) {
    double scale = Math.exp(logPoisson(servers - 1) + density.height() - logScale);
    if (scale == 0) {
      return Bounded.ZERO;
    }
    // An absolute error in the exponent is a relative error in the result.
    double end = density.end();
    double sensitivity = power == 0 ? 1 : 1 + power / customers.stillWaiting(end);
    double error = rounding() + 1e-14 * events(end) + 4 * sensitivity * customers.error(end);
    return density.integral(factor).times(rate).times(Bounded.relative(scale, Math.expm1(error)));
  }

  private double events(double time) {
    return (rate + servers * serviceRate) * time;
  }

  private double rounding() {
    return 1e-12 + 2e-15 * servers * (Math.abs(logLoad) + Math.log(servers));
  }

  private double logPoisson(int count) {
    return count * logLoad - LogGamma.value(count + 1.0);
  }

  private static double logTerm(double count, double mean) {
    return count == 0 ? 0 : count * Math.log(mean) - LogGamma.value(count + 1);
  }

  /** The logarithm of the sum of y^j / j! for j up to the last, at the offered wait x. */
  private double logSeries(double last, double x) {
    double mean = customers.stillWaiting(x);
    if (last > 2 * mean + 100) {
      return mean;
    }
    if (mean < last + 5 * Math.sqrt(last)) {
      return mean + Math.log(RegularizedGamma.Q.value(last + 1, mean));
    }
    // Here the Poisson probability could underflow, and the terms fall from the last one down.
    double sum = 1;
    double term = 1;
    for (int j = (int) last; j > 0 && term > 1e-18; j--) {
      term *= j / mean;
      sum += term;
    }
    return logTerm(last, mean) + Math.log(sum);
  }
}
