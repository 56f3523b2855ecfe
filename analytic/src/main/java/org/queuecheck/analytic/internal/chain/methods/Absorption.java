package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;
import org.queuecheck.analytic.internal.chain.space.StateSpace;

/**
 * The time until a chain reaches its state 0, by uniformization. The chance that it has not after
 * each number of steps is worked out once, and serves every time that is asked for.
 */
public final class Absorption {
  private static final double WORK_PER_ENTRY = 4;
  private static final double GONE = 1e-30;

  private final SparseMatrix rates;
  private final double[] stays;
  private final double stepRate;
  private final double mostSteps;
  private double[] chances;
  private double[] surviving = new double[64];
  private int steps;

  /** Takes the chance of starting in each state. */
  public Absorption(StateSpace<?> space, double[] start) {
    Decline.unless(!space.hasTimers(), "it needs exponential or phase-type times");
    rates = space.rates();
    // Fitted rates can be negative, and steps that are short beside them all stay stable.
    boolean signed = IntStream.range(0, rates.entries()).anyMatch(entry -> rates.value(entry) < 0);
    stepRate =
        (signed ? 2 : 1)
            * IntStream.range(0, space.size()).mapToDouble(rates::size).max().orElseThrow();
    stays =
        IntStream.range(0, space.size())
            .mapToDouble(state -> 1 - rates.sum(state) / stepRate)
            .toArray();
    mostSteps =
        Math.min(space.budget().work(), Budget.MODERATE.work())
            / WORK_PER_ENTRY
            / (rates.entries() + space.size());
    chances = Arrays.copyOf(start, space.size());
    surviving[0] = Arrays.stream(chances, 1, chances.length).sum();
  }

  /** The time that one step takes on average, as a scale for searches. */
  public double stepTime() {
    return stepRate > 0 ? 1 / stepRate : 1;
  }

  /** The chance of not being absorbed by a time, unless that would take too many steps. */
  public synchronized OptionalDouble survival(double time) {
    double mean = stepRate * time;
    while (steps < PoissonWeights.last(mean) && !(Math.abs(surviving[steps]) < GONE)) {
      if (steps > mostSteps || !Double.isFinite(surviving[steps])) {
        return OptionalDouble.empty();
      }
      step();
    }
    if (mean - PoissonWeights.reach(mean) > steps) {
      return OptionalDouble.of(0);
    }
    var weights = new PoissonWeights(mean);
    return OptionalDouble.of(
        IntStream.rangeClosed(weights.first(), Math.min(steps, weights.last()))
            .mapToDouble(n -> weights.at(n) * surviving[n])
            .sum());
  }

  /** The error of the chance at a time, beyond that of the start. */
  public double error(double time, double survival) {
    return (1e-14 + 1e-15 * Math.min(steps, stepRate * time)) * Math.abs(survival) + GONE;
  }

  private void step() {
    double[] next = new double[chances.length];
    for (int state = 1; state < chances.length; state++) {
      if (Math.abs(chances[state]) > PoissonWeights.NEGLIGIBLE) {
        next[state] += chances[state] * stays[state];
        double moving = chances[state] / stepRate;
        for (int entry = rates.first(state); entry < rates.end(state); entry++) {
          next[rates.column(entry)] += moving * rates.value(entry);
        }
      }
    }
    chances = next;
    if (++steps == surviving.length) {
      surviving = Arrays.copyOf(surviving, 2 * steps);
    }
    for (int state = 1; state < next.length; state++) {
      surviving[steps] += next[state];
    }
  }
}
