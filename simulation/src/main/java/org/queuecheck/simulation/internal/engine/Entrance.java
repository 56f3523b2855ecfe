package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Flow;
import org.queuecheck.simulation.internal.meter.NetworkMeter;
import org.queuecheck.simulation.internal.meter.Outcome;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** Where a flow's customers enter the system and leave it: it draws their batches and volumes. */
final class Entrance {
  private final Timeline time;
  private final Source source;
  private final CustomerClass entry;
  private final Admission admission;

  /** Whether a closed source waits for all members of its batch to leave. */
  private final boolean countsMembers;

  private final boolean whole;
  private final @Nullable Sampler batchSize;
  private final @Nullable Sampler volume;

  /** In a network, the meter for this flow from end to end. */
  private final @Nullable NetworkMeter network;

  private double[] volumes = new double[1];

  Entrance(
      Flow flow,
      Source source,
      CustomerClass entry,
      @Nullable NetworkMeter network,
      Streams streams) {
    this.source = source;
    this.entry = entry;
    this.network = network;
    time = entry.node.time;
    countsMembers = flow.isClosed() && flow.hasBatches();
    whole = flow.admitsWholeBatches();
    batchSize = flow.hasBatches() ? Sampler.of(flow.batchSize(), streams.child("batches")) : null;
    volume = flow.volume().map(law -> Sampler.of(law, streams.child("volume"))).orElse(null);
    admission = entry.node.admission;
  }

  /** Handles an arrival, and returns the number of customers in it. */
  int arrive() {
    source.arrived();
    if (batchSize != null) {
      return arriveTogether((int) batchSize.next());
    }
    double size = drawVolume();
    if (!admission.acceptsArrival(entry) || !enter(size, Customer.NONE)) {
      refuse(1);
      source.returned();
    }
    return 1;
  }

  /** Ends the stay of a customer who was admitted. */
  void exit(Customer customer, Outcome outcome) {
    if (network != null) {
      network.ended(entry.flow, outcome, time.now, customer.volume);
      if (customer.journeyTimed) {
        customer.journeyTimed = false;
        network.timed(entry.flow, customer.waitedBefore, time.now - customer.entered);
      }
    }
    if (countsMembers) {
      Customer batch = time.customers.get(customer.batch);
      setMembers(batch, batch.members - 1);
    } else {
      source.returned();
    }
    time.customers.release(customer);
  }

  private int arriveTogether(int size) {
    if (whole && !(admission.acceptsArrival(entry) && drawWhole(size))) {
      refuse(size);
      source.returned();
      return size;
    }
    int batch = Customer.NONE;
    int entered = 0;
    for (int i = 0; i < size; i++) {
      if (whole || admission.acceptsArrival(entry)) {
        if (countsMembers && batch == Customer.NONE) {
          batch = time.customers.acquire().id;
        }
        entered += enter(whole ? volumes[i] : drawVolume(), batch) ? 1 : 0;
      }
    }
    refuse(size - entered);
    if (batch == Customer.NONE) {
      source.returned();
    } else {
      setMembers(time.customers.get(batch), entered);
    }
    return size;
  }

  /** Draws the volumes of a whole batch, and says whether all of it may enter. */
  private boolean drawWhole(int size) {
    if (size > volumes.length) {
      volumes = new double[2 * size];
    }
    for (int i = 0; i < size; i++) {
      volumes[i] = drawVolume();
    }
    return admission.hasRoom(volumes, size);
  }

  private void setMembers(Customer batch, int members) {
    batch.members = members;
    if (members == 0) {
      time.customers.release(batch);
      source.returned();
    }
  }

  private boolean enter(double size, int batch) {
    Customer customer = time.customers.acquire();
    customer.volume = size;
    customer.batch = batch;
    if (!entry.node.offer(customer, entry)) {
      time.customers.release(customer);
      return false;
    }
    if (network != null) {
      customer.entered = time.now;
      customer.waitedBefore = 0;
      customer.journeyTimed = time.timing;
      network.admitted(entry.flow, time.now, size);
    }
    return true;
  }

  private void refuse(int count) {
    entry.meter.refused(count);
    if (network != null) {
      network.refused(entry.flow, count);
    }
  }

  private double drawVolume() {
    return volume == null ? 0 : volume.next();
  }
}
