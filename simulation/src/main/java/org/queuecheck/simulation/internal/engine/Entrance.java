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
    if (!offer(drawVolume(), isOpen(), Customer.NONE)) {
      source.returned();
    }
    return 1;
  }

  /** Ends the stay of a customer who was admitted. */
  void exit(Customer customer, Outcome outcome) {
    if (journeys != null) {
      journeys.ended(
          lane.flow,
          outcome,
          time.now,
          customer.volume,
          customer.waitedBefore,
          time.now - customer.entered);
    }
    if (countsMembers) {
      memberLeft(time.customers.get(customer.batch));
    } else {
      source.returned();
    }
    time.customers.release(customer);
  }

  private int arriveTogether(int size) {
    Customer batch = time.customers.acquire();
    batch.members = 1;
    boolean fits = whole && drawWhole(size);
    for (int i = 0; i < size; i++) {
      if (whole ? offer(volumes[i], fits, batch.id) : offer(drawVolume(), isOpen(), batch.id)) {
        batch.members += countsMembers ? 1 : 0;
      }
    }
    memberLeft(batch);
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
    return isOpen() && lane.node.hasRoom(size, units);
  }

  private void memberLeft(Customer batch) {
    if (--batch.members == 0) {
      time.customers.release(batch);
      source.returned();
    }
  }

  private boolean offer(double size, boolean allowed, int batch) {
    boolean admitted = false;
    if (allowed) {
      Customer customer = time.customers.acquire();
      customer.volume = size;
      customer.batch = batch;
      customer.entered = time.now;
      customer.waitedBefore = 0;
      admitted = lane.node.offer(customer, lane);
      if (!admitted) {
        time.customers.release(customer);
      }
    }
    if (!admitted) {
      lane.meter.refused();
    }
    if (journeys != null) {
      journeys.offered(lane.flow, admitted, time.now, size);
    }
    return admitted;
  }

  private boolean isOpen() {
    return gate == null || !gate.isOn();
  }

  private double drawVolume() {
    return volume == null ? 0 : volume.next();
  }
}
