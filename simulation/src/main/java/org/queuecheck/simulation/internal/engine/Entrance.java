package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Flow;
import org.queuecheck.simulation.internal.meter.Journeys;
import org.queuecheck.simulation.internal.meter.Outcome;
import org.queuecheck.simulation.internal.meter.Switch;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** Where a flow's customers enter the system and leave it: batches, volumes and the gate. */
final class Entrance {
  private final Timeline time;
  private final Source source;
  private final Lane lane;
  private final boolean countsMembers;
  private final boolean whole;
  private final @Nullable Sampler batchSize;
  private final @Nullable Sampler volume;
  private final @Nullable Switch gate;

  /** In a network, the meter for this flow from end to end. */
  private final @Nullable Journeys journeys;

  private double[] volumes = new double[1];

  Entrance(Flow flow, Source source, Lane lane, @Nullable Journeys journeys, Streams streams) {
    this.source = source;
    this.lane = lane;
    this.journeys = journeys;
    time = lane.node.time;
    countsMembers = flow.isClosed() && flow.hasBatches();
    whole = flow.admitsWholeBatches();
    batchSize = flow.hasBatches() ? Sampler.of(flow.batchSize(), streams.child("batches")) : null;
    volume = flow.volume().map(law -> Sampler.of(law, streams.child("volume"))).orElse(null);
    gate = lane.node.meter.gate(source.flow);
  }

  /** Handles an arrival, and returns the number of customers in it. */
  int arrive() {
    source.fired();
    if (batchSize != null) {
      return arriveTogether((int) batchSize.next());
    }
    double size = drawVolume();
    if (!isOpen() || !enter(size, Customer.NONE)) {
      refuse(1);
      source.returned();
    }
    return 1;
  }

  /** Ends the stay of a customer who was admitted. */
  void exit(Customer customer, Outcome outcome) {
    if (journeys != null) {
      journeys.ended(lane.flow, outcome, time.now, customer.volume);
      if (customer.journeyTimed) {
        customer.journeyTimed = false;
        journeys.timed(lane.flow, customer.waitedBefore, time.now - customer.entered);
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
    if (!isOpen() || (whole && !drawWhole(size))) {
      refuse(size);
      source.returned();
      return size;
    }
    int batch = countsMembers ? time.customers.acquire().id : Customer.NONE;
    int entered = 0;
    for (int i = 0; i < size && (whole || isOpen()); i++) {
      entered += enter(whole ? volumes[i] : drawVolume(), batch) ? 1 : 0;
    }
    refuse(size - entered);
    if (countsMembers) {
      setMembers(time.customers.get(batch), entered);
    }
    return size;
  }

  /** Draws the volumes of a whole batch, and says whether all of it may enter. */
  private boolean drawWhole(int size) {
    if (size > volumes.length) {
      volumes = new double[2 * size];
    }
    long units = 0;
    for (int i = 0; i < size; i++) {
      volumes[i] = drawVolume();
      units = Math.min(units + lane.units(volumes[i]), 2 * Lane.MEMORY);
    }
    return lane.node.hasRoom(size, units);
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
    if (!lane.node.offer(customer, lane)) {
      time.customers.release(customer);
      return false;
    }
    if (journeys != null) {
      customer.entered = time.now;
      customer.waitedBefore = 0;
      customer.journeyTimed = time.timing;
      journeys.admitted(lane.flow, time.now, size);
    }
    return true;
  }

  private void refuse(int count) {
    lane.meter.refused(count);
    if (journeys != null) {
      journeys.refused(lane.flow, count);
    }
  }

  private boolean isOpen() {
    return gate == null || !gate.isOn();
  }

  private double drawVolume() {
    return volume == null ? 0 : volume.next();
  }
}
