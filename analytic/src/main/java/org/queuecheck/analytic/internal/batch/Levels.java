package org.queuecheck.analytic.internal.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.numerics.Scaled;
import org.queuecheck.core.internal.Text;

/**
 * The stationary law by level crossing: one probability for each level up to a top, where the gate
 * is shut and all servers are busy, and exact sums for the rest.
 */
final class Levels {
  private static final int MOST_LEVELS = 1_000_000;
  private static final int MOST_LEVELS_TIMES_FLOWS = 2_000_000;
  private static final double MOST_WORK = 1e8;
  private static final String TOO_MANY_SERVERS =
      "it takes at most " + Text.count(MOST_LEVELS) + " servers in use";

  private final BatchSystem system;
  private final int entries;
  private final double[] open;
  private final double[] all;
  private final double shutShare;
  private final double switchRate;
  private final Excess tail;

  /**
   * Sums over the levels past the top of a weight, with y the distance from the top.
   *
   * @param mass the sum of the weights
   * @param first the sum of y times the weight
   * @param second the sum of y (y + 1) / 2 times the weight
   */
  record Excess(double mass, double first, double second) {
    static final Excess NONE = new Excess(0, 0, 0);

    /**
     * The sums of the rates at which batches that find these states lift the number to each level.
     */
    static Excess of(Input input, double[] found, int top) {
      Weights once = input.reaching().tails();
      Weights twice = once.tails();
      return new Excess(
          once.convolved(found, top),
          twice.convolved(found, top),
          twice.tails().convolved(found, top));
    }

    /** The same for a batch that finds the top. */
    static Excess of(Input input) {
      return of(input, new double[] {1}, 0);
    }

    Excess plus(Excess other) {
      return new Excess(mass + other.mass, first + other.first, second + other.second);
    }
  }

  Levels(BatchSystem system) {
    this.system = system;
    entries = BatchSystem.tableEntries(system.inputs());
    requireRoomFor(system.gate().onAt());
    double least = leastLevels();
    Decline.unless(least <= MOST_LEVELS, TOO_MANY_SERVERS);
    requireRoomFor((int) least);
    Scaled[] openWeights = OpenGate.weights(system);
    Scaled switches = switches(openWeights);
    Scaled[] shut = shutWeights(switches);
    Scaled[] weights = shut.clone();
    Arrays.setAll(weights, k -> k < openWeights.length ? openWeights[k].plus(shut[k]) : shut[k]);
    Scaled[] levels = untilAllBusy(openWeights, weights);
    Scaled head = Scaled.sum(levels);
    Scaled total =
        head.times(1 + tail(Scaled.shares(openWeights, head), Scaled.shares(levels, head)).mass());
    open = Scaled.shares(openWeights, total);
    all = Scaled.shares(levels, total);
    tail = tail(open, all);
    switchRate = switches.over(total).toDouble();
    shutShare =
        Scaled.sum(shut).over(total).toDouble()
            + Arrays.stream(all).skip(shut.length).sum()
            + tail.mass();
  }

  /** The probabilities of the states with the gate open. */
  double[] open() {
    return open;
  }

  /** The probabilities of the levels up to the top. */
  double[] all() {
    return all;
  }

  int top() {
    return all.length - 1;
  }

  double shutShare() {
    return shutShare;
  }

  double switchRate() {
    return switchRate;
  }

  /** The sums of the probabilities past the top. */
  Excess tail() {
    return tail;
  }

  /**
   * A lower bound on the levels to compute, so that too many are declined at once. The ungated
   * flows alone, with a server for everyone, give a number present whose probabilities do not
   * underflow within 30 standard deviations above its mean.
   */
  private double leastLevels() {
    double mean = system.servers() - system.spare();
    double variance =
        system.ungated().stream().mapToDouble(input -> Excess.of(input).first()).sum();
    return Math.min(system.servers(), mean + 30 * Math.sqrt(variance));
  }

  private void requireRoomFor(int levels) {
    Decline.above(
        MOST_LEVELS, levels, "levels up to the upper threshold and the last server in use");
    Decline.above(
        MOST_LEVELS_TIMES_FLOWS,
        (double) levels * system.inputs().size(),
        "for levels times flows");
    Decline.above(
        MOST_WORK,
        levels * Math.min(entries, (double) levels * system.inputs().size()),
        "for levels times batch sizes");
  }

  private Scaled switches(Scaled[] openWeights) {
    Scaled sum = Scaled.ZERO;
    for (Crossings flow : Crossings.of(system.inputs())) {
      Arrays.stream(openWeights).forEach(flow::add);
      sum = sum.plus(flow.rate());
    }
    return sum;
  }

  /** Each switch crosses every level between the thresholds once more downwards than upwards. */
  private Scaled[] shutWeights(Scaled switches) {
    Scaled[] shut = new Scaled[system.gate().onAt() + 1];
    Arrays.fill(shut, Scaled.ZERO);
    List<Crossings> ungated = Crossings.of(system.ungated());
    for (int level = system.gate().offAt() + 1; level < shut.length; level++) {
      shut[level] =
          switches.plus(Crossings.climb(ungated, shut[level - 1])).over(system.busy(level));
    }
    return shut;
  }

  /** Goes on to the last server, or to where the weights underflow if that comes first. */
  private Scaled[] untilAllBusy(Scaled[] openWeights, Scaled[] weights) {
    var levels = new ArrayList<>(Arrays.asList(weights));
    var ascent = new Ascent(system, openWeights, weights);
    Scaled total = Scaled.sum(weights);
    while (levels.size() <= system.servers()
        && levels.get(levels.size() - 1).over(total).toDouble() > 0) {
      Decline.unless(levels.size() <= MOST_LEVELS, TOO_MANY_SERVERS);
      requireRoomFor(levels.size());
      Scaled weight = ascent.next();
      levels.add(weight);
      total = total.plus(weight);
    }
    return levels.toArray(Scaled[]::new);
  }

  /** Sums the balance of the levels past the top, each times 1, y and y (y + 1) / 2. */
  private Excess tail(double[] openShares, double[] shares) {
    Excess entering =
        system.inputs().stream()
            .filter(input -> !input.isCut())
            .map(
                input -> Excess.of(input, input.isGated() ? openShares : shares, shares.length - 1))
            .reduce(Excess.NONE, Excess::plus);
    Excess within = system.ungated().stream().map(Excess::of).reduce(Excess.NONE, Excess::plus);
    double mass = entering.mass() / system.spare();
    double first = (entering.first() + within.first() * mass) / system.spare();
    return new Excess(
        mass,
        first,
        (entering.second() + within.first() * first + within.second() * mass) / system.spare());
  }
}
