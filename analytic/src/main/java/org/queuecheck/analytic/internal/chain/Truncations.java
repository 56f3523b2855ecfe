package org.queuecheck.analytic.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.Solution;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.Figures;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;
import org.queuecheck.core.distribution.Discrete;
import org.queuecheck.core.internal.Traffic;

/**
 * A station's figures from chains that are cut at ever higher numbers, until the figure asked for
 * settles or the budget ends. The last step between two chains is part of the answer's error. A
 * chain that never reaches its cut is exact.
 */
final class Truncations implements Solution {
  private static final int MARGIN = 16;
  private static final double SETTLED = 1e-10;

  /**
   * With no more than this share of time at the cut, and falling fast, the step bounds the error.
   */
  private static final double THIN_TAIL = 1e-7;

  private static final double FAST_FALL = 8;

  /** A solved chain, and the share of time that it spends at its cut. */
  private record Chain(Figures figures, int cut, boolean exact, double atCut, Tally tally) {}

  private final Layout layout;
  private final List<Chain> chains = new ArrayList<>();
  private final int firstUsable;
  private boolean exhausted;

  /** Solves as many chains as it takes to see the tail die away, or declines. */
  Truncations(Layout layout) {
    this.layout = layout;
    chains.add(firstChain());
    while (!isUsable(chains.size() - 1)) {
      Decline.unless(
          !keepsGrowing(),
          "its queue seems to grow without end. Lower the load, or limit the queue with"
              + " capacity(...)");
      extend();
    }
    firstUsable = chains.size() - 1;
  }

  double[] distribution() {
    return chain(firstUsable).tally().p.clone();
  }

  double work() {
    return chains.stream().limit(firstUsable + 1L).mapToDouble(chain -> chain.tally().work).sum();
  }

  boolean isCut() {
    return !chain(firstUsable).exact();
  }

  @Override
  public Optional<Answer> find(Measure measure) {
    return find(measure, Integer.MAX_VALUE);
  }

  /** The answer of the first chain whose tail is thin, settled or not. */
  Optional<Answer> findAtOnce(Measure measure) {
    return find(measure, firstUsable);
  }

  private synchronized Optional<Answer> find(Measure measure, int lastIndex) {
    Optional<Answer> best = Optional.empty();
    for (int index = firstUsable;
        index <= lastIndex && (index < chains.size() || tryToExtend());
        index++) {
      Chain fine = chain(index);
      Optional<Answer> found = fine.figures().find(measure);
      if (fine.exact() || found.isEmpty()) {
        return found;
      }
      best = Optional.empty();
      if (isUsable(index)) {
        Answer answer = found.orElseThrow();
        double tail = tailEffect(measure, answer.value(), chain(index - 1), fine);
        best = Optional.of(Answer.exact(answer.method(), answer.value(), answer.error() + tail));
        if (tail <= SETTLED * Math.abs(answer.value()) + answer.error()) {
          break;
        }
      }
    }
    return best;
  }

  private double tailEffect(Measure measure, double value, Chain coarse, Chain fine) {
    double step = Math.abs(value - coarse.figures().find(measure).map(Answer::value).orElse(0.0));
    // Both chains give 0 for what happens only beyond their cuts.
    boolean beyond =
        measure.kind() == Measure.Kind.PROBABILITY
            ? Arrays.stream(measure.arguments()).sum() >= coarse.cut()
            : measure.kind() == Measure.Kind.LOSS && layout.hasLimitedRoom();
    boolean unseen = beyond || (value == 0 && canWaitBeyond(coarse));
    return step + fine.atCut() * fine.cut() * (Math.abs(value) + (unseen ? 1 : 0));
  }

  private boolean canWaitBeyond(Chain chain) {
    return Customers.mayWait(layout.station()) && layout.station().serverCount() >= chain.cut();
  }

  private boolean isUsable(int index) {
    Chain fine = chain(index);
    return fine.exact()
        || (index > 0 && fine.atCut() <= Math.min(THIN_TAIL, chain(index - 1).atCut() / FAST_FALL));
  }

  /** Whether the queue follows the cut wherever it is put, with no limit ahead to stop it. */
  private boolean keepsGrowing() {
    int last = chains.size() - 1;
    return last > 0
        && !layout.hasLimitedRoom()
        && Math.abs(chain(last).atCut() / chain(last - 1).atCut() - 1) < SETTLED;
  }

  private Chain firstChain() {
    var traffic = new Traffic(layout.model());
    Station station = layout.station();
    double population = traffic.population(station);
    if (Budget.STATES.allows(Math.min(station.capacity(), population))) {
      try {
        return solve(Station.UNLIMITED);
      } catch (DeclinedException tooLarge) {
        // An open queue under light load hardly uses its last places, so a cut may still do.
        if (Double.isFinite(population) || traffic.sureLoad(station) >= 1) {
          throw tooLarge;
        }
      }
    }
    double largestBatch =
        layout.model().flows().stream()
            .mapToDouble(
                flow ->
                    flow.batchSize() instanceof Discrete sizes ? sizes.value(sizes.size() - 1) : 1)
            .max()
            .orElseThrow();
    double cut = layout.switches().highestThreshold() + largestBatch + MARGIN;
    Budget.STATES.check(cut);
    return solve((int) cut);
  }

  /** Raises the cut by half, since the work can grow as its fourth power. */
  private void extend() {
    int cut = chain(chains.size() - 1).cut();
    Budget.STATES.check(cut * 1.5);
    chains.add(solve(cut + cut / 2));
  }

  private boolean tryToExtend() {
    if (!exhausted) {
      try {
        extend();
      } catch (DeclinedException tooLarge) {
        exhausted = true;
      }
    }
    return !exhausted;
  }

  private Chain solve(int cut) {
    var tally = new Tally(layout.cutAt(cut));
    boolean exact = tally.p.length <= cut;
    return new Chain(
        StationFigures.of(layout, tally), cut, exact, exact ? 0 : Math.abs(tally.p[cut]), tally);
  }

  private Chain chain(int index) {
    return chains.get(index);
  }
}
