package org.queuecheck.benchmarks;

import java.util.ArrayDeque;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * A workload on SSJ's simevents, as an expert would write it: the LFSR113 generator, reused events,
 * and plain sums in place of SSJ's collectors.
 */
final class TunedSsjQueue {
  private final Workload workload;
  private final Simulator simulator = new Simulator();
  private final LFSR113 stream = new LFSR113();
  private final ArrayDeque<Source> waiting = new ArrayDeque<>();
  private final int servers;
  private final boolean closed;
  private final DoubleSupplier service;
  private final ArrayDeque<Source> spare = new ArrayDeque<>();
  private final double thinkRate;
  private final double[] timeWith;
  private int present;
  private double lastChange;
  private double totalWait;
  private long started;

  TunedSsjQueue(Workload workload, int seed) {
    this.workload = workload;
    servers = workload.servers();
    closed = workload.flow().isClosed();
    thinkRate = workload.rate();
    service = workload.tunedService(stream);
    timeWith = new double[workload.mostPresent() + 1];
    stream.setSeed(new SplittableRandom(seed).ints(4, 128, Integer.MAX_VALUE).toArray());
  }

  Figures run(double horizon) {
    simulator.init(workload.tunedEventList());
    for (int i = 0; i < (closed ? workload.flow().sources() : 1); i++) {
      new Source().think();
    }
    new EndOfRun(simulator).schedule(horizon);
    simulator.start();
    count(0);
    return new Figures(totalWait / started, state -> timeWith[state] / lastChange);
  }

  private void count(int change) {
    double now = simulator.time();
    timeWith[present] += now - lastChange;
    lastChange = now;
    present += change;
  }

  /**
   * The end of a source's think time, then of its service, in turn. In an open flow each arrival
   * starts the next.
   */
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
      if (!closed) {
        (spare.isEmpty() ? new Source() : spare.pop()).think();
      }
      if (present <= servers) {
        startService();
      } else {
        waiting.add(this);
      }
    }

    private void startService() {
      totalWait += simulator.time() - arrival;
      started++;
      schedule(service.getAsDouble());
    }

    private void leave() {
      count(-1);
      if (!waiting.isEmpty()) {
        waiting.remove().startService();
      }
      if (closed) {
        think();
      } else {
        spare.push(this);
      }
    }
  }
}
