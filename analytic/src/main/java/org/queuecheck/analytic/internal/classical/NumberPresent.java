package org.queuecheck.analytic.internal.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.queuecheck.analytic.Answer;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * The law of the number present in M/G/1 with batches and one service law. Departures balance the
 * batches that cross each level, so p(k) is a sum of positive terms.
 */
final class NumberPresent {
  private static final int MOST_LEVELS = 8192;
  private static final int MOST_LEVELS_WITH_BATCHES = 1024;

  private final String method;
  private final List<Workload> flows;
  private final Distribution service;
  private final double batchRate;
  private final double load;
  private double[] known = new double[0];
  private double stepError;

  NumberPresent(String method, List<Workload> flows, Distribution service) {
    this.method = method;
    this.flows = flows;
    this.service = service;
    batchRate = Workload.sum(flows, Workload::batchRate);
    load = Workload.sum(flows, Workload::load);
  }

  /** The standard deviation, from the factorial moments of the arrivals during a service. */
  Optional<Answer> deviation() {
    double rate = Workload.sum(flows, Workload::rate);
    double pairs = Workload.sum(flows, Workload::pairRate);
    double triples =
        Workload.sum(flows, each -> each.batchRate() * each.flow().batchSize().moment(3))
            - 3 * pairs
            - rate;
    double second = rate * rate * service.moment(2) + pairs * service.mean();
    double third =
        Math.pow(rate, 3) * service.moment(3)
            + 3 * rate * pairs * service.moment(2)
            + triples * service.mean();
    double queue = second / (2 * (1 - load));
    double value =
        Math.sqrt(second + load * (1 - load) + queue * (queue + 1) + third / (3 * (1 - load)));
    double error =
        1e-11 / (1 - load)
            + Workload.doubt(service, 3)
            + Workload.sum(flows, each -> Workload.doubt(each.flow().batchSize(), 3));
    return Double.isFinite(value) && error < 0.05
        ? Optional.of(Answer.exact(method, value, error * value))
        : Optional.empty();
  }

  Optional<Answer> probability(double number) {
    boolean batches = flows.stream().anyMatch(each -> each.flow().hasBatches());
    if (number >= (batches ? MOST_LEVELS_WITH_BATCHES : MOST_LEVELS)) {
      return Optional.empty();
    }
    int level = (int) number;
    if (level >= known.length) {
      known = levels(Math.max(32, 2 * Integer.highestOneBit(level)));
    }
    boolean rounded =
        Workload.doubt(service, 1)
                + Workload.sum(flows, each -> Workload.doubt(each.flow().batchSize(), 1))
            > 0;
    double error =
        (level + 1) * stepError * known[level] + (rounded ? 1e-14 * (level + 1) : 1e-300);
    return Optional.of(Answer.exact(method, known[level], error));
  }

  private double[] levels(int size) {
    double[] reaching = new double[size];
    Arrays.setAll(
        reaching,
        j ->
            Workload.sum(flows, each -> each.batchRate() * each.flow().batchSize().survival(j))
                / batchRate);
    double[] sizes = new double[size];
    Arrays.setAll(sizes, j -> j == 0 ? 0 : Math.max(0, reaching[j - 1] - reaching[j]));
    double[] during = compound(moreBatchesThan(size), sizes);
    double[] p = new double[size];
    double[] starts = new double[size];
    p[0] = 1 - load;
    for (int k = 1; k < size; k++) {
      starts[k] = p[0] * reaching[k - 1];
      for (int i = 1; i < k; i++) {
        starts[k] += p[i] * reaching[k - i];
      }
      for (int i = 1; i <= k; i++) {
        p[k] += starts[i] * during[k - i];
      }
      // Below a load of 1 the divisor exceeds 1/e, so nothing cancels.
      p[k] /= 1 - during[0];
      starts[k] += p[k];
    }
    return p;
  }

  /** Turns weights by number of batches into weights by number of customers. */
  private static double[] compound(double[] byBatches, double[] sizes) {
    int size = sizes.length;
    double[] result = new double[size];
    double[] power = new double[size];
    power[0] = 1;
    for (double weight : byBatches) {
      for (int j = size - 1; j >= 0; j--) {
        double chance = power[j];
        power[j] = 0;
        result[j] += weight * chance;
        for (int more = 1; chance > 0 && j + more < size; more++) {
          power[j + more] += chance * sizes[more];
        }
      }
    }
    return result;
  }

  /** At n, the chance of more than n batches during a service. */
  private double[] moreBatchesThan(int size) {
    double[] logFactorials =
        IntStream.range(0, size).mapToDouble(n -> Gamma.logGamma(n + 1.0)).toArray();
    Quadrature.Integrand poisson =
        (time, weight, sums) -> {
          double mean = batchRate * time;
          double logMean = Math.log(Math.max(mean, Double.MIN_VALUE));
          for (int n = 0; n < size && weight > 0; n++) {
            double log = n * logMean - mean - logFactorials[n];
            if (log > -745) {
              sums[n] += weight * Math.exp(log);
            } else if (n > mean) {
              break;
            }
          }
        };
    stepError = 1e-11 + 1e-14 / (1 - load);
    double[] more = new double[size];
    if (service instanceof Discrete atoms) {
      double[] exactly = new double[size];
      for (int i = 0; i < atoms.size(); i++) {
        poisson.add(atoms.value(i), atoms.probability(i), exactly);
        more[size - 1] +=
            atoms.probability(i) * Gamma.regularizedGammaP(size, batchRate * atoms.value(i));
      }
      for (int n = size - 2; n >= 0; n--) {
        more[n] = more[n + 1] + exactly[n + 1];
      }
      return more;
    }
    double[] peaks =
        IntStream.range(1, (int) Math.sqrt(size) + 20)
            .mapToDouble(i -> i * i / batchRate)
            .toArray();
    Quadrature integrals =
        Quadrature.of(
            size,
            (time, weight, sums) ->
                poisson.add(time, weight * batchRate * service.survival(time), sums),
            Laws.cuts(service, peaks));
    Arrays.setAll(more, integrals::value);
    stepError += IntStream.range(0, size).mapToDouble(integrals::error).sum();
    return more;
  }
}
