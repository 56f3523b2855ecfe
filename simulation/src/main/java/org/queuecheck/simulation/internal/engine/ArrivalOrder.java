package org.queuecheck.simulation.internal.engine;

import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.queuecheck.core.Discipline;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Streams;

/** By priority, and then first come, last come or at random. */
final class ArrivalOrder implements ServiceOrder {
  private final Node node;
  private final Discipline discipline;
  private final CustomerQueue[] queues;
  private final UniformRandomProvider lottery;

  ArrivalOrder(Node node, Discipline discipline, int ranks, Streams streams) {
    this.node = node;
    this.discipline = discipline;
    queues = CustomerQueue.several(ranks, node.time.customers);
    lottery = streams.child("lottery").bits();
  }

  @Override
  public void add(Customer customer) {
    queueOf(customer).addLast(customer);
  }

  @Override
  public void putBack(Customer customer) {
    if (discipline == Discipline.LIFO) {
      queueOf(customer).addLast(customer);
    } else {
      queueOf(customer).addFirst(customer);
    }
  }

  @Override
  public void remove(Customer customer) {
    queueOf(customer).remove(customer);
  }

  @Override
  public Customer head() {
    return discipline == Discipline.LIFO ? highest().last() : highest().first();
  }

  @Override
  public Customer take() {
    return switch (discipline) {
      case LIFO -> highest().takeLast();
      case RANDOM -> highest().takeAny(lottery);
      default -> highest().takeFirst();
    };
  }

  @Override
  public void forEach(Consumer<Customer> action) {
    for (CustomerQueue queue : queues) {
      queue.forEach(action);
    }
  }

  @Override
  public void sync(Snapshot state) {
    for (CustomerQueue queue : queues) {
      queue.sync(state);
    }
  }

  private CustomerQueue queueOf(Customer customer) {
    return queues[node.classOf(customer).rank];
  }

  private CustomerQueue highest() {
    int rank = 0;
    while (queues[rank].isEmpty()) {
      rank++;
    }
    return queues[rank];
  }
}
