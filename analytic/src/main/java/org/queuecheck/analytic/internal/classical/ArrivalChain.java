package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.SurvivalTable;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * The number of customers that an arrival finds in GI/M/n. From n - 1 on it is geometric. Below
 * that, each level is crossed upwards as often as downwards, which gives the probabilities one by
 * one without any subtraction. Takács's closed form alternates, and fails at a few dozen servers.
 *
 * <p>Times are in units of the mean service time.
 */
final class ArrivalChain {
  private static final double MOST_WORK = 5e6;
  private static final int MOST_KNOTS = 200_000;

  /** The exponential of minus this is 0 in a double. */
  private static final double UNDERFLOW = 750;

  private final SurvivalTable gaps;
  private final int servers;
  private final double serviceRate;
  private final double complement;
  private final double ratio;
  private final double[] found;
  private double emptyTime;
  private double error;

  ArrivalChain(SurvivalTable gaps, int servers, double serviceRate) {
    this.gaps = gaps;
    this.servers = servers;
    this.serviceRate = serviceRate;
    double knots = (double) gaps.knots().filter(x -> x * serviceRate < UNDERFLOW).count();
    Decline.above(Math.min(MOST_KNOTS, MOST_WORK / servers), knots, "distinct interarrival times");
    double slack = 1e-13 + 4 * gaps.error(UNDERFLOW / serviceRate) * serviceRate * servers;
    complement = root(1);
    error = 4 * (root(1 - slack) - root(1 + slack)) / complement;
    Decline.unless(error < 1e-2, "it needs a load further from 1");
    ratio = complement < 0.5 ? 1 - complement : gapTransform(servers * complement);
    error *= 1 - Math.log(Math.max(ratio, Double.MIN_NORMAL));
    found = new double[servers];
    descend(integrateOverOneGap());
  }

  /** The ratio of the geometric tail, which textbooks call &sigma;. */
  double ratio() {
    return ratio;
  }

  /** 1 - &sigma;, with its full relative accuracy. */
  double complement() {
    return complement;
  }

  /** The probability that an arrival finds this many customers. */
  double probability(double present) {
    return present < servers
        ? found[(int) present]
        : found[servers - 1] * Math.pow(ratio, present - servers + 1);
  }

  /** The mean time between two arrivals for which the station is empty. */
  double emptyTime() {
    return emptyTime;
  }

  /** The relative error of the results. */
  double error() {
    return error;
  }

  /** The absolute error that the smallest probabilities have besides. */
  double floor() {
    return 1e-290 + servers * gaps.noise();
  }

  /** Solves &sigma; = E[exp(-n (1 - &sigma;) gap)] for 1 - &sigma;, exactly if the level is 1. */
  private double root(double level) {
    double rate = servers * serviceRate;
    return Laws.least(
        share -> share >= 2 || (share > 1e-30 && rate * gaps.transform(rate * share) <= level));
  }

  private double gapTransform(double rate) {
    double[] cuts = cuts(DoubleStream.iterate(1 / rate, x -> 2 * x).limit(10), UNDERFLOW / rate);
    return Quadrature.of(t -> rate * Math.exp(-rate * t) * gaps.law().cdf(t / serviceRate), cuts);
  }

