package org.queuecheck.simulation.internal.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Flow;
import org.queuecheck.simulation.internal.meter.FlowMeter;
import org.queuecheck.simulation.internal.meter.NetworkMeter;
import org.queuecheck.simulation.internal.meter.Outcome;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * Where a flow's customers enter the system and leave it: it draws their batches and volumes, and
 * sends those who are refused into orbit.
 */
final class Entrance {
  private final Timeline time;
  private final Source source;

  /** The first station, or the first of those of the junction at which the flow starts. */
  private final CustomerClass entry;

  private final CustomerClass[] classes;
  private final @Nullable Junction junction;
  private final @Nullable Orbit orbit;

  /** Whether a closed source waits for all members of its batch to leave. */
  private final boolean countsMembers;

  private final boolean whole;
  private final @Nullable Sampler batchSize;
  private final @Nullable Sampler volume;

  /** In a network, the meter from end to end. */
  private final @Nullable NetworkMeter network;

  private double[] volumes = new double[1];

  Entrance(
      SimulatedSystem system, CustomerClass entry, @Nullable Junction junction, Streams streams) {
    Flow flow = entry.description;
    this.entry = entry;
    this.junction = junction;
    source = system.sources[entry.flow];
    classes = system.classes;
    network = system.meters.network();
    time = system.time;
    countsMembers = flow.isClosed() && flow.hasBatches();
    whole = flow.admitsWholeBatches();
    batchSize = flow.hasBatches() ? Sampler.of(flow.batchSize(), streams.child("batches")) : null;
    volume = flow.volume().map(law -> Sampler.of(law, streams.child("volume"))).orElse(null);
    FlowMeter endToEnd = network == null ? entry.meter : network.flow(entry.flow);
    orbit =
        flow.retrial().map(rules -> new Orbit(rules, system.time, endToEnd, streams)).orElse(null);
  }

  /** Handles an event of the source, and returns the number of customers in it, or at least 1. */
  int arrive() {
    if (!source.advance()) {
      return 1;
    }
    if (batchSize != null) {
      return arriveTogether((int) batchSize.next());
    }
    if (!offer(drawVolume(), Customer.NONE, true, time.elapsed())) {
      source.returned();
    }
    return 1;
  }

  /** Offers one more customer than the source sends. */
  void offerNewcomer() {
    offer(drawVolume(), batchOfOne(), true, Journal.NEWCOMER);
  }

  /** Brings a customer straight to a station, as if it came from another. */
  void bring(CustomerClass type, double born, Router router) {
    Customer customer = create(drawVolume(), batchOfOne(), born);
    customer.classIndex = type.index;
    beginJourney(customer);
    router.join(customer, born);
  }

  private int batchOfOne() {
    if (!countsMembers) {
      return Customer.NONE;
    }
    Customer batch = time.customers.acquire();
    batch.members = 1;
    return batch.id;
  }

  /** Lets a customer in orbit try again. */
  void retry(Customer customer) {
    Orbit own = Objects.requireNonNull(orbit);
    customer.retrying = false;
    if (enter(customer, false, true)) {
      own.left();
    } else if (!own.keeps(customer)) {
      own.left();
      refuse(customer);
      dismiss(customer);
    }
  }

  /** A new time for a retry, given how long its delay has lasted. */
  double redrawRetry(Customer customer, double due) {
    return Objects.requireNonNull(orbit).redraw(customer, due);
  }

  /** Whether a customer will arrive or retry, even if nobody leaves the system. */
  boolean expectsArrivals() {
    return source.isThinking() || (orbit != null && !orbit.isEmpty());
  }

  /** Ends the stay of a customer who was admitted. */
  void exit(Customer customer, Outcome outcome) {
    if (network != null) {
      network.ended(entry.flow, outcome, time.now, customer.volume);
      if (customer.journeyTimed) {
        customer.journeyTimed = false;
        network.timed(entry.flow, customer.waitedBefore, time.now - customer.entered);
      }
      Journal journal = time.journal;
      if (journal != null) {
        journal.timed(
            Journal.END_TO_END,
            entry.flow,
            customer.born,
            customer.waitedBefore,
            time.now - customer.entered);
        if (outcome != Outcome.SERVED) {
          journal.failed(Journal.END_TO_END, entry.flow, customer.born, outcome, customer.volume);
        }
      }
    }
    dismiss(customer);
  }

