package org.queuecheck.analytic.internal.birthdeath;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * A wait in turn at exponential servers, which has one stage for each departure that a customer
 * must see. Every sum has positive terms only, so far tails keep their relative accuracy.
 */
final class Stages {
  /** The exponential of minus this is 0 in a double, with room to spare. */
  private static final double UNDERFLOW = 1000;

  private final double[] longerThan;
  private final int servers;
  private final double serviceRate;

  /** Element i of the array is the share of admitted customers who wait more than i stages. */
  Stages(double[] longerThan, int servers, double serviceRate) {
    this.longerThan = longerThan;
    this.servers = servers;
    this.serviceRate = serviceRate;
  }

  double waitTail(double time) {
    return departures(time) > 2 * (longerThan.length + UNDERFLOW)
        ? 0
        : afterDepartures(time, i -> i < longerThan.length ? longerThan[i] : 0);
  }

  /** A service is a geometric number of further stages: each ends it with chance 1 / servers. */
  DoubleUnaryOperator responseTail() {
    if (longerThan.length == 0) {
      return time -> Math.exp(-serviceRate * time);
    }
    int last = longerThan.length;
    double[] present = new double[last + 1];
    present[0] = 1;
    for (int i = 0; i < last; i++) {
      present[i + 1] = present[i] + (longerThan[i] - present[i]) / servers;
    }
    double decay = Math.log1p(-1.0 / servers);
    return time ->
        afterDepartures(
            time, i -> i <= last ? present[i] : present[last] * Math.exp(decay * (i - last)));
  }

  /**
   * The tail of the time until service or giving up. The stages have rates n&mu; + i&theta;, and
   * their order does not matter to their sum. Taken slowest first they form a linear birth process,
   * whose count is negative binomial.
   */
  double impatientWaitTail(double time, double patienceRate) {
    if (departures(time)
            > 2 * (longerThan.length + UNDERFLOW) + longerThan.length * patienceRate * time
        || patienceRate * time > UNDERFLOW) {
      return 0;
    }
    double exposure = -Math.expm1(-patienceRate * time) / patienceRate;
    double halvings = (departures(time) + patienceRate * time) / Math.log(2);
    var chance =
        new Scaled(Math.pow(2, Math.ceil(halvings) - halvings), -(long) Math.ceil(halvings));
    double tail = 0;
    for (int i = 0; i < longerThan.length; i++) {
      tail += chance.toDouble() * longerThan[i];
      chance = chance.times((servers * serviceRate + i * patienceRate) * exposure / (i + 1));
    }
    return tail;
  }

  private double departures(double time) {
    return servers * serviceRate * time;
  }

  /** The expectation over the Poisson number of stages that end within a time. */
  private double afterDepartures(double time, IntToDoubleFunction function) {
    double mean = departures(time);
    return new BirthDeath(i -> mean / i, Integer.MAX_VALUE).expectation(function);
  }
}
