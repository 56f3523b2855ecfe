package org.queuecheck.benchmarks;

import java.util.ArrayDeque;
import java.util.SplittableRandom;
import org.queuecheck.core.Measure;
import org.queuecheck.core.Model;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * A workload with closed sources on SSJ's simevents, as an expert would write it: the LFSR113
 * generator, one reused event for each source, and plain sums in place of SSJ's collectors.
 */
final class TunedSsjQueue {
  private final Workload workload;
  private final Simulator simulator = new Simulator();
  private final LFSR113 stream = new LFSR113();
  private final ArrayDeque<Source> waiting = new ArrayDeque<>();
  private final int servers;
  private final int sources;
  private final double thinkRate;
  private final double[] timeWith;
  private int present;
  private double lastChange;
  private double totalWait;
  private long started;

  TunedSsjQueue(Workload workload, int seed) {
    this.workload = workload;
    Model model = workload.model();
    servers = model.stations().get(0).serverCount();
    sources = model.flows().get(0).sources();
    thinkRate = 1 / model.flows().get(0).gaps().mean();
    timeWith = new double[sources + 1];
    stream.setSeed(new SplittableRandom(seed).ints(4, 128, Integer.MAX_VALUE).toArray());
  }

  void run(double horizon) {
    simulator.init(workload.ssjEventList());
    for (int i = 0; i < sources; i++) {
      new Source().think();
    }
    new Event(simulator) {
      @Override
      public void actions() {
        count(0);
        simulator.stop();
      }
    }.schedule(horizon);
    simulator.start();
  }

  double get(Measure measure) {
    return switch (measure.kind()) {
      case MEAN_WAIT -> totalWait / started;
      case PROBABILITY -> timeWith[(int) measure.arguments()[0]] / lastChange;
      default ->
          throw new IllegalArgumentException(measure + " is not collected. Use meanWait or p(k).");
    };
  }

  private void count(int change) {
    double now = simulator.time();
    timeWith[present] += now - lastChange;
    lastChange = now;
    present += change;
  }

  /** The end of a source's think time, then of its service, in turn. */
  private final class Source extends Event {
    private boolean thinking;
    private double arrival;

    Source() {
      super(simulator);
    }

    @Override
    public void actions() {
      if (thinking) {
        arrive();
      } else {
        leave();
      }
    }

    private void think() {
      thinking = true;
      schedule(ExponentialGen.nextDouble(stream, thinkRate));
    }

    private void arrive() {
      thinking = false;
      arrival = simulator.time();
      count(1);
      if (present <= servers) {
        startService();
      } else {
        waiting.add(this);
      }
    }

    private void startService() {
      totalWait += simulator.time() - arrival;
      started++;
      schedule(workload.ssjService(stream));
    }

    private void leave() {
      count(-1);
      if (!waiting.isEmpty()) {
        waiting.remove().startService();
      }
      think();
    }
  }
}
