package org.queuecheck.analytic.internal.chain.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.RepeatingRule;
import org.queuecheck.analytic.internal.chain.space.StateSpace;

/**
 * The steady state of an unlimited queue whose levels repeat, by Neuts's method: block j has the
 * probabilities of the first block times R^j. Nothing is cut off, so it serves any load below 1.
 *
 * @param <S> the states
 */
public final class MatrixGeometric<S> implements SteadyState<S> {
  /** The relative error that each power of R adds. */
  private static final double ROUNDING_PER_BLOCK = 5e-14;

  private static final double MOST_MEAN_LEVEL = 1e8;

  private final RepeatingRule<S> rule;
  private final QuasiBirthDeath<S> process;
  private final StateSpace<S> space;
  private final int[] phases;
  private final double[] weights;

  /** R, R^2, R^4 and so on, as far as they have been needed. */
  private final List<double[][]> powers = new ArrayList<>();

  /** For each phase, the sums over the blocks j from 1 on of its probability times 1, j and j^2. */
  private final double[][] moments = new double[3][];

  private final Accuracy accuracy;
  private final double work;

  /**
   * Solves a rule.
   *
   * @throws DeclinedException if its blocks are too wide, or it has no steady state
   */
  public MatrixGeometric(RepeatingRule<S> rule, Budget budget) {
    this.rule = rule;
    process = new QuasiBirthDeath<>(rule, budget);
    space = process.space();
    phases = process.phases();
    Decline.unless(phases.length > 0, "its queue is not unlimited");
    double[][] passages = process.firstPassages();
    double[][] ratio = process.rateMatrix(passages);
    powers.add(ratio);
    Balance censored = Balance.of(process.censored(passages), budget);
    weights = censored.weights();
    sumOverBlocks(ratio);
    double total = 1 + overPhases(phase -> moments[0][phase]);
    for (double[] sums : List.of(weights, moments[0], moments[1], moments[2])) {
      Arrays.setAll(sums, i -> sums[i] / total);
    }
    // A rare but long excursion is what the rounding in R acts on.
    double blocks =
        Math.abs(
            overPhases(phase -> moments[2][phase])
                / Math.max(Double.MIN_NORMAL, Math.abs(overPhases(phase -> moments[1][phase]))));
    Decline.unless(
        blocks * rule.levelsPerBlock() < MOST_MEAN_LEVEL, "it needs a load further from 1");
    accuracy =
        new Accuracy(
            censored.accuracy().relative() + ROUNDING_PER_BLOCK * blocks,
            censored.accuracy().absolute() * (1 + blocks * blocks));
    work = process.work() + censored.work();
  }

  /**
   * Visits the states up to the first block, and two of each phase above it that together have its
   * whole probability and its mean level. That is exact for rewards that are linear in the level.
   */
  @Override
  public void forEach(Visitor<S> visitor) {
    for (int state = 0; state < weights.length; state++) {
      if (weights[state] != 0) {
        visitor.visit(space.state(state), weights[state], 0);
      }
    }
    for (int phase = 0; phase < phases.length; phase++) {
      double mass = moments[0][phase];
      if (mass != 0) {
        int below =
            (int)
                Math.max(
                    1, Math.min(moments[1][phase] / mass, MOST_MEAN_LEVEL / rule.levelsPerBlock()));
        double upper = moments[1][phase] - below * mass;
        visitor.visit(process.raised(space.state(phases[phase]), below), mass - upper, 0);
        visitor.visit(process.raised(space.state(phases[phase]), below + 1), upper, 0);
      }
    }
  }

  @Override
  public Accuracy accuracy() {
    return accuracy;
  }

  @Override
  public double work() {
    return work;
  }

  public double varianceOfLevel() {
    double mean = overLevels((level, step, sums) -> level * sums[0] + step * sums[1]);
    return overLevels(
        (level, step, sums) ->
            (level - mean) * (level - mean) * sums[0]
                + 2 * (level - mean) * step * sums[1]
                + step * step * sums[2]);
  }

