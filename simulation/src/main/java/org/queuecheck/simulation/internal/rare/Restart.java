package org.queuecheck.simulation.internal.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.Workers;
import org.queuecheck.simulation.internal.engine.Trial;
import org.queuecheck.simulation.internal.meter.FlowMeter;
import org.queuecheck.simulation.internal.meter.Snapshot;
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
    Model model,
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
    private final Trial trial = new Trial(model, streams, warmUp);
    private final WeightedTotals totals =
        new WeightedTotals(model.flows().size(), horizon, trial.number());
    private final long[] offered = new long[model.flows().size()];
    private final long[] refused = new long[offered.length];
    private final List<Snapshot> snapshots = new ArrayList<>();
    private final long costAtStart = trial.cost();

    WeightedTotals all() {
      Arrays.setAll(offered, flow -> trial.meter(flow).offeredSoFar());
      Arrays.setAll(refused, flow -> trial.meter(flow).refusedSoFar());
      for (double left = horizon; left > 1e-12 * horizon && !totals.cut; ) {
        int depth = thresholds.depthAt(trial.number());
        left -= step(depth, left);
        split(depth, 0);
        trial.rewindIfDue();
      }
      totals.cost = trial.cost();
      return totals;
    }

    private void retrial(int birth, int nesting) {
      int depth = thresholds.depthAt(trial.number());
      while (!totals.cut) {
        step(depth, Double.POSITIVE_INFINITY);
        int next = thresholds.depthAt(trial.number());
        if (Integer.signum(birth) * next < Math.abs(birth)) {
          return;
        }
        split(depth, nesting);
        depth = next;
      }
    }

    /** Runs the retrials that the last step calls for, and comes back to where it ended. */
    private void split(int before, int nesting) {
      int after = thresholds.depthAt(trial.number());
      int side = Integer.signum(after);
      int passed = Math.max(0, side * before);
      if (side * after <= passed) {
        return;
      }
      if (nesting == snapshots.size()) {
        snapshots.add(new Snapshot());
      }
      Snapshot state = snapshots.get(nesting);
      trial.save(state);
      // Several thresholds at once: each doubles all the trials that the ones before have made.
      long copies = 1;
      for (int threshold = passed + 1;
          threshold <= side * after && !totals.cut;
          threshold++, copies *= 2) {
        for (long i = 0; i < copies && !totals.cut; i++) {
          trial.redraw();
          retrial(side * threshold, nesting + 1);
          trial.restore(state);
        }
      }
    }

    private double step(int depth, double limit) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The simulation was interrupted.");
      }
      double weight = Math.scalb(1.0, -Math.abs(depth));
      int number = trial.number();
      double time = trial.step(limit);
      totals.stay(number, weight * time);
      for (int flow = 0; flow < offered.length; flow++) {
        FlowMeter meter = trial.meter(flow);
        totals.offered[flow] += weight * (double) (meter.offeredSoFar() - offered[flow]);
        totals.refused[flow] += weight * (double) (meter.refusedSoFar() - refused[flow]);
        totals.refusals[flow] += Long.signum(meter.refusedSoFar() - refused[flow]);
        offered[flow] = meter.offeredSoFar();
        refused[flow] = meter.refusedSoFar();
      }
      totals.cut = trial.cost() - costAtStart > costLimit;
      return time;
    }
  }
}
