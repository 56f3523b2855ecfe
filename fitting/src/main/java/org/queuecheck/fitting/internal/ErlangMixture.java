package org.queuecheck.fitting.internal;

import static org.apache.commons.math3.special.Gamma.logGamma;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Erlang;
import org.queuecheck.core.distribution.PhaseType;

/**
 * A mixture of Erlang laws, which can come as near to any law as its phases allow. It is fitted by
 * EM, as in Thümmler, Buchholz and Telek, IEEE Transactions on Dependable and Secure Computing 3
 * (2006), 245-258. Each step keeps the data's mean.
 */
record ErlangMixture(List<Branch> branches) {
  private static final int MOST_STEPS = 2000;
  private static final double SETTLED = 1e-10;

  /** An Erlang law and its weight. */
  record Branch(double weight, int phases, double rate) {
    double constant() {
      return Math.log(weight) + phases * Math.log(rate) - logGamma(phases);
    }
  }

  /**
   * Values within 1% of each other. Merging them makes a step cheap, and all but leaves its result.
   */
  record Bin(double mean, double meanLog, int count) {
    static List<Bin> of(double[] sorted) {
      var bins = new ArrayList<Bin>();
      for (int first = 0, end = 1; first < sorted.length; end++) {
        if (end == sorted.length || sorted[end] > 1.01 * sorted[first]) {
          bins.add(
              new Bin(
                  Arrays.stream(sorted, first, end).sum() / (end - first),
                  Arrays.stream(sorted, first, end).map(Math::log).sum() / (end - first),
                  end - first));
          first = end;
        }
      }
      return bins;
    }
  }

  /** A mixture, and the mean log-likelihood of the one from which it came. */
  private record Step(ErlangMixture law, double likelihood) {}

  /** The likeliest result from several starts, for values of mean 1. */
  static ErlangMixture estimate(List<Bin> bins, int branches, int mostPhases) {
    return DoubleStream.of(0.5, 0.15, 0.85, 0.03)
        .limit(branches == 1 ? 1 : 4)
        .mapToObj(ratio -> start(bins, branches, mostPhases, ratio).improved(bins, mostPhases))
        .max(Comparator.comparingDouble(Step::likelihood))
        .orElseThrow()
        .law();
  }

  /**
   * Each branch starts with a slice of the values, and leaves this share of the rest to the slower
   * ones.
   */
  private static ErlangMixture start(List<Bin> bins, int count, int mostPhases, double ratio) {
    double total = bins.stream().mapToInt(Bin::count).sum();
    double[][] sums = new double[count][3];
    double above = total;
    for (Bin bin : bins) {
      add(
          sums[
              (int)
                  Math.min(
                      count - 1, Math.log((above - bin.count() / 2.0) / total) / Math.log(ratio))],
          bin,
          1);
      above -= bin.count();
    }
    return of(sums, Math.min(2, mostPhases));
  }

  private static void add(double[] sums, Bin bin, double share) {
    sums[0] += share * bin.count();
    sums[1] += share * bin.count() * bin.mean();
    sums[2] += share * bin.count() * bin.meanLog();
  }

  /** The likeliest mixture, given each branch's count, sum of values and sum of logarithms. */
  private static ErlangMixture of(double[][] sums, int mostPhases) {
    double total = Stream.of(sums).mapToDouble(sum -> sum[0]).sum();
    return new ErlangMixture(
        Stream.of(sums)
            .filter(sum -> sum[0] > 1e-9 * total)
            .map(
                sum -> {
                  double spread = Math.log(sum[1] / sum[0]) - sum[2] / sum[0];
                  int phases = 1;
                  // One more phase gains (k + 1) log(1 + 1 / k) - 1 - spread for each value.
                  while (phases < mostPhases
                      && (phases + 1) * Math.log1p(1.0 / phases) - 1 > spread) {
                    phases++;
                  }
                  return new Branch(sum[0] / total, phases, phases * sum[0] / sum[1]);
                })
            .toList());
  }

  private Step improved(List<Bin> bins, int mostPhases) {
    Step last = step(bins, mostPhases);
    for (int count = 0; count < MOST_STEPS / (mostPhases > 1 ? 8 : 1); count++) {
      Step next = last.law().step(bins, mostPhases);
      if (next.likelihood() - last.likelihood() < SETTLED) {
        return next;
      }
      last = next;
    }
    return last;
  }

  private Step step(List<Bin> bins, int mostPhases) {
    double[] constants = constants();
    double[] shares = new double[branches.size()];
    double[][] sums = new double[branches.size()][3];
    double likelihood = 0;
    double count = 0;
    for (Bin bin : bins) {
      likelihood += bin.count() * logDensity(constants, bin.mean(), bin.meanLog(), shares);
      count += bin.count();
      for (int i = 0; i < shares.length; i++) {
        add(sums[i], bin, shares[i]);
      }
    }
    return new Step(of(sums, mostPhases), likelihood / count);
  }

  private double[] constants() {
    return branches.stream().mapToDouble(Branch::constant).toArray();
  }

  /** It also fills in each branch's share of the density. */
  private double logDensity(double[] constants, double x, double logX, double[] shares) {
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = constants[i] + (branches.get(i).phases() - 1) * logX - branches.get(i).rate() * x;
      top = Math.max(top, shares[i]);
    }
    double sum = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = Math.exp(shares[i] - top);
      sum += shares[i];
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= sum;
    }
    return top + Math.log(sum);
  }

  DoubleUnaryOperator logDensity() {
    double[] constants = constants();
    double[] shares = new double[branches.size()];
    return x -> logDensity(constants, x, Math.log(x), shares);
  }

  double cdf(double x) {
    double survival = 0;
    for (Branch branch : branches) {
      double term = branch.weight() * Math.exp(-branch.rate() * x);
      for (int phase = 1; phase <= branch.phases(); phase++) {
        survival += term;
        term *= branch.rate() * x / phase;
      }
    }
    return 1 - survival;
  }

  int phases() {
    return branches.stream().mapToInt(Branch::phases).sum();
  }

  /** As a law for values of this mean, with its parameters rounded. */
  Distribution law(double mean) {
    if (branches.size() == 1) {
      return Erlang.of(phases(), Estimators.rounded(phases() / mean));
    }
    double[] weights =
        branches.stream().mapToDouble(branch -> Estimators.rounded(branch.weight())).toArray();
    int largest =
        IntStream.range(0, weights.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> weights[i]))
            .orElseThrow();
    weights[largest] = 0;
    weights[largest] =
        Arrays.stream(weights)
            .mapToObj(BigDecimal::valueOf)
            .reduce(BigDecimal.ONE, BigDecimal::subtract)
            .doubleValue();
    double[] rates =
        branches.stream().mapToDouble(branch -> Estimators.rounded(branch.rate() / mean)).toArray();
    if (phases() == branches.size()) {
      return PhaseType.mixture(weights, rates);
    }
    double[] start = new double[phases()];
    double[][] generator = new double[phases()][phases()];
    int state = 0;
    for (int i = 0; i < weights.length; i++) {
      start[state] = weights[i];
      for (int left = branches.get(i).phases(); left > 0; left--, state++) {
        generator[state][state] = -rates[i];
        if (left > 1) {
          generator[state][state + 1] = rates[i];
        }
      }
    }
    return PhaseType.of(start, generator);
  }
}
