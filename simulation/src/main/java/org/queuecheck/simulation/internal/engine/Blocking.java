package org.queuecheck.simulation.internal.engine;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Model;
import org.queuecheck.core.Station;
import org.queuecheck.core.UnstableModelException;
import org.queuecheck.core.internal.Text;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** The customers who have been served, and hold their servers until the next station has room. */
final class Blocking {
  private final Model model;
  private final Node[] nodes;
  private final CustomerClass[] classes;

  /** By the station that they wait for, in the order in which they were blocked. */
  private final CustomerQueue[] queues;

  private int count;

  Blocking(Model model, SimulatedSystem system) {
    this.model = model;
    nodes = system.nodes;
    classes = system.classes;
    queues = CustomerQueue.several(nodes.length, system.time.customers);
  }

  /** Blocks a customer if it cannot enter a blocking station now, and says whether it did. */
  boolean holds(Customer customer, CustomerClass target) {
    CustomerQueue queue = queues[target.station];
    if (queue.isEmpty() && target.node.admission.hasRoom(customer.volume)) {
      return false;
    }
    Station station = model.stations().get(target.station);
    if (customer.volume > station.memory() * (1 + Memory.MARGIN)) {
      throw new UnstableModelException(
          "The model has no steady state: it ran into a deadlock, because a customer of the volume "
              + Text.number(customer.volume)
              + " can never enter station "
              + Text.quoted(station.name())
              + ". Raise its memory, or drop its blocking().");
    }
    queue.addLast(customer);
    count++;
    return true;
  }

  /** Takes out the next customer for whom there is room, if there is one. */
  @Nullable Customer takeNext() {
    for (int station = 0; count > 0 && station < queues.length; station++) {
      CustomerQueue queue = queues[station];
      if (!queue.isEmpty() && nodes[station].admission.hasRoom(queue.first().volume)) {
        count--;
        return queue.takeFirst();
      }
    }
    return null;
  }

  /** The stations that the blocked customers at a station wait for. */
  Set<Integer> awaitedFrom(int station) {
    var awaited = new LinkedHashSet<Integer>();
    for (CustomerQueue queue : queues) {
      queue.forEach(
          customer -> {
            if (classes[customer.classIndex].station == station) {
              awaited.add(classes[customer.destination].station);
            }
          });
    }
    return awaited;
  }

  void sync(Snapshot state) {
    count = state.sync(count);
    for (CustomerQueue queue : queues) {
      queue.sync(state);
    }
  }
}
