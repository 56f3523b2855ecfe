package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.queuecheck.analytic.internal.numerics.Scaled;

/**
 * The weights of the states in which the gate is open, the empty one having the weight 1.
 *
 * <p>Up to the lower threshold, departures balance the batches that cross a level. Above it some
 * batches never come back down with the gate open. The paper subtracts these. Here a pass from the
 * top finds each level's chance to descend by one before the gate shuts, and its complement, both
 * as sums of positive terms; departures then balance the batches that land at or above a level and
 * do descend.
 */
final class OpenGate {
  private final BatchSystem system;
  private final int onAt;
  private final Scaled[] descends;

  private OpenGate(BatchSystem system) {
    this.system = system;
    onAt = system.gate().onAt();
    descends = new Scaled[onAt + 1];
    Arrays.fill(descends, Scaled.ZERO);
  }

  /** The weights by the number present, up to one below the upper threshold. */
  static Scaled[] weights(BatchSystem system) {
    var gate = new OpenGate(system);
    gate.findDescents();
    return gate.balance();
  }

  private void findDescents() {
    Scaled[] shuts = new Scaled[onAt + 1];
    shuts[onAt] = Scaled.ONE;
    List<PathSum> paths =
        system.inputs().stream().map(input -> new PathSum(input.reaching(), shuts)).toList();
    for (int level = onAt - 1; level > system.gate().offAt(); level--) {
      Scaled escapes = Scaled.ZERO;
      for (PathSum path : paths) {
        path.extendTo(level + 1);
        escapes = escapes.plus(path.from(level + 1, j -> Scaled.of(path.weights.at(j))));
      }
      Scaled departures = Scaled.of(system.busy(level));
      descends[level] = departures.over(departures.plus(escapes));
      shuts[level] = escapes.over(departures.plus(escapes));
    }
  }

  private Scaled[] balance() {
    List<Crossings> crossings = Crossings.of(system.inputs());
    List<Landings> landings = system.inputs().stream().map(Landings::new).toList();
    Scaled[] weights = new Scaled[onAt];
    weights[0] = Scaled.ONE;
    for (int level = 1; level < onAt; level++) {
      Scaled below = weights[level - 1];
      landings.forEach(flow -> flow.add(below));
      Scaled departures =
          level <= system.gate().offAt()
              ? Crossings.climb(crossings, below)
              : descending(landings, level);
      weights[level] = departures.over(system.busy(level));
    }
    return weights;
  }

  private static Scaled descending(List<Landings> landings, int level) {
    return landings.stream().map(flow -> flow.descending(level)).reduce(Scaled.ZERO, Scaled::plus);
  }

  /**
   * Sums over j of a weight, times a term at level + j, times the chances to descend at the levels
   * between.
   */
  private final class PathSum {
    private final Weights weights;
    private final Scaled[] terms;
    private final Scaled[] geometricSums;

    PathSum(Weights weights, Scaled[] terms) {
      this.weights = weights;
      this.terms = terms;
      geometricSums = weights.ratio() == 0 ? terms : terms.clone();
    }

    /** Takes in a level, once all above it are in. */
    void extendTo(int level) {
      geometricSums[level] =
          level == onAt || weights.ratio() == 0
              ? terms[level]
              : terms[level].plus(
                  descends[level].times(geometricSums[level + 1]).times(weights.ratio()));
    }

    /** The sum for weights that go on past the table as this flow's do. */
    Scaled from(int level, IntFunction<Scaled> weight) {
      int last = Math.min(weights.last(), onAt - level);
      Scaled sum = weight.apply(last).times(geometricSums[level + last]);
      for (int j = last - 1; j >= 0; j--) {
        sum = sum.times(descends[level + j]).plus(weight.apply(j).times(terms[level + j]));
      }
      return sum;
    }
  }

  /** The rates at which one flow's batches from below a level land on it and on those above. */
  private final class Landings {
    private final Weights jumps;
    private final PathSum paths;
    private final Scaled[] rates;

    Landings(Input input) {
      jumps = input.sizes().times(input.rate());
      paths = new PathSum(jumps, descends);
      rates = new Scaled[Math.min(jumps.last(), onAt) + 1];
      Arrays.fill(rates, Scaled.ZERO);
      for (int level = onAt; level > system.gate().offAt(); level--) {
        paths.extendTo(level);
      }
    }

    /** Moves up a level, past a state of this weight. */
    void add(Scaled weight) {
      for (int j = 0; j < rates.length; j++) {
        Scaled earlier = j + 1 < rates.length ? rates[j + 1] : rates[j].times(jumps.ratio());
        rates[j] = earlier.plus(weight.times(jumps.at(j)));
      }
    }

    Scaled descending(int level) {
      return paths.from(level, j -> rates[j]);
    }
  }
}
