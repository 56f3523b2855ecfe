package org.queuecheck.analytic.internal.chain.components;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.queuecheck.analytic.internal.Phases;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.core.distribution.Distribution;

/**
 * How the chain times one distribution: as phases, each of which lasts an exponential time, or else
 * is timed by a general distribution and then ends.
 */
public final class Timing {
  static final Timing ENDLESS =
      of(new Phases(new double[] {1}, new double[][] {{0}}, new double[] {0}));

  static final double MOST_STARTS = 1_000_000;

  private final Phases phases;
  private final List<Optional<Distribution>> timers;

  private Timing(Phases phases, List<Optional<Distribution>> timers) {
    this.phases = phases;
    this.timers = timers;
  }

  public static Timing of(Phases phases) {
    return new Timing(phases, Collections.nCopies(phases.size(), Optional.empty()));
  }

  /** Phases with these rates, none of which leads to another. */
  static Timing ofRates(double[] rates) {
    double[] start = new double[rates.length];
    start[0] = 1;
    double[][] moves = new double[rates.length][];
    Arrays.fill(moves, new double[rates.length]);
    return of(new Phases(start, moves, rates));
  }

  public static Timing byTimer(Distribution law) {
    return new Timing(ENDLESS.phases, List.of(Optional.of(law)));
  }

  /** One of several, drawn in proportion to their weights. */
  static Timing mixture(Map<Timing, Double> weights) {
    int size = weights.keySet().stream().mapToInt(Timing::size).sum();
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    double[] start = new double[size];
    double[][] moves = new double[size][size];
    double[] exit = new double[size];
    var timers = new ArrayList<Optional<Distribution>>();
    weights.forEach(
        (part, weight) -> {
          int offset = timers.size();
          for (int from = 0; from < part.size(); from++) {
            start[offset + from] = part.start(from) * (weight / total);
            exit[offset + from] = part.phases.exit(from);
            for (int to = 0; to < part.size(); to++) {
              moves[offset + from][offset + to] = part.phases.move(from, to);
            }
          }
          timers.addAll(part.timers);
        });
    return new Timing(new Phases(start, moves, exit), timers);
  }

  /** Reports each phase that it can start in, with its share of a rate. */
  void forEachStart(double rate, IndexedRate next) {
    for (int phase = 0; phase < size(); phase++) {
      if (start(phase) != 0) {
        next.accept(phase, rate * start(phase));
      }
    }
  }

  /**
   * The probability of each way in which so many times can start, given how a code takes a phase.
   */
  Map<Runs, Double> drawStarts(Runs times, IntBinaryOperator inPhase) {
    if (IntStream.range(0, size()).filter(phase -> start(phase) != 0).count() == 1) {
      return Map.of(times.map(code -> inPhase.applyAsInt(code, firstStart())), 1.0);
    }
    Map<Runs, Double> drawn = Map.of(Runs.EMPTY, 1.0);
    double steps = 0;
    for (int run = 0; run < times.runs(); run++) {
      for (int i = 0; i < times.count(run); i++) {
        int code = times.code(run);
        var more = new LinkedHashMap<Runs, Double>();
        drawn.forEach(
            (before, chance) ->
                forEachStart(
                    chance,
                    (phase, share) ->
                        more.merge(
                            before.append(inPhase.applyAsInt(code, phase)).sorted(each -> each),
                            share,
                            Double::sum)));
        drawn = more;
        steps += more.size();
        Budget.check(steps, MOST_STARTS, "ways to start");
      }
    }
    return drawn;
  }

  /** Reports each phase that follows one, with its rate. */
  void forEachMove(int from, Trigger trigger, IndexedRate next) {
    for (int phase = 0; phase < size(); phase++) {
      if (move(from, phase, trigger) != 0) {
        next.accept(phase, move(from, phase, trigger));
      }
    }
  }

  int firstStart() {
    return IntStream.range(0, size()).filter(phase -> start(phase) != 0).findFirst().orElseThrow();
  }

  /** The distributions that it times without phases. */
  Stream<Distribution> timers() {
    return timers.stream().flatMap(Optional::stream);
  }

  int size() {
    return phases.size();
  }

  double start(int phase) {
    return phases.start(phase);
  }

  Optional<Distribution> timer(int phase) {
    return timers.get(phase);
  }

  boolean isExponential() {
    return size() == 1 && timer(0).isEmpty();
  }

  double move(int from, int to, Trigger trigger) {
    return trigger == Trigger.RATES ? phases.move(from, to) : 0;
  }

  /** The rate of ending in a phase or, at an expiry, 1 if the timer is this phase's. */
  double exit(int phase, Trigger trigger) {
    return trigger == Trigger.RATES ? phases.exit(phase) : timer(phase).isPresent() ? 1 : 0;
  }
}
