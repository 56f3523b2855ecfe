package org.queuecheck.analytic.internal.closed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.numerics.Precise;

/**
 * The balance equations of the closed M/E2/n/m system, solved as its paper does. In state (k, j)
 * there are k customers, j of them in the second phase. The balance of (k, j) yields the weight of
 * (k + 1, j + 1), which is recurrence (4), so every weight is a linear form in those of the states
 * (k, 0), the paper's q<sub>k</sub>. The equations left over, (2), fix these.
 *
 * @param sources m
 * @param servers n, at most m
 * @param sourceRate &lambda;
 * @param firstRate &mu;<sub>1</sub>
 * @param secondRate &mu;<sub>2</sub>
 */
record ErlangEquations(
    int sources, int servers, Precise sourceRate, Precise firstRate, Precise secondRate) {
  /** The law of the number present, with NaN where the precision is plainly too low. */
  double[] probabilities() {
    Precise[] unknowns = solveWithFirstAsOne(leftOver(sweep(this::unitForm)));
    Precise[][][] weights = sweep(k -> new Precise[] {unknowns[k]});
    Precise[] levels = new Precise[sources + 1];
    Arrays.setAll(levels, k -> sourceRate.sum(0, busy(k), j -> weights[k][j][0]));
    Precise total = sourceRate.sum(0, sources, k -> levels[k]);
    return Arrays.stream(levels).mapToDouble(level -> level.over(total).positive()).toArray();
  }

  /** The form of every state, from those of the states (k, 0) with k below m. */
  private Precise[][][] sweep(IntFunction<Precise[]> unknown) {
    Precise[][][] forms = new Precise[sources + 1][servers + 1][];
    for (int k = 0; k < sources; k++) {
      forms[k][0] = unknown.apply(k);
      for (int j = 0; j < busy(k + 1); j++) {
        forms[k + 1][j + 1] =
            times(netOutflow(forms, k, j), sourceRate.of(1).over(secondRate.times(j + 1)));
      }
    }
    forms[sources][0] = times(forms[sources - 1][0], sourceRate.over(firstRate.times(servers)));
    return forms;
  }

  /** The flow out of a state less that into it, departures from the level above aside. */
  private Precise[] netOutflow(Precise[][][] forms, int k, int j) {
    Precise[] net =
        times(
            forms[k][j],
            sourceRate
                .times(sources - k)
                .plus(firstRate.times(busy(k) - j))
                .plus(secondRate.times(j)));
    if (j < k) {
      subtract(net, forms[k - 1][j], sourceRate.times(sources - k + 1));
    }
    if (j > 0) {
      subtract(net, forms[k][j - 1], firstRate.times(busy(k) - j + 1));
    }
    return net;
  }

  /** The balance of the states that no departure leads to. That of (m, n) follows from the rest. */
  private Precise[][] leftOver(Precise[][][] forms) {
    return Stream.concat(
            IntStream.range(servers, sources).mapToObj(k -> netOutflow(forms, k, servers)),
            IntStream.range(1, servers).mapToObj(j -> netOutflow(forms, sources, j)))
        .toArray(Precise[][]::new);
  }

  /** Where these forms all vanish, by Gaussian elimination. The empty system has the weight 1. */
  private Precise[] solveWithFirstAsOne(Precise[][] rows) {
    for (int row = 0; row < rows.length; row++) {
      int column = row + 1;
      Arrays.sort(
          rows,
          row,
          rows.length,
          Comparator.comparingLong((Precise[] form) -> form[column].magnitude()).reversed());
      rows[row] = times(rows[row], sourceRate.of(1).over(rows[row][column]));
      for (int below = row + 1; below < rows.length; below++) {
        subtract(rows[below], rows[row], rows[below][column]);
        rows[below][column] = sourceRate.of(0);
      }
    }
    Precise[] unknowns = unitForm(0);
    for (int k = sources - 1; k > 0; k--) {
      Precise[] form = rows[k - 1];
      unknowns[k] = sourceRate.sum(0, sources - 1, i -> form[i].times(unknowns[i])).times(-1);
    }
    return unknowns;
  }

  private Precise[] unitForm(int index) {
    Precise[] form = new Precise[sources];
    Arrays.fill(form, sourceRate.of(0));
    form[index] = sourceRate.of(1);
    return form;
  }

  private int busy(int present) {
    return Math.min(present, servers);
  }

  private static Precise[] times(Precise[] form, Precise factor) {
    return Arrays.stream(form).map(factor::times).toArray(Precise[]::new);
  }

  private static void subtract(Precise[] from, Precise[] form, Precise factor) {
    Arrays.setAll(from, i -> from[i].minus(form[i].times(factor)));
  }
}
