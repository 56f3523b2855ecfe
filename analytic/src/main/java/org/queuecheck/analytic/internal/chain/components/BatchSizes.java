package org.queuecheck.analytic.internal.chain.components;

import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.distribution.Distribution;
import org.queuecheck.core.distribution.Geometric;

/** The law of a batch size X, with its tails free of cancellation. */
sealed interface BatchSizes {
  static BatchSizes of(Distribution law) {
    if (law instanceof Geometric geometric) {
      return new Memoryless(geometric);
    }
    if (law instanceof Discrete discrete) {
      return new Bounded(discrete);
    }
    throw new DeclinedException("it needs Discrete or Geometric batch sizes");
  }

  /** P(X = size). */
  double exactly(int size);

  /** P(X &gt; size). */
  double above(int size);

  /** The mean number of members after the first so many. */
  double membersAfter(int size);

  /** Geometric sizes: after any member, the rest is like a new batch or nothing. */
  record Memoryless(Geometric law) implements BatchSizes {
    @Override
    public double exactly(int size) {
      return above(size - 1) * law.probability();
    }

    @Override
    public double above(int size) {
      return law.survival(size);
    }

    @Override
    public double membersAfter(int size) {
      return above(size) / law.probability();
    }
  }

  /** Finitely many sizes. */
  final class Bounded implements BatchSizes {
    private final Discrete law;
    private final double[] chances;
    private final double[] membersAfter;

    private Bounded(Discrete law) {
      this.law = law;
      chances = new double[(int) law.value(law.size() - 1) + 1];
      for (int i = 0; i < law.size(); i++) {
        chances[(int) law.value(i)] = law.probability(i);
      }
      membersAfter = new double[chances.length];
      for (int size = chances.length - 2; size >= 0; size--) {
        membersAfter[size] = membersAfter[size + 1] + law.survival(size);
      }
    }

    @Override
    public double exactly(int size) {
      return chances[size];
    }

    @Override
    public double above(int size) {
      return law.survival(size);
    }

    @Override
    public double membersAfter(int size) {
      return membersAfter[size];
    }
  }
}
