package org.queuecheck.analytic.internal.chain.methods;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;
import org.queuecheck.analytic.internal.chain.space.StateSpace;

/**
 * Follows the chain from the start of a timer until it expires or is cancelled, by uniformization.
 * Only the states that have been reached are worked on, so a run costs what its reach does.
 */
final class TimerRun {
  /** Chances below this are dropped. */
  static final double NEGLIGIBLE = 1e-34;

  /** A rate of steps above every state's keeps the steps from alternating for ever. */
  private static final double MARGIN = 1.05;

  private static final double UNCHANGED = 1e-15;
  private static final double STIFFEST = 1e9;
  private static final int MOST_STEPS = 1 << 18;
  private static final double WORK_PER_ENTRY = 8;

  /** Chances by state, with a list of the states that have any. */
  static final class StateVector {
    final double[] values;
    final int[] states;
    int size;

    StateVector(int capacity) {
      values = new double[capacity];
      states = new int[capacity];
    }

    void add(int state, double value) {
      if (value != 0) {
        if (values[state] == 0) {
          states[size++] = state;
        }
        values[state] += value;
      }
    }

    void clear() {
      for (; size > 0; size--) {
        values[states[size - 1]] = 0;
      }
    }
  }

  /** The mean time in each state, and the chance of expiring there, in the last run. */
  final StateVector times;

  final StateVector expiries;

  private final StateSpace<?> space;
  private final SparseMatrix rates;
  private final int[] names;
  private final double[] stepRates;
  private final double[] stays;
  private final Map<Rule.Timer, TimerSteps> counts = new HashMap<>();
  private StateVector now;
  private StateVector next;
  private double work;

  TimerRun(StateSpace<?> space) {
    this.space = space;
    rates = space.rates();
    var numbers = new HashMap<Object, Integer>();
    names =
        IntStream.range(0, space.size())
            .map(
                state ->
                    space
                        .timer(state)
                        .map(timer -> numbers.computeIfAbsent(timer.name(), key -> numbers.size()))
                        .orElse(-1))
            .toArray();
    stepRates = new double[numbers.size()];
    for (int state = 0; state < names.length; state++) {
      if (names[state] >= 0) {
        stepRates[names[state]] = Math.max(stepRates[names[state]], MARGIN * rates.sum(state));
      }
    }
    stays =
        IntStream.range(0, names.length)
            .mapToDouble(
                state ->
                    names[state] < 0 || rates.sum(state) == 0
                        ? 1
                        : 1 - rates.sum(state) / stepRates[names[state]])
            .toArray();
    times = new StateVector(names.length);
    expiries = new StateVector(names.length);
    now = new StateVector(names.length);
    next = new StateVector(names.length);
  }

  /** Whether a transition between two states lets the timer run on. */
  boolean keepsRunning(int from, int to) {
    return names[from] == names[to];
  }

  double work() {
    return work;
  }

  /** The relative error that the timers' distributions bring. */
  double error() {
    return counts.values().stream().mapToDouble(TimerSteps::error).sum();
  }

  /** Runs one timer from several states at once, whose weights sum to 1 at most. */
  void run(Rule.Timer timer, int[] starts, IntToDoubleFunction weight) {
    double rate = stepRates[names[starts[0]]];
    times.clear();
    expiries.clear();
    now.clear();
    Arrays.stream(starts).forEach(state -> now.add(state, weight.applyAsDouble(state)));
    if (rate == 0 || timer.law().mean() == 0) {
      gather(timer.law().mean(), 1);
      return;
    }
    Decline.unless(rate * timer.law().mean() < STIFFEST, Balance.TOO_FAR_APART);
    TimerSteps steps = counts.computeIfAbsent(timer, key -> new TimerSteps(timer.law(), rate));
    for (int step = 0; ; step++) {
      Budget.check(step + 1, MOST_STEPS, "steps while one general time runs");
      space.budget().checkWork(work);
      gather(steps.time(step), steps.exactly(step));
      double rest = steps.more(step) + steps.timeLater(step) / timer.law().mean();
      if (rest < NEGLIGIBLE || !advance(rate, NEGLIGIBLE / Math.min(1, rest))) {
        gather(steps.timeLater(step), steps.more(step));
        return;
      }
    }
  }

  private void gather(double time, double chance) {
    for (int i = 0; i < now.size; i++) {
      int state = now.states[i];
      times.add(state, time * now.values[state]);
      expiries.add(state, chance * now.values[state]);
    }
  }

  /** Takes one step from the chances that still count, and says whether any has changed. */
  private boolean advance(double rate, double negligible) {
    next.clear();
    double perRate = 1 / rate;
    int entries = 0;
    for (int i = 0; i < now.size; i++) {
      int state = now.states[i];
      double chance = now.values[state];
      if (chance > negligible) {
        next.add(state, chance * stays[state]);
        for (int entry = rates.first(state); entry < rates.end(state); entry++, entries++) {
          if (keepsRunning(state, rates.column(entry))) {
            next.add(rates.column(entry), chance * (rates.value(entry) * perRate));
          }
        }
      }
    }
    work += WORK_PER_ENTRY * (entries + 3.0 * now.size);
    StateVector before = now;
    now = next;
    next = before;
    for (int i = 0; i < now.size; i++) {
      int state = now.states[i];
      if (Math.abs(now.values[state] - before.values[state])
          > UNCHANGED * now.values[state] + 4 * negligible) {
        return true;
      }
    }
    return false;
  }
}