  /**
   * Three integrals over the time t since n servers were busy, for each number k still busy: with
   * the probability that the gap outlasts t, with the probability that it does not, and with the
   * weight of the gaps that began with a queue and outlast its end by t.
   */
  private double[][] integrateOverOneGap() {
    int size = servers + 1;
    DoubleUnaryOperator afterQueue = gaps.discounted(servers * serviceRate * complement);
    // The binomial peaks are equally wide in this angle.
    int angles = 2 + (int) Math.sqrt(servers);
    DoubleStream peaks =
        IntStream.range(1, angles)
            .mapToDouble(i -> -2 * Math.log(Math.cos(Math.PI / 2 * i / angles)));
    double[] cuts =
        cuts(DoubleStream.concat(peaks, DoubleStream.iterate(1, t -> 2 * t).limit(10)), UNDERFLOW);
    double[] busy = new double[size];
    Quadrature integrals =
        Quadrature.of(
            3 * size,
            (t, weight, sums) -> {
              double time = t / serviceRate;
              double longer = weight * gaps.law().survival(time);
              double shorter = weight * gaps.law().cdf(time);
              double queued =
                  weight * ratio * servers * serviceRate * afterQueue.applyAsDouble(time);
              fillBinomial(busy, t);
              for (int k = 0; k < size; k++) {
                sums[k] += longer * busy[k];
                sums[size + k] += shorter * busy[k];
                sums[2 * size + k] += queued * busy[k];
              }
            },
            cuts);
    double[][] rows = new double[3][size];
    double worst = 1e-13;
    for (int i = 0; i < 3 * size; i++) {
      rows[i / size][i % size] = integrals.value(i);
      worst = Math.max(worst, integrals.error(i) / (integrals.value(i) + 1e4 * floor()));
    }
    error += 4 * servers * worst;
    Decline.unless(error < 1e-2, "it needs a smoother distribution of interarrival times");

    // After the last cut nobody is left, so the rest of a gap is idle time.
    double end = UNDERFLOW / serviceRate;
    double rest = gaps.excessMean(end);
    rows[0][0] += serviceRate * rest;
    rows[2][0] +=
        serviceRate * ratio / complement * Math.max(0, rest - afterQueue.applyAsDouble(end));
    return rows;
  }

  private double[] cuts(DoubleStream extra, double end) {
    DoubleStream inner = DoubleStream.concat(extra, gaps.knots().map(x -> x * serviceRate));
    return DoubleStream.concat(inner.filter(t -> t < end), DoubleStream.of(end))
        .sorted()
        .distinct()
        .toArray();
  }

  /** The distribution of the number of the n services that outlast t, worked out from its mode. */
  private void fillBinomial(double[] busy, double t) {
    double ended = Math.expm1(t);
    double running = Math.exp(-t) / -Math.expm1(-t);
    int mode = (int) Math.min(servers, (servers + 1) * Math.exp(-t));
    Arrays.fill(busy, 0);
    busy[mode] = 1;
    double total = 1;
    for (int k = mode; k < servers && busy[k] > Double.MIN_NORMAL; k++) {
      busy[k + 1] = busy[k] * (running * (servers - k) / (k + 1));
      total += busy[k + 1];
    }
    for (int k = mode; k > 0 && busy[k] > Double.MIN_NORMAL; k--) {
      busy[k - 1] = busy[k] * (ended * k / (servers - k + 1));
      total += busy[k - 1];
    }
    scale(busy, 1 / total);
  }

  private void descend(double[][] rows) {
    double[] longer = rows[0];
    double[] shorter = rows[1];
    // The time spent with k present, summed over the gaps of the levels done so far.
    double[] time = rows[2];
    found[servers - 1] = 1;
    for (int level = servers - 1; ; level--) {
      for (int k = 0; k <= level + 1; k++) {
        time[k] += found[level] * longer[k];
      }
      if (level == 0) {
        break;
      }
      removeOneServer(longer, level + 1);
      removeOneServer(shorter, level + 1);
      // From one level down, the next arrival finds this level only if no service ends first.
      if (time[level] > shorter[level]) {
        double factor = shorter[level] / time[level];
        scale(time, factor);
        scale(found, factor);
        found[level - 1] = 1;
      } else {
        found[level - 1] = time[level] == 0 ? 0 : time[level] / shorter[level];
      }
    }
    double total = Arrays.stream(found).sum() + found[servers - 1] * ratio / complement;
    scale(found, 1 / total);
    emptyTime = time[0] / total;
  }

  /** Leaves out one of the services at random, which holds for any mixture of binomials. */
  private static void removeOneServer(double[] row, int started) {
    for (int k = 0; k < started; k++) {
      row[k] = ((started - k) * row[k] + (k + 1) * row[k + 1]) / started;
    }
  }

  private static void scale(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
  }
}
