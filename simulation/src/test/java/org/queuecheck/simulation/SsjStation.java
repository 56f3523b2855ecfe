package org.queuecheck.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.randvar.UniformGen;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * The model of {@link IndependentSimulatorTest} on SSJ's simevents. It follows the documented
 * meaning of each feature, and shares no code with the engine.
 */
final class SsjStation {
  private static final int SERVERS = 2;
  private static final int CAPACITY = 8;
  private static final int SOURCES = 4;

  private record Customer(String flow, double arrival) {}

  private final Simulator simulator = new Simulator();
  private final RandomStream stream;
  private final boolean wholeBatches;
  private final Deque<Customer> waiting = new ArrayDeque<>();

  /** Every figure is a weighted mean: these are its weighted sum and its total weight. */
  private final Map<String, double[]> sums = new HashMap<>();

  private int busy;
  private boolean gateOn;
  private boolean overloadOn;
  private double lastEvent;
  private double busySince;

  SsjStation(RandomStream stream, boolean wholeBatches) {
    this.stream = stream;
    this.wholeBatches = wholeBatches;
  }

  /** The figures of one replication, by the text form of their measures. */
  Map<String, Double> run(double warmUp, double horizon) {
    simulator.init();
    for (int i = 0; i < SOURCES; i++) {
      think();
    }
    awaitBatch();
    after(warmUp, sums::clear);
    after(warmUp + horizon, simulator::stop);
    simulator.start();
    var figures = new TreeMap<String, Double>();
    sums.forEach((measure, sum) -> figures.put(measure, sum[0] / sum[1]));
    return figures;
  }

  private void think() {
    after(
        UniformGen.nextDouble(stream, 1, 5),
        () -> {
          if (!offer("closed", present() < CAPACITY)) {
            think();
          }
        });
  }

  private void awaitBatch() {
    after(
        ExponentialGen.nextDouble(stream, 0.9),
        () -> {
          double chance = stream.nextDouble();
          int size = chance < 0.5 ? 1 : chance < 0.8 ? 2 : 3;
          boolean allFit = !gateOn && present() + size <= CAPACITY;
          for (int i = 0; i < size; i++) {
            offer("open", wholeBatches ? allFit : !gateOn && present() < CAPACITY);
          }
          awaitBatch();
        });
  }

  private boolean offer(String flow, boolean admitted) {
    observe("loss", flow, admitted ? 0 : 1);
    if (admitted) {
      if (present() == 0) {
        busySince = simulator.time();
      }
      waiting.add(new Customer(flow, simulator.time()));
      numberChanged();
    }
    return admitted;
  }

  private void numberChanged() {
    boolean wasOn = gateOn;
    gateOn = present() >= 6 || (gateOn && present() > 3);
    add("switchRate[open]", gateOn && !wasOn ? 1 : 0, 0);
    if (busy < SERVERS && !waiting.isEmpty()) {
      startService(waiting.remove());
    }
  }

  private void startService(Customer customer) {
    busy++;
    overloadOn = present() >= 5 || (overloadOn && present() > 2);
    observe("meanWait", customer.flow(), simulator.time() - customer.arrival());
    double service =
        overloadOn
            ? UniformGen.nextDouble(stream, 0.2, 1.2)
            : ExponentialGen.nextDouble(stream, 1) + ExponentialGen.nextDouble(stream, 4);
    after(service, () -> leave(customer));
  }

  private void leave(Customer customer) {
    busy--;
    observe("meanResponse", customer.flow(), simulator.time() - customer.arrival());
    add("throughput", 1, 0);
    if (present() == 0) {
      add("meanBusyPeriod", simulator.time() - busySince, 1);
    }
    numberChanged();
    if (customer.flow().equals("closed")) {
      think();
    }
  }

  private int present() {
    return busy + waiting.size();
  }

  private void after(double delay, Runnable action) {
    new Event(simulator) {
      @Override
      public void actions() {
        passTime(simulator.time() - lastEvent);
        lastEvent = simulator.time();
        action.run();
      }
    }.schedule(delay);
  }

  private void passTime(double span) {
    add("meanNumber", present() * span, span);
    add("meanQueue", waiting.size() * span, span);
    add("utilization", busy * span, SERVERS * span);
    add("p(0)", present() == 0 ? span : 0, span);
    add("p(5)", present() == 5 ? span : 0, span);
    add("p(8)", present() == CAPACITY ? span : 0, span);
    add("overloadShare", gateOn || overloadOn ? span : 0, span);
    add("overloadShare[open]", gateOn ? span : 0, span);
    add("switchRate[open]", 0, span);
    add("throughput", 0, span);
  }

  private void observe(String measure, String flow, double value) {
    add(measure, value, 1);
    add(measure + "[" + flow + "]", value, 1);
  }

  private void add(String measure, double amount, double weight) {
    double[] sum = sums.computeIfAbsent(measure, key -> new double[2]);
    sum[0] += amount;
    sum[1] += weight;
  }
}
