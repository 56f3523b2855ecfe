package org.queuecheck.benchmarks;

import java.util.Arrays;
import java.util.LinkedList;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.queuecheck.core.Flow;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Accumulate;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/**
 * A workload in the manner of QueueEv in SSJ's tutorial: MRG32k3a, inversion, the default event
 * list, a new object for each event, and SSJ's collectors.
 */
@SuppressWarnings("JdkObsolete") // The tutorial's queue is a LinkedList.
final class TutorialSsjQueue {
  private record Customer(double arrival, double service) {}

  private final Simulator simulator = new Simulator();
  private final LinkedList<Customer> waiting = new LinkedList<>();
  private final Tally waits = new Tally();
  private final Flow flow;
  private final int servers;
  private final ExponentialGen gaps;
  private final DoubleSupplier service;
  private final Accumulate[] inState;
  private int present;

  TutorialSsjQueue(Workload workload, int seed) {
    var stream = new MRG32k3a();
    stream.setSeed(new SplittableRandom(seed).longs(6, 1, Integer.MAX_VALUE).toArray());
    flow = workload.flow();
    servers = workload.servers();
    gaps = new ExponentialGen(stream, workload.rate());
    service = workload.tutorialService(stream);
    inState = new Accumulate[workload.mostPresent() + 1];
  }

  Figures run(double horizon) {
    simulator.init();
    Arrays.setAll(inState, state -> new Accumulate(simulator));
    inState[0].update(1);
    for (int i = 0; i < (flow.isClosed() ? flow.sources() : 1); i++) {
      new Arrival().schedule(gaps.nextDouble());
    }
    new EndOfRun(simulator).schedule(horizon);
    simulator.start();
    return new Figures(waits.average(), state -> inState[state].average());
  }

  private void count(int change) {
    inState[present].update(0);
    present += change;
    inState[present].update(1);
  }

  private void serve(Customer customer) {
    waits.add(simulator.time() - customer.arrival());
    new Departure().schedule(customer.service());
  }

  private final class Arrival extends Event {
    Arrival() {
      super(simulator);
    }

    @Override
    public void actions() {
      if (!flow.isClosed()) {
        new Arrival().schedule(gaps.nextDouble());
      }
      var customer = new Customer(simulator.time(), service.getAsDouble());
      count(1);
      if (present > servers) {
        waiting.addLast(customer);
      } else {
        serve(customer);
      }
    }
  }

  private final class Departure extends Event {
    Departure() {
      super(simulator);
    }

    @Override
    public void actions() {
      count(-1);
      if (!waiting.isEmpty()) {
        serve(waiting.removeFirst());
      }
      if (flow.isClosed()) {
        new Arrival().schedule(gaps.nextDouble());
      }
    }
  }
}
