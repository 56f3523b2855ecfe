package org.queuecheck.simulation.internal.rare;

import java.util.concurrent.CancellationException;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * One independent run with splitting. A trial that crosses a threshold away from the bulk is joined
 * by a retrial, which ends when it comes back across. Behind d thresholds everything counts 2^-d.
 *
 * <p>A retrial may outlast the horizon. In the steady state that just makes up for the retrials
 * that the warm-up did not start.
 *
 * @param costLimit the events after which the run is cut short
 */
record Restart(
    Trial.Factory trials,
    Streams streams,
    double warmUp,
    double horizon,
    Thresholds thresholds,
    long costLimit)
    implements Workers.Task<WeightedTotals> {
  @Override
  public WeightedTotals run() {
    return new Run().all();
  }

  private final class Run {
    private final Trial trial = trials.start(streams, warmUp);
    private final WeightedTotals totals = new WeightedTotals(trial.sums(), horizon, trial.level());
    private final long costAtStart = trial.cost();

    WeightedTotals all() {
      for (double left = horizon; left > 1e-12 * horizon && !totals.cut; ) {
        int depth = thresholds.depthAt(trial.level());
        left -= step(depth, left);
        split(depth, 0);
        trial.tidy();
      }
      totals.cost = trial.cost();
      return totals;
    }

    private void retrial(int birth, int nesting) {
      int depth = thresholds.depthAt(trial.level());
      while (!totals.cut) {
        step(depth, Double.POSITIVE_INFINITY);
        int next = thresholds.depthAt(trial.level());
        if (Integer.signum(birth) * next < Math.abs(birth)) {
          return;
        }
        split(depth, nesting);
        depth = next;
      }
    }

    /** Runs the retrials that the last step calls for, and comes back to where it ended. */
    private void split(int before, int nesting) {
      int after = thresholds.depthAt(trial.level());
      int side = Integer.signum(after);
      int passed = Math.max(0, side * before);
      if (side * after <= passed) {
        return;
      }
      trial.save(nesting);
      // Several thresholds at once: each doubles all the trials that the ones before have made.
      long copies = 1;
      for (int threshold = passed + 1;
          threshold <= side * after && !totals.cut;
          threshold++, copies *= 2) {
        for (long i = 0; i < copies && !totals.cut; i++) {
          trial.redraw();
          retrial(side * threshold, nesting + 1);
          trial.restore(nesting);
        }
      }
    }

    private double step(int depth, double limit) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The simulation was interrupted.");
      }
      double weight = Math.scalb(1.0, -Math.abs(depth));
      int level = trial.level();
      double time = trial.step(limit);
      totals.stay(level, weight * time);
      for (int sum = 0; sum < trial.sums(); sum++) {
        totals.add(sum, trial.gain(sum), weight);
      }
      totals.cut = trial.cost() - costAtStart > costLimit;
      return time;
    }
  }
}
