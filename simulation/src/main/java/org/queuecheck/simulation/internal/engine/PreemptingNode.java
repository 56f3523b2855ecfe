package org.queuecheck.simulation.internal.engine;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A station where an arrival takes the server of a customer of lower priority: of the lowest, the
 * one who got a server last. That customer keeps its place, memory and remaining work, and waits at
 * the front of its line.
 */
final class PreemptingNode extends QueueingNode {
  private final Line[] inService;

  PreemptingNode(
      Station station,
      Timeline time,
      StationMeter meter,
      Streams streams,
      int ranks,
      IntFunction<Lane> lanes) {
    super(station, time, meter, streams, ranks, lanes);
    inService = Stream.generate(() -> new Line(time.customers)).limit(ranks).toArray(Line[]::new);
  }

  @Override
  void place(Customer customer, Lane lane) {
    for (int rank = lines.length - 1; rank > lane.rank && !hasFreeServer(); rank--) {
      if (!inService[rank].isEmpty()) {
        Customer preempted = inService[rank].takeLast();
        preempted.remaining = Math.max(0, time.completions.cancel(preempted.id) - time.now);
        lines[rank].addFirst(preempted);
        beginWait(preempted, laneOf(preempted));
        start(customer, lane);
        return;
      }
    }
    super.place(customer, lane);
  }

  @Override
  void reassign(Customer served, Lane lane) {
    inService[lane.rank].remove(served);
    super.reassign(served, lane);
  }

  @Override
  void start(Customer customer, Lane lane) {
    inService[lane.rank].addLast(customer);
    if (customer.remaining < 0) {
      super.start(customer, lane);
    } else {
      time.completions.add(time.now + customer.remaining, customer.id);
      customer.remaining = Customer.NONE;
    }
  }

  @Override
  void redraw() {
    super.redraw();
    for (Line line : lines) {
      line.forEach(
          customer ->
              customer.remaining =
                  customer.remaining < 0
                      ? Customer.NONE
                      : redrawService(customer, customer.remaining));
    }
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    for (Line line : inService) {
      line.sync(state);
    }
  }
}
