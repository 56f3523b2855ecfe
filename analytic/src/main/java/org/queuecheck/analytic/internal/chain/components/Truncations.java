package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.queuecheck.analytic.Answer;
import org.queuecheck.analytic.DeclinedException;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.methods.SteadyState;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.StateSpace;
import org.queuecheck.core.Flow;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Station;
import org.queuecheck.core.internal.Laws;
import org.queuecheck.core.internal.Traffic;

/**
 * A model's chains, cut at ever higher numbers until the measure asked for settles or the budget
 * ends. The last step between two chains is part of the answer's error. A chain that never reaches
 * a cut is exact.
 */
final class Truncations {
  private static final int MARGIN = 6;
  private static final double SETTLED = 1e-10;

  /** With no more than this share of time at a cut, and falling fast, the step bounds the error. */
  private static final double THIN_TAIL = 1e-7;

  private static final double FAST_FALL = 8;

  /** A lighter power tail falls fast when the cut is raised by half. */
  private static final double LEAST_TAIL_INDEX = 6;

  /** A dimension with less than this of the largest share at its cut need not grow yet. */
  private static final double LAGGING = 1e-4;

  /** The most states that are spent on more digits for an answer that is already usable. */
  private static final int MOST_FOR_DIGITS = 400_000;

  private final String method;
  private final Parts parts;
  private final Budget budget;
  private final List<SolvedChain> chains = new ArrayList<>();
  private final List<SizeForecast.Size> sizes = new ArrayList<>();
  private final int firstUsable;
  private boolean exhausted;

  /** Solves as many chains as it takes to see the tail die away, or declines. */
  Truncations(String method, Parts parts, Budget budget) {
    this.method = method;
    this.parts = parts;
    this.budget = budget;
    solveFirst();
    while (!isUsable(chains.size() - 1)) {
      Decline.unless(
          !keepsGrowing(),
          "its queue seems to grow without end. Lower the load, or limit the queue with"
              + " capacity(...)");
      extend(budget);
    }
    firstUsable = chains.size() - 1;
  }

  /** The first chain whose tail is thin. */
  SolvedChain first() {
    return chains.get(firstUsable);
  }

  double work() {
    return chains.stream().limit(firstUsable + 1L).mapToDouble(SolvedChain::work).sum();
  }

  boolean isCut() {
    return !isExact(firstUsable);
  }

  /** An answer from the first usable chain, or from as many more as it takes to settle. */
  Optional<Answer> find(Measure measure, boolean refine) {
    Optional<Answer> best = Optional.empty();
    for (int index = firstUsable;
        index == firstUsable || (refine && (index < chains.size() || tryToExtend()));
        index++) {
      Optional<Answer> found = chains.get(index).find(measure);
      if (isExact(index) || found.isEmpty() || Double.isInfinite(found.get().value())) {
        return found.isEmpty() ? best : found;
      }
      best = Optional.empty();
      if (isUsable(index)) {
        Answer answer = found.orElseThrow();
        double tail = tailEffect(measure, answer.value(), chains.get(index - 1), chains.get(index));
        best = Optional.of(Answer.exact(answer.method(), answer.value(), answer.error() + tail));
        if (tail
            <= SETTLED * Math.abs(answer.value())
                + answer.error()
                + (measure.kind() == Measure.Kind.WAIT_TAIL ? 1e-15 : 0)) {
          break;
        }
      }
    }
    return best;
  }

  private double tailEffect(Measure measure, double value, SolvedChain coarse, SolvedChain fine) {
    double step = Math.abs(value - coarse.find(measure).map(Answer::value).orElse(0.0));
    Cuts cuts = coarse.cuts();
    int[] cut = IntStream.range(0, cuts.size()).filter(cuts::isCut).toArray();
    // Both chains give 0 for what happens only beyond their cuts.
    boolean beyond =
        switch (measure.kind()) {
          case PROBABILITY, PROBABILITY_AT_ARRIVAL ->
              Arrays.stream(cut)
                  .anyMatch(i -> Arrays.stream(measure.arguments()).sum() >= cuts.reach(i));
          case LOSS, VOLUME_LOSS, MEAN_ORBIT, BLOCKED_SHARE ->
              parts.hasLimitedRoom() || hasJoining();
          case WAIT_TAIL, VOLUME_TAIL -> true;
          default ->
              value == 0
                  && Arrays.stream(cut)
                      .anyMatch(
                          i ->
                              dimension(i).servers() >= cuts.reach(i)
                                  && dimension(i).servers() < dimension(i).most()
                                  && dimension(i).servers() < Station.UNLIMITED);
        };
    double width =
        IntStream.range(0, cuts.size())
            .filter(fine.cuts()::isCut)
            .mapToDouble(fine.cuts()::reach)
            .sum();
    return step + fine.atCut() * width * (Math.abs(value) + (beyond ? 1 : 0));
  }

  private Cuts.Dimension dimension(int index) {
    return parts.cuts().dimensions().get(index);
  }

  private boolean hasJoining() {
    return parts.model().flows().stream().anyMatch(flow -> flow.joining().isPresent());
  }

  private boolean hasMemory() {
    return parts.model().stations().stream().anyMatch(station -> Double.isFinite(station.memory()));
  }

  private boolean isExact(int index) {
    return !chains.get(index).reachesCut();
  }

