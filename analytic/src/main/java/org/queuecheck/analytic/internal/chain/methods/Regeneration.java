package org.queuecheck.analytic.internal.chain.methods;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.queuecheck.analytic.internal.Decline;
import org.queuecheck.analytic.internal.chain.space.Budget;
import org.queuecheck.analytic.internal.chain.space.Rule;
import org.queuecheck.analytic.internal.chain.space.SparseMatrix;
import org.queuecheck.analytic.internal.chain.space.StateSpace;

/**
 * Solves a Markov-regenerative process: one in which at most one general time runs at once. It
 * starts afresh whenever a timer starts or none runs. Those moments form an embedded chain, and
 * what happens between two of them follows from a {@link TimerRun}. Nothing is fitted.
 */
final class Regeneration<S> {
  /** What dropping negligible chances can add up to, over all steps and states. */
  private static final double DROPPED = 1e10 * TimerRun.NEGLIGIBLE;

  private static final double ROUNDING = 1e-10;
  private static final double SAMPLE_WORK = 5e7;

  private final StateSpace<S> space;
  private final TimerRun run;
  private final SparseMatrix embedded = new SparseMatrix();

  /** The states in which the process starts afresh, and for each state its place among them. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  private final int[] places;

  Regeneration(StateSpace<S> space) {
    this.space = space;
    run = new TimerRun(space);
    places = new int[space.size()];
    Arrays.fill(places, 1, places.length, -1);
  }

  SteadyState<S> solve() {
    long afterExpiries =
        IntStream.range(0, space.expiries().entries())
            .map(space.expiries()::column)
            .distinct()
            .count();
    var row = new TimerRun.StateVector(space.size());
    for (int from = 0; from < starts.size(); from++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      fill(row, starts.get(from));
      for (int i = 0; i < row.size; i++) {
        int to = placeOf(row.states[i]);
        if (to != from) {
          embedded.add(to, row.values[row.states[i]]);
        }
      }
      embedded.endRow();
      // The runs so far tell what all will cost, which spares a long wait for a refusal.
      if (run.work() > SAMPLE_WORK) {
        space.budget().checkWork(run.work() / (from + 1) * Math.max(from + 1, afterExpiries));
      }
      Budget.checkBytes(space.bytesUsed() + 4.0 * embedded.bytesUsed());
    }
    Balance balance =
        Balance.of(
            new Chain(
                embedded,
                place -> space.level(starts.get(place)),
                place -> true,
                space.bytesUsed() + embedded.bytesUsed()),
            space.budget());
    return spreadOut(balance);
  }

  /** The chances of each next fresh start. */
  private void fill(TimerRun.StateVector row, int start) {
    row.clear();
    SparseMatrix rates = space.rates();
    Optional<Rule.Timer> timer = space.timer(start);
    if (timer.isEmpty()) {
      for (int entry = rates.first(start); entry < rates.end(start); entry++) {
        row.add(rates.column(entry), rates.value(entry) / rates.sum(start));
      }
      return;
    }
    run.run(timer.get(), new int[] {start}, state -> 1);
    for (int i = 0; i < run.times.size; i++) {
      int state = run.times.states[i];
      for (int entry = rates.first(state); entry < rates.end(state); entry++) {
        if (!run.keepsRunning(state, rates.column(entry))) {
          row.add(rates.column(entry), run.times.values[state] * rates.value(entry));
        }
      }
    }
    SparseMatrix expiries = space.expiries();
    for (int i = 0; i < run.expiries.size; i++) {
      int state = run.expiries.states[i];
      for (int entry = expiries.first(state); entry < expiries.end(state); entry++) {
        row.add(expiries.column(entry), run.expiries.values[state] * expiries.value(entry));
      }
    }
  }

  private int placeOf(int state) {
    if (places[state] < 0) {
      places[state] = starts.size();
      starts.add(state);
    }
    return places[state];
  }

  /** Turns the frequencies of the fresh starts into shares of time, by one run of each timer. */
  private SteadyState<S> spreadOut(Balance balance) {
    IntToDoubleFunction frequency = state -> balance.weights()[places[state]];
    double[] times = new double[space.size()];
    double[] expiries = new double[space.size()];
    starts.stream()
        .collect(Collectors.groupingBy(space::timer, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (timer, states) -> {
              if (timer.isEmpty()) {
                states.forEach(
                    state ->
                        times[state] =
                            frequency.applyAsDouble(state)
                                / Math.max(space.rates().sum(state), 1e-200));
              } else {
                run.run(timer.get(), states.stream().mapToInt(state -> state).toArray(), frequency);
                Matrices.addMultiple(1, run.times.values, times, 0);
                Matrices.addMultiple(1, run.expiries.values, expiries, 0);
              }
            });
    double total = Arrays.stream(times).sum();
    Decline.unless(total > 0, "no time passes in it");
    Arrays.setAll(times, state -> times[state] / total);
    // An error in every chance of the embedded chain adds up along the way to a far state.
    int top = IntStream.range(0, space.size()).map(space::level).max().orElseThrow();
    var own = new Accuracy(ROUNDING + (1e-13 + 2 * run.error()) * (1 + top), DROPPED);
    return new FiniteSteadyState<>(
        space,
        times,
        state -> expiries[state] / total,
        balance.accuracy().plus(own),
        space.work() + run.work() + balance.work());
  }
}
