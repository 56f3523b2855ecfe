package org.queuecheck.simulation.internal.engine;

import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Streams;

/** A station whose servers each serve one customer to the end, while the others wait in line. */
class QueueingNode extends Node {
  /** One line for each priority, highest first. */
  final Line[] lines;

  private final Discipline discipline;
  private final UniformRandomProvider lottery;
  private int busy;

  QueueingNode(
      Station station,
      Timeline time,
      StationMeter meter,
      Streams streams,
      int ranks,
      IntFunction<Lane> lanes) {
    super(station, time, meter, streams, lanes);
    discipline = station.discipline();
    lottery = streams.child("lottery").bits();
    lines = Stream.generate(() -> new Line(time.customers)).limit(ranks).toArray(Line[]::new);
  }

  final boolean hasFreeServer() {
    return busy < servers;
  }

  @Override
  void place(Customer customer, Lane lane) {
    if (hasFreeServer()) {
      busy++;
      start(customer, lane);
      return;
    }
    lines[lane.rank].addLast(customer);
    beginWait(customer, lane);
    if (lane.patience != null) {
      time.deadlines.add(time.now + lane.patience.next(), customer.id);
    }
  }

  @Override
  void reassign(Customer served, Lane servedLane) {
    for (Line line : lines) {
      if (!line.isEmpty()) {
        Customer next =
            discipline == Discipline.LIFO
                ? line.takeLast()
                : discipline == Discipline.RANDOM ? line.takeAny(lottery) : line.takeFirst();
        Lane lane = next.lane == servedLane.index ? servedLane : laneOf(next);
        endWait(next, lane);
        if (lane.patience != null && next.remaining < 0) {
          time.deadlines.cancel(next.id);
        }
        start(next, lane);
        return;
      }
    }
    busy--;
  }

  @Override
  final void withdraw(Customer customer, Lane lane) {
    lines[lane.rank].remove(customer);
    endWait(customer, lane);
  }

  @Override
  final void rewind() {
    for (Line line : lines) {
      line.forEach(customer -> customer.waited += time.now);
    }
  }

  @Override
  void redraw() {
    time.completions.retime(
        (id, end) -> time.now + redrawService(time.customers.get(id), end - time.now));
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    busy = state.sync(busy);
    for (Line line : lines) {
      line.sync(state);
    }
  }

  void start(Customer customer, Lane lane) {
    time.completions.add(time.now + drawService(customer, lane), customer.id);
  }

  final void beginWait(Customer customer, Lane lane) {
    customer.waited -= time.now;
    lane.meter.queued(time.now, 1);
  }

  private void endWait(Customer customer, Lane lane) {
    customer.waited += time.now;
    lane.meter.queued(time.now, -1);
  }
}
