package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.RepeatingRule;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;
import org.queuecheck.analytic.internal.chain.space.StateSpace;

/**
 * The states of a repeating rule up to its first block, whose states are the phases, and the rates
 * by which any later block leads down, to itself and up.
 */
final class QuasiBirthDeath<S> {
  private static final int MOST_DOUBLINGS = 60;
  private static final double SETTLED = 1e-17;

  /** A doubling takes some seven products of matrices, and a dozen doublings are usual. */
  private static final double WORK_PER_CUBED_PHASE = 50;

  private static final int MATRICES_HELD = 14;

  private final RepeatingRule<S> rule;
  private final StateSpace<S> space;
  private final int[] phases;

  /** The rates one block down, within the block, and one block up. */
  private final double[][][] blocks;

  QuasiBirthDeath(RepeatingRule<S> rule, Budget budget) {
    this.rule = rule;
    space = StateSpace.explore(new Folded(budget), budget);
    phases =
        IntStream.range(0, space.size())
            .filter(state -> space.level(state) >= rule.firstRepeatingLevel())
            .toArray();
    Budget.checkBytes(MATRICES_HELD * Double.BYTES * Math.pow(phases.length, 2));
    blocks = new double[3][phases.length][phases.length];
    for (int phase = 0; phase < phases.length; phase++) {
      int from = phase;
      rule.transitions(
          raised(space.state(phases[from]), 1),
          (next, rate) -> {
            if (rate != 0) {
              blocks[blockOf(next)][from][
                      Arrays.binarySearch(phases, space.indexOf(folded(next)))] +=
                  rate;
            }
          });
    }
  }

  StateSpace<S> space() {
    return space;
  }

  /** The states of the first block. */
  int[] phases() {
    return phases;
  }

  double work() {
    return space.work() + WORK_PER_CUBED_PHASE * Math.pow(phases.length, 3);
  }

  S raised(S state, int count) {
    return rule.shifted(state, count * rule.levelsPerBlock());
  }

  /**
   * The matrix G: for each phase, the chance of each phase in which the block below is first
   * reached. It is found by Latouche and Ramaswami's logarithmic reduction, with Ye's diagonal.
   */
  double[][] firstPassages() {
    double[][] stay =
        Matrices.sojourns(blocks[1], Matrices.rowSums(Matrices.plus(blocks[0], blocks[2])));
    double[][] down = Matrices.times(stay, blocks[0]);
    double[][] up = Matrices.times(stay, blocks[2]);
    double[][] passages = down;
    double[][] stillAbove = up;
    for (int doubling = 0;
        Arrays.stream(stillAbove)
            .flatMapToDouble(Arrays::stream)
            .anyMatch(chance -> !(Math.abs(chance) < SETTLED));
        doubling++) {
      Decline.unless(
          doubling < MOST_DOUBLINGS,
          "its queue seems to grow without end. Lower the load, or limit the queue with"
              + " capacity(...)");
      double[][] twiceDown = Matrices.times(down, down);
      double[][] twiceUp = Matrices.times(up, up);
      stay =
          Matrices.sojourns(
              Matrices.plus(Matrices.times(down, up), Matrices.times(up, down)),
              Matrices.rowSums(Matrices.plus(twiceDown, twiceUp)));
      down = Matrices.times(stay, twiceDown);
      up = Matrices.times(stay, twiceUp);
      passages = Matrices.plus(passages, Matrices.times(stillAbove, down));
      stillAbove = Matrices.times(stillAbove, up);
    }
    return passages;
  }

  /** The matrix R, by which the probabilities of each block follow from those of the one below. */
  double[][] rateMatrix(double[][] passages) {
    double[][] returns = Matrices.plus(blocks[1], Matrices.times(blocks[2], passages));
    return Matrices.times(blocks[2], Matrices.sojourns(returns, Matrices.rowSums(blocks[0])));
  }

  /** The chain as it is seen only while it is in the first block or below. */
  Chain censored(double[][] passages) {
    double[][] returns = Matrices.times(blocks[2], passages);
    var rates = new SparseMatrix();
    for (int index = 0; index < space.size(); index++) {
      int from = index;
      ObjDoubleConsumer<Integer> add =
          (to, rate) -> {
            if (to != from && rate != 0) {
              rates.add(to, rate);
            }
          };
      rule.transitions(
          space.state(from),
          (next, rate) -> {
            if (rate != 0 && blockOf(next) <= 0) {
              add.accept(space.indexOf(next), rate);
            }
          });
      int phase = Arrays.binarySearch(phases, from);
      for (int to = 0; phase >= 0 && to < phases.length; to++) {
        add.accept(phases[to], returns[phase][to]);
      }
      rates.endRow();
    }
    return new Chain(rates, space::level, space::takesTime, space.bytesUsed() + rates.bytesUsed());
  }

  private int blockOf(S state) {
    return Math.floorDiv(rule.level(state) - rule.firstRepeatingLevel(), rule.levelsPerBlock());
  }

  private S folded(S state) {
    return blockOf(state) > 0 ? raised(state, -blockOf(state)) : state;
  }

  /** Reaches every state below the second block, and every phase that any later block has. */
  private final class Folded implements Rule<S> {
    private final Budget budget;
    private int phasesSeen;

    Folded(Budget budget) {
      this.budget = budget;
    }

    @Override
    public S start() {
      return rule.start();
    }

    @Override
    public void transitions(S state, ObjDoubleConsumer<S> next) {
      ObjDoubleConsumer<S> folding = (target, rate) -> next.accept(folded(target), rate);
      rule.transitions(state, folding);
      if (blockOf(state) == 0) {
        budget.checkWork(WORK_PER_CUBED_PHASE * Math.pow(++phasesSeen, 3));
        rule.transitions(raised(state, 1), folding);
      }
    }

    @Override
    public int level(S state) {
      return rule.level(state);
    }

    @Override
    public boolean takesTime(S state) {
      return rule.takesTime(state);
    }

    @Override
    public int[] encode(S state) {
      return rule.encode(state);
    }

    @Override
    public S decode(int[] numbers) {
      return rule.decode(numbers);
    }
  }
}
