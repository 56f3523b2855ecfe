package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Quadrature;

/**
 * How many steps a uniformized chain takes while a timer runs: a Poisson number whose mean is the
 * rate of steps times the timer's length.
 */
final class TimerSteps {
  private final Distribution law;
  private final double rate;

  /** At n: the chance that the timer expires after exactly n steps, and after more than n. */
  private double[] exactly = {};

  private double[] more = {};

  /** At n: the mean time that it runs after more than n steps. */
  private double[] timeLater = {};

  private double error;

  TimerSteps(Distribution law, double rate) {
    this.law = law;
    this.rate = rate;
  }

  double exactly(int steps) {
    reach(steps);
    return exactly[steps];
  }

  double more(int steps) {
    reach(steps);
    return more[steps];
  }

  /** The mean time that the timer runs after exactly so many steps. */
  double time(int steps) {
    return more(steps) / rate;
  }

  double timeLater(int steps) {
    reach(steps);
    return timeLater[steps];
  }

  /** The sum of the errors of the chances. */
  double error() {
    return error;
  }

  private void reach(int steps) {
    if (steps < more.length) {
      return;
    }
    int size = Math.max(128, 4 * more.length);
    // Each chance comes from the smaller of the two tails, so the difference loses few digits.
    double[] sums = law instanceof Discrete atoms ? overAtoms(atoms, size) : integrated(size);
    more = Arrays.copyOf(sums, size);
    exactly = new double[size];
    Arrays.setAll(
        exactly,
        n ->
            Math.max(
                0,
                more[n] > 0.5
                    ? sums[size + n] - (n == 0 ? 0 : sums[size + n - 1])
                    : (n == 0 ? 1 : more[n - 1]) - more[n]));
    timeLater = new double[size];
    timeLater[size - 1] = sums[2 * size];
    for (int n = size - 2; n >= 0; n--) {
      timeLater[n] = timeLater[n + 1] + more[n + 1] / rate;
    }
  }

  /** The chances of more than n steps, then of at most n, and last the time after all of those. */
  private double[] integrated(int size) {
    double[] peaks =
        IntStream.range(1, (int) Math.sqrt(size) + 20)
            .mapToDouble(i -> (double) i * i / rate)
            .toArray();
    double[] cuts = Laws.cuts(law, peaks);
    Quadrature.Integrand integrand =
        (time, weight, sums) -> {
          double above = weight * law.survival(time);
          double below = weight * law.cdf(time);
          if (rate * time - PoissonWeights.reach(rate * time) >= size) {
            sums[2 * size] += rate * above;
            return;
          }
          var steps = new PoissonWeights(rate * time);
          for (int n = steps.first(); n <= steps.last(); n++) {
            if (n < size) {
              sums[n] += rate * above * steps.at(n);
              sums[size + n] += rate * below * steps.at(n);
            } else {
              sums[2 * size] += rate * above * steps.at(n);
            }
          }
        };
    Quadrature integrals = Quadrature.of(2 * size + 1, integrand, cuts, TimerRun.NEGLIGIBLE / 100);
    double[] sums = IntStream.rangeClosed(0, 2 * size).mapToDouble(integrals::value).toArray();
    sums[2 * size] /= rate;
    // Past the last cut the timer has surely expired, which adds the chance of few steps until
    // then.
    double[] beyond = new double[2 * size + 1];
    addAtom(cuts[cuts.length - 1], 1, beyond);
    for (int n = 0; n < size; n++) {
      sums[size + n] += beyond[size + n];
    }
    double time = Arrays.stream(sums, 0, size).sum() / rate + sums[2 * size];
    error =
        Math.abs(time / law.mean() - 1)
            + IntStream.range(0, size).mapToDouble(integrals::error).max().orElseThrow();
    return sums;
  }

  private double[] overAtoms(Discrete atoms, int size) {
    double[] sums = new double[2 * size + 1];
    for (int i = 0; i < atoms.size(); i++) {
      addAtom(atoms.value(i), atoms.probability(i), sums);
    }
    return sums;
  }

  private void addAtom(double time, double chance, double[] sums) {
    int size = sums.length / 2;
    double mean = rate * time;
    if (!(mean - PoissonWeights.reach(mean) < size)) {
      for (int n = 0; n < size; n++) {
        sums[n] += chance;
      }
      sums[2 * size] += chance * (time - size / rate);
      return;
    }
    var steps = new PoissonWeights(mean);
    double above = 0;
    for (int n = steps.last(); n >= 0; n--) {
      sums[n < size ? n : 2 * size] += chance * above / (n < size ? 1 : rate);
      above += n < steps.first() ? 0 : steps.at(n);
    }
    double below = 0;
    for (int n = steps.first(); n < size; n++) {
      below += n > steps.last() ? 0 : steps.at(n);
      sums[size + n] += chance * below;
    }
  }
}