  /** The share of time at a level. */
  public synchronized double probability(int level) {
    int block = Math.floorDiv(level - rule.firstRepeatingLevel(), rule.levelsPerBlock());
    if (block <= 0) {
      return IntStream.range(0, weights.length)
          .filter(state -> space.level(state) == level && space.takesTime(state))
          .mapToDouble(state -> weights[state])
          .sum();
    }
    double[] vector = firstBlock();
    for (int bit = 0; block >> bit != 0; bit++) {
      if (bit == powers.size()) {
        powers.add(Matrices.times(powers.get(bit - 1), powers.get(bit - 1)));
      }
      vector = (block >> bit & 1) == 1 ? Matrices.times(vector, powers.get(bit)) : vector;
    }
    double[] shares = vector;
    return overPhases(
        phase ->
            space.level(phases[phase]) + block * rule.levelsPerBlock() == level
                ? shares[phase]
                : 0);
  }

  /** The relative error of the share of time at a level. */
  public double relativeErrorAt(int level) {
    return accuracy.relative() + ROUNDING_PER_BLOCK * level;
  }

  /** The shares of time at each level, until a block has less than this or there are so many. */
  public double[] probabilities(double negligible, int mostBlocks) {
    double[] shares = new double[rule.firstRepeatingLevel() + rule.levelsPerBlock()];
    for (int state = 0; state < weights.length; state++) {
      shares[space.level(state)] += space.takesTime(state) ? weights[state] : 0;
    }
    DoubleStream.Builder all = DoubleStream.builder();
    Arrays.stream(shares).forEach(all);
    double[] vector = firstBlock();
    for (int block = 1;
        block < mostBlocks && Arrays.stream(vector).map(Math::abs).sum() > negligible;
        block++) {
      vector = Matrices.times(vector, powers.get(0));
      double[] levels = new double[rule.levelsPerBlock()];
      for (int phase = 0; phase < phases.length; phase++) {
        levels[space.level(phases[phase]) - rule.firstRepeatingLevel()] +=
            space.takesTime(phases[phase]) ? vector[phase] : 0;
      }
      Arrays.stream(levels).forEach(all);
    }
    return all.build().toArray();
  }

  /** Doubles the number of blocks in the sums until the rest is nothing, which never subtracts. */
  private void sumOverBlocks(double[][] ratio) {
    Arrays.setAll(moments, order -> Matrices.times(firstBlock(), ratio));
    for (double count = 1; ; count *= 2) {
      Decline.unless(count < 1e3 * MOST_MEAN_LEVEL, "it needs a load further from 1");
      double[][] power = powers.get(powers.size() - 1);
      double[][] later = Matrices.times(moments, power);
      boolean settled = true;
      for (int phase = 0; phase < phases.length; phase++) {
        double squares =
            later[2][phase] + 2 * count * later[1][phase] + count * count * later[0][phase];
        moments[2][phase] += squares;
        moments[1][phase] += later[1][phase] + count * later[0][phase];
        moments[0][phase] += later[0][phase];
        settled &= Math.abs(squares) <= 1e-17 * Math.abs(moments[2][phase]);
      }
      if (settled) {
        return;
      }
      powers.add(Matrices.times(power, power));
    }
  }

  private double[] firstBlock() {
    return Arrays.stream(phases).mapToDouble(state -> weights[state]).toArray();
  }

  private double overPhases(IntToDoubleFunction term) {
    return IntStream.range(0, phases.length)
        .filter(phase -> space.takesTime(phases[phase]))
        .mapToDouble(term)
        .sum();
  }

  /** A term for the states at a level plus j steps, given their sums of probability times j^n. */
  private interface Term {
    double of(double level, double step, double[] sums);
  }

  private double overLevels(Term term) {
    return IntStream.range(0, weights.length)
            .filter(space::takesTime)
            .mapToDouble(
                state -> term.of(space.level(state), 0, new double[] {weights[state], 0, 0}))
            .sum()
        + overPhases(
            phase ->
                term.of(
                    space.level(phases[phase]),
                    rule.levelsPerBlock(),
                    new double[] {moments[0][phase], moments[1][phase], moments[2][phase]}));
  }
}
