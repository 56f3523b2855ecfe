package org.queuecheck.analytic.internal.memory;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.internal.Quadrature;

/** Moves volumes to the nodes of an even grid, whose last node is the last that fits. */
record Grid(int cells, double step, Rounding rounding) {
  /** Where a volume between two nodes goes. */
  enum Rounding {
    DOWN,
    UP,
    /** To both, in the shares that keep its mean. */
    SPLIT
  }

  Supplier<Level> levels(List<Demand> demands, Effort effort) {
    return new Sums(
        new KnownSum(rounding == Rounding.SPLIT ? cells - 1 : cells, cells, step),
        demands.stream().map(this::term).toList(),
        (sum, load) -> sum.convolveOnLattice(load, cells, effort),
        effort);
  }

  private Sums.Term term(Demand demand) {
    double[] law = new double[cells + 2];
    double[] load = new double[cells + 2];
    double end = (cells + 1) * step;
    if (demand.volume() instanceof Discrete listed) {
      for (int i = 0; i < listed.size() && listed.value(i) <= end; i++) {
        place(listed.value(i), listed.probability(i), law);
        place(listed.value(i), listed.probability(i) * demand.loadAt(listed.value(i)), load);
      }
    } else {
      law[0] = demand.volume().cdf(0);
      load[0] = law[0] > 0 ? law[0] * demand.loadAt(0) : 0;
      for (int cell = 0; cell <= cells; cell++) {
        addCell(demand, cell * step, (cell + 1) * step, law, load);
      }
    }
    law[cells + 1] += demand.volume().survival(end);
    return new Sums.Term(atoms(law), atoms(load));
  }

  private void addCell(Demand demand, double from, double to, double[] law, double[] load) {
    double chance = demand.chanceOf(from, to);
    if (chance < 1e-290) {
      return;
    }
    DoubleUnaryOperator beyond = x -> demand.chanceOf(x, to) / chance;
    double middle = (from + to) / 2;
    double gauss = step * Math.sqrt(0.15);
    // Only the first cells can be wide beside their distance from 0, where a density may be steep.
    double share =
        from < 8 * step
            ? Quadrature.of(beyond, new double[] {from, from + step / 4096, from + step / 64, to})
                / step
            : (8 * beyond.applyAsDouble(middle)
                    + 5 * beyond.applyAsDouble(middle - gauss)
                    + 5 * beyond.applyAsDouble(middle + gauss))
                / 18;
    // Off the nodes, so that rounding up and down enclose the whole cell.
    double margin = rounding == Rounding.SPLIT ? 0 : 1e-6;
    double mean = from + step * Math.max(margin, Math.min(1 - margin, share));
    double weight = demand.loadAt(mean);
    if (!demand.isLinear()) {
      // The average over the cell finds a jump in the service time, which one point would miss.
      weight +=
          Quadrature.of(demand::loadAt, new double[] {from, to}) / step - demand.loadAt(middle);
    }
    place(mean, chance, law);
    place(mean, chance * Math.max(0, weight), load);
  }

  private void place(double size, double weight, double[] nodes) {
    double position = size / step;
    int left = Math.min(cells, (int) position);
    double right =
        switch (rounding) {
          case DOWN -> position / Convolutions.FIT > cells ? 1 : 0;
          case UP -> position > left ? 1 : 0;
          case SPLIT -> Math.min(1, position - left);
        };
    nodes[left] += weight * (1 - right);
    nodes[left + 1] += weight * right;
  }

  private static Atoms atoms(double[] weights) {
    return Atoms.onLattice(Arrays.stream(weights).map(Math::log).toArray());
  }
}