  private boolean isUsable(int index) {
    return isExact(index)
        || (index > 0
            && chains.get(index).atCut()
                <= Math.min(THIN_TAIL, chains.get(index - 1).atCut() / FAST_FALL));
  }

  /** Whether the queue follows the cut wherever it is put, with no limit ahead to stop it. */
  private boolean keepsGrowing() {
    int last = chains.size() - 1;
    return last > 0
        && !hasMemory()
        && IntStream.range(0, parts.cuts().size())
            .filter(chains.get(last).cuts()::isCut)
            .allMatch(i -> Double.isInfinite(dimension(i).most()))
        && Math.abs(chains.get(last).atCut() / chains.get(last - 1).atCut() - 1) < SETTLED;
  }

  private void solveFirst() {
    Cuts whole = parts.cuts();
    if (IntStream.range(0, whole.size()).allMatch(i -> whole.reach(i) <= budget.states())) {
      try {
        // A timer's run is costly where customers give up fast, and those states are the rare ones.
        solve(
            whole,
            mayBeCut() && parts.hasTimers() ? budget.limitedToWork(Budget.BRIEF.work()) : budget);
        return;
      } catch (DeclinedException tooLarge) {
        if (!mayBeCut()) {
          throw tooLarge;
        }
      }
    }
    Decline.unless(
        !hasPowerTail(), "its queue has too long a tail to be cut. Limit it with capacity(...)");
    Cuts cuts = whole.at(i -> dimension(i).threshold() + parts.largestBatch() + MARGIN);
    solve(cuts, budget.limitedTo(MOST_FOR_DIGITS));
  }

  /** Behind a service time with a power tail, a queue that nothing limits has one too. */
  private boolean hasPowerTail() {
    return !parts.hasLimitedRoom()
        && parts.model().flows().stream()
            .anyMatch(
                flow ->
                    !flow.isClosed()
                        && flow.gate().isEmpty()
                        && flow.patience().isEmpty()
                        && flow.joining().isEmpty())
        && parts.stations().stream()
            .flatMap(StationRule::timers)
            .anyMatch(law -> Laws.tailIndex(law) < LEAST_TAIL_INDEX);
  }

  /** An open queue that is not overloaded may hardly use its last places. */
  private boolean mayBeCut() {
    var traffic = new Traffic(parts.model());
    return !parts.model().flows().stream().allMatch(Flow::isClosed)
        && parts.model().stations().stream().allMatch(station -> traffic.sureLoad(station) < 1);
  }

  /** Raises the cuts by half, since the work can grow as their fourth power. */
  private void extend(Budget limit) {
    SolvedChain last = chains.get(chains.size() - 1);
    Cuts cuts = raised(last, 1.5);
    if (chains.size() > 1) {
      SolvedChain before = chains.get(chains.size() - 2);
      Cuts needed = raised(last, Math.max(1.5, growthNeeded()));
      limit.checkStates(
          SizeForecast.at(needed, sizes.get(sizes.size() - 2), sizes.get(sizes.size() - 1)));
      if (parts.hasTimers()) {
        limit.checkWork(
            SizeForecast.at(
                needed,
                new SizeForecast.Size(before.cuts(), before.work()),
                new SizeForecast.Size(last.cuts(), last.work())));
      }
    }
    solve(cuts, limit);
  }

  /**
   * The factor by which the cuts must rise for the tail to be thin, if it goes on falling as it
   * has. It falls ever faster where customers give up or sources run out, and once all servers are
   * in use.
   */
  private double growthNeeded() {
    SolvedChain coarse = chains.get(chains.size() - 2);
    SolvedChain fine = chains.get(chains.size() - 1);
    if (!(fine.atCut() < coarse.atCut())
        || fine.atCut() < THIN_TAIL
        || hasMemory()
        || IntStream.range(0, fine.cuts().size())
            .anyMatch(
                i -> fine.cuts().isCut(i) && coarse.cuts().reach(i) <= dimension(i).servers())) {
      return 1;
    }
    double geometric =
        1 + Math.log(fine.atCut() / THIN_TAIL) / Math.log(coarse.atCut() / fine.atCut()) / 3;
    return parts.model().flows().stream()
                .anyMatch(
                    flow ->
                        flow.patience().isPresent()
                            || flow.isClosed()
                            || flow.retrial().isPresent())
            || parts.stations().stream()
                .flatMap(rule -> rule.components.stream())
                .anyMatch(component -> component instanceof NumberPolicy && !component.repeats())
        ? Math.min(2, Math.sqrt(geometric))
        : geometric;
  }

  private Cuts raised(SolvedChain chain, double factor) {
    return chain
        .cuts()
        .at(
            i ->
                Math.ceil(
                    chain.cuts().reach(i)
                        * (chain.atCut(i) >= LAGGING * chain.atCut() ? factor : 1)));
  }

  private boolean tryToExtend() {
    if (!exhausted) {
      try {
        extend(budget.limitedTo(MOST_FOR_DIGITS).limitedToWork(Budget.MODERATE.work()));
      } catch (DeclinedException tooLarge) {
        exhausted = true;
      }
    }
    return !exhausted;
  }

  private void solve(Cuts cuts, Budget limit) {
    StateSpace<State> space = SizeForecast.explore(parts.cutAt(cuts), limit);
    chains.add(new SolvedChain(method, parts.cutAt(cuts), SteadyState.of(space), budget));
    sizes.add(new SizeForecast.Size(cuts, space.size()));
  }
}
