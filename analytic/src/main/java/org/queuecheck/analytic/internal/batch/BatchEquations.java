package org.queuecheck.analytic.internal.batch;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.numerics.Precise;

/**
 * Theorem 1 and formula (20) at one working precision, with &mu; = 1. The weights are the paper's
 * probabilities with a tilde: relative to the empty system's.
 */
final class BatchEquations {
  /**
   * The figures that lead the results. The probabilities of the levels up to h<sub>2</sub> follow.
   */
  enum Result {
    MEAN_NUMBER,
    MEAN_QUEUE,
    SECOND_ADMITTED,
    SECOND_LOST,
    SHUT_SHARE,
    SWITCH_RATE,
    OCCUPIED
  }

  private final BatchSystem system;
  private final Precise one;
  private final int servers;
  private final int lower;
  private final int upper;
  private final PreciseInput first;
  private final PreciseInput second;

  BatchEquations(BatchSystem system, int digits) {
    this.system = system;
    one = Precise.one(digits);
    servers = system.servers();
    lower = system.gate().offAt() + 1;
    upper = system.gate().onAt();
    first = new PreciseInput(system.ungated().get(0), upper, one);
    second = new PreciseInput(system.gated().get(0), upper, one);
  }

  /**
   * Each {@link Result} and then the probabilities, with NaN where the precision is plainly too
   * low.
   */
  double[] results() {
    // Equation (13) is linear in the weight at h1, so two trials fix it.
    Precise atZero = openWeights(one.of(0))[upper];
    Precise[] open = openWeights(atZero.over(atZero.minus(openWeights(one)[upper])));
    open[upper] = one.of(0);
    Precise switches = crossing(open, upper - 1);
    Precise[] shut = shutWeights(switches);
    Precise admitted = one.sum(0, upper - 1, level -> second.crossing(open, level));
    Precise idleServers = one.sum(0, servers, k -> open[k].times(servers - k));
    Precise total = idleServers.plus(admitted).over(spare()); // (5)
    Precise number = one.sum(1, upper - 1, k -> open[k].times(k)).plus(shutMean(open, switches));
    Stream<Precise> figures =
        Arrays.stream(Result.values())
            .map(
                result ->
                    switch (result) {
                      case MEAN_NUMBER -> number;
                      case MEAN_QUEUE -> number.plus(idleServers).minus(total.times(servers));
                      case SECOND_ADMITTED -> admitted;
                      case SECOND_LOST -> second.offered().times(total).minus(admitted);
                      case SHUT_SHARE -> total.minus(one.sum(0, upper - 1, k -> open[k]));
                      case SWITCH_RATE -> switches;
                      case OCCUPIED -> total.minus(one);
                    });
    return Stream.concat(
            figures, IntStream.rangeClosed(0, upper).mapToObj(k -> open[k].plus(shut[k])))
        .mapToDouble(weight -> weight.over(total).positive())
        .toArray();
  }

  /**
   * Recurrences (6) to (8) from a trial weight at h1, run on to h2, where (9) says that they give
   * 0.
   */
  private Precise[] openWeights(Precise trial) {
    Precise[] open = new Precise[upper + 1];
    open[0] = one;
    for (int i = 0; i < lower - 1; i++) {
      open[i + 1] = crossing(open, i).over(one.of(system.busy(i + 1)));
    }
    open[lower] = trial;
    Precise leaving = first.rate().plus(second.rate()).plus(one.of(servers));
    for (int i = lower; i < upper; i++) {
      open[i + 1] =
          open[i]
              .times(leaving)
              .minus(first.landing(open, i))
              .minus(second.landing(open, i))
              .over(one.of(servers));
    }
    return open;
  }

  /** Recurrences (10) and (11). */
  private Precise[] shutWeights(Precise switches) {
    Precise[] shut = new Precise[upper + 1];
    Arrays.fill(shut, one.of(0));
    for (int i = lower - 1; i < upper; i++) {
      shut[i + 1] = switches.plus(first.crossing(shut, i)).over(one.of(servers));
    }
    return shut;
  }

  /** Q'(1) by formula (20), from the first two derivatives of the numerator in (19). */
  private Precise shutMean(Precise[] open, Precise switches) {
    Precise cut = second.crossing(open, upper - 1);
    Precise spread = first.offered().plus(first.offeredSquare());
    Precise slope = switches.times(lower).minus(cut.times(upper + 1));
    Precise bend = switches.times(lower * (lower - 1.0)).minus(cut.times(upper * (upper + 1.0)));
    for (int k = 0; k < upper; k++) {
      Precise net = first.landing(open, k).minus(first.rate().times(open[k]));
      Precise offered = first.offered().times(open[k]);
      slope = slope.plus(net.times(k + 1)).minus(offered);
      bend =
          bend.plus(net.times(k * (k + 1.0)))
              .minus(offered.times(2.0 * k))
              .minus(spread.times(open[k]));
    }
    return spare().times(bend).plus(spread.times(slope)).over(spare().times(spare()).times(-2));
  }

  private Precise crossing(Precise[] open, int level) {
    return first.crossing(open, level).plus(second.crossing(open, level));
  }

  private Precise spare() {
    return one.of(servers).minus(first.offered());
  }
}
