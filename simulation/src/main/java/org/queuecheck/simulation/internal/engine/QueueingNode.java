package org.queuecheck.simulation.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.queuecheck.core.Discipline;
import org.queuecheck.core.Station;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Streams;

/** A station whose servers each serve one customer to the end, while the others wait. */
class QueueingNode extends Node {
  /** One queue for each priority, highest first. */
  final CustomerQueue[] queues;

  private final Discipline discipline;
  private final UniformRandomProvider lottery;
  private int waiting;

  QueueingNode(
      Station station,
      Timeline time,
      StationMeter meter,
      CustomerClass[] classes,
      Streams streams,
      int ranks) {
    super(station, time, meter, classes);
    discipline = station.discipline();
    lottery = streams.child("lottery").bits();
    queues = CustomerQueue.several(ranks, time.customers);
  }

  @Override
  void place(Customer customer, CustomerClass type) {
    if (servers.hasIdle()) {
      servers.seize(time.now);
      start(customer, type);
      return;
    }
    queues[type.rank].addLast(customer);
    beginWait(customer, type);
    if (features != null) {
      features.queued(customer, type);
    }
  }

  @Override
  boolean complete(Customer served, CustomerClass servedType) {
    servedType.meter.serving(time.now, -1);
    release(served, servedType);
    if (waiting == 0) {
      servers.release(time.now);
      return true;
    }
    Customer next = takeNext();
    CustomerClass type = next.classIndex == servedType.index ? servedType : classOf(next);
    endWait(next, type);
    if (features != null && !next.preempted) {
      features.dequeued(next, type);
    }
    start(next, type);
    return true;
  }

  @Override
  final void withdraw(Customer customer, CustomerClass type) {
    queues[type.rank].remove(customer);
    endWait(customer, type);
    release(customer, type);
  }

  @Override
  final double redrawCompletion(Customer customer, double due) {
    return time.now + redrawService(customer, due - time.now);
  }

  @Override
  void sync(Snapshot state) {
    super.sync(state);
    waiting = state.sync(waiting);
    for (CustomerQueue queue : queues) {
      queue.sync(state);
    }
  }

  /** Starts a service on a server that has been seized for it. */
  void start(Customer customer, CustomerClass type) {
    serve(customer, type, drawService(customer, type));
  }

  final void serve(Customer customer, CustomerClass type, double duration) {
    type.meter.serving(time.now, 1);
    time.completions.add(time.now + duration, customer.id);
  }

  final void beginWait(Customer customer, CustomerClass type) {
    double now = time.now;
    customer.waitingSince = now;
    waiting++;
    meter.waiting(now, 1);
    type.meter.queued(now, 1);
  }

  private void endWait(Customer customer, CustomerClass type) {
    double now = time.now;
    customer.waited += now - customer.waitingSince;
    waiting--;
    meter.waiting(now, -1);
    type.meter.queued(now, -1);
  }

  private Customer takeNext() {
    CustomerQueue queue = queues[0];
    for (int rank = 1; queue.isEmpty(); rank++) {
      queue = queues[rank];
    }
    if (discipline == Discipline.LIFO) {
      return queue.takeLast();
    }
    return discipline == Discipline.RANDOM ? queue.takeAny(lottery) : queue.takeFirst();
  }
}