  void sync(Snapshot state) {
    if (orbit != null) {
      orbit.sync(state);
    }
  }

  private void dismiss(Customer customer) {
    if (countsMembers) {
      Customer batch = time.customers.get(customer.batch);
      setMembers(batch, batch.members - 1);
    } else {
      source.returned();
    }
    time.customers.release(customer);
  }

  private int arriveTogether(int size) {
    if (whole && !(drawWhole(size) && entry.node.admission.acceptsArrival(entry))) {
      refuseWhole(size);
      source.returned();
      return size;
    }
    int batch = countsMembers ? time.customers.acquire().id : Customer.NONE;
    int staying = 0;
    for (int i = 0; i < size; i++) {
      staying += offer(whole ? volumes[i] : drawVolume(), batch, !whole, time.elapsed()) ? 1 : 0;
    }
    if (countsMembers) {
      setMembers(time.customers.get(batch), staying);
    }
    return size;
  }

  /** Draws the volumes of a whole batch, and says whether all of it fits. */
  private boolean drawWhole(int size) {
    if (size > volumes.length) {
      volumes = new double[2 * size];
    }
    for (int i = 0; i < size; i++) {
      volumes[i] = drawVolume();
    }
    return entry.node.admission.hasRoom(volumes, size);
  }

  private void refuseWhole(int size) {
    for (int i = 0; i < size; i++) {
      entry.offered(time.elapsed(), volumes[i]);
      entry.refused(time.elapsed(), volumes[i]);
      offeredToNetwork(time.elapsed(), volumes[i]);
      refusedByNetwork(time.elapsed(), volumes[i]);
    }
  }

  private void setMembers(Customer batch, int members) {
    batch.members = members;
    if (members == 0) {
      time.customers.release(batch);
      source.returned();
    }
  }

  /** Offers a new customer, and says whether it stays, at a station or in orbit. */
  private boolean offer(double size, int batch, boolean filtered, double born) {
    Customer customer = create(size, batch, born);
    if (enter(customer, true, filtered) || (orbit != null && orbit.takes(customer))) {
      return true;
    }
    refuse(customer);
    time.customers.release(customer);
    return false;
  }

  /** Makes one attempt. Afterwards, the customer's class is the one that it tried. */
  private boolean enter(Customer customer, boolean isNew, boolean filtered) {
    CustomerClass type = junction instanceof ShortestQueue choice ? choice.choose() : entry;
    customer.classIndex = type.index;
    boolean admitted;
    if (junction instanceof Fork fork) {
      if (isNew) {
        fork.offered(customer);
      }
      admitted = fork.admit(customer);
    } else {
      if (isNew) {
        type.offered(customer.arrived, customer.volume);
      }
      admitted =
          (!filtered || type.node.admission.acceptsArrival(type))
              && type.node.offer(customer, type);
    }
    if (admitted) {
      beginJourney(customer);
    }
    return admitted;
  }

  private Customer create(double size, int batch, double born) {
    Customer customer = time.customers.acquire();
    customer.volume = size;
    customer.batch = batch;
    customer.born = born;
    customer.arrived = born;
    offeredToNetwork(born, size);
    return customer;
  }

  private void beginJourney(Customer customer) {
    if (network != null) {
      customer.entered = time.now;
      customer.waitedBefore = 0;
      customer.journeyTimed = time.timing;
      network.admitted(entry.flow, time.now, customer.volume);
    }
  }

  private void offeredToNetwork(double born, double size) {
    if (network != null) {
      network.offered(entry.flow, size);
      if (time.journal != null) {
        time.journal.offered(Journal.END_TO_END, entry.flow, born, 0, size);
      }
    }
  }

  private void refusedByNetwork(double born, double size) {
    if (network != null) {
      network.flow(entry.flow).refused(size);
      if (time.journal != null) {
        time.journal.refused(Journal.END_TO_END, entry.flow, born, size);
      }
    }
  }

  /** Counts a customer as refused for good, at the place that it tried last. */
  private void refuse(Customer customer) {
    if (junction instanceof Fork fork) {
      fork.refused(customer);
    } else {
      classes[customer.classIndex].refused(customer.arrived, customer.volume);
    }
    refusedByNetwork(customer.born, customer.volume);
  }

  private double drawVolume() {
    return volume == null ? 0 : volume.next();
  }
}
