package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A station where an arrival takes the server of a customer of lower priority: of the lowest, the
 * one who got a server last. That customer keeps its place, memory and remaining work, and waits at
 * the front of its queue.
 */
final class PreemptingNode extends QueueingNode {
  private final CustomerQueue[] inService;

  PreemptingNode(
      Station station,
      Timeline time,
      StationMeter meter,
      CustomerClass[] classes,
      Streams streams,
      int ranks) {
    super(station, time, meter, classes, streams, ranks);
    inService = CustomerQueue.several(ranks, time.customers);
  }

  @Override
  void place(Customer customer, CustomerClass type) {
    for (int rank = queues.length - 1; rank > type.rank && !servers.hasIdle(); rank--) {
      if (!inService[rank].isEmpty()) {
        preempt(inService[rank].takeLast());
        start(customer, type);
        return;
      }
    }
    super.place(customer, type);
  }

  @Override
  boolean complete(Customer served, CustomerClass type) {
    inService[type.rank].remove(served);
    return super.complete(served, type);
  }

  @Override
  void start(Customer customer, CustomerClass type) {
    inService[type.rank].addLast(customer);
    if (customer.preempted) {
      customer.preempted = false;
      serve(customer, type, customer.remainingService);
    } else {
      super.start(customer, type);
    }
  }

  @Override
  void redraw() {
    for (CustomerQueue queue : queues) {
      queue.forEach(
          customer -> {
            if (customer.preempted) {
              customer.remainingService = redrawService(customer, customer.remainingService);
            }
          });
    }
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    for (CustomerQueue queue : inService) {
      queue.sync(state);
    }
  }

  private void preempt(Customer customer) {
    CustomerClass type = classOf(customer);
    customer.preempted = true;
    customer.remainingService = Math.max(0, time.completions.cancel(customer.id) - time.now);
    type.meter.serving(time.now, -1);
    queues[type.rank].addFirst(customer);
    beginWait(customer, type);
  }
}
