package org.queuecheck.simulation.internal.engine;

import java.util.function.Consumer;
import org.queuecheck.simulation.internal.meter.Snapshot;

/** The waiting customers of a {@link GeneralNode}, in the order of its discipline. */
interface ServiceOrder {
  void add(Customer customer);

  /** Adds a customer at the head of its priority's queue, if the order leaves a choice. */
  void putBack(Customer customer);

  void remove(Customer customer);

  /** Who is next. Under a random order, it is one of those who may be. */
  Customer head();

  Customer take();

  void forEach(Consumer<Customer> action);

  void sync(Snapshot state);
}
