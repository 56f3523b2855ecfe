package org.queuecheck.simulation.internal.engine;

import java.util.EnumSet;
import org.jspecify.annotations.Nullable;
import org.queuecheck.core.Model;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.internal.meter.FlowMeter;
import org.queuecheck.simulation.internal.meter.StationMeter;
import org.queuecheck.simulation.internal.random.Sampler;

/**
 * The fast path, for one first-come first-served station without features, and one exponential flow
 * of single customers. It works on the same parts as the general path, and leaves out the steps
 * that such a model never needs.
 */
final class PlainStation {
  private final Timeline time;
  private final Calendar completions;
  private final CustomerPool customers;
  private final Source source;
  private final Sampler service;
  private final Admission admission;
  private final ServerPool servers;
  private final CustomerQueue queue;
  private final StationMeter meter;
  private final FlowMeter flowMeter;

  private PlainStation(SimulatedSystem system, Sampler service) {
    this.service = service;
    QueueingNode node = (QueueingNode) system.nodes[0];
    time = system.time;
    completions = time.completions;
    customers = time.customers;
    source = system.sources[0];
    admission = node.admission;
    servers = node.servers;
    queue = node.queues[0];
    meter = node.meter;
    flowMeter = meter.flow(0);
  }

  /** The fast path of a system, or null if it has none. */
  static @Nullable PlainStation of(Model model, SimulatedSystem system) {

    boolean plain =
        EnumSet.of(org.queuecheck.core.Feature.CLOSED_SOURCES, org.queuecheck.core.Feature.CAPACITY)
                .containsAll(model.features())
            && model.flows().size() == 1
            && model.flows().get(0).gaps() instanceof Exponential
            && model.flows().get(0).schedule().isEmpty()
            && system.nodes[0].getClass() == QueueingNode.class
            && !system.nodes[0].meter.flow(0).isDetailed();
    Sampler service = plain ? system.classes[0].service : null;
    return service != null ? new PlainStation(system, service) : null;
  }

  /** Handles up to so many events that are not past the end, and returns how many there were. */
  int advance(double end, int most) {
    for (int count = 0; count < most; count++) {
      double completion = completions.firstTime();
      boolean completes = completion <= time.endOfInstant(source.due);
      double instant = completes ? completion : source.due;
      if (instant > end) {
        return count;
      }
      double now = time.moveTo(instant);
      if (completes) {
        complete(now);
      } else {
        arrive(now);
      }
    }
    return most;
  }

  private void arrive(double now) {
    source.advance();
    flowMeter.offered(admission.number(), 0);
    if (!admission.takePlace()) {
      flowMeter.refused(0);
      source.returned();
      return;
    }
    Customer customer = customers.acquire();
    customer.admitted = now;
    customer.visitTimed = time.timing;
    meter.entered(now, admission.number());
    flowMeter.admitted(now, 0);
    if (servers.hasIdle()) {
      servers.seize(now);
      start(customer, now);
    } else {
      queue.addLast(customer);
      meter.waiting(now, 1);
    }
  }

  private void complete(double now) {
    Customer customer = customers.get(completions.openFirst());
    admission.freePlace();
    meter.left(now, admission.number());
    flowMeter.left(now, 0);
    if (customer.visitTimed) {
      customer.visitTimed = false;
      flowMeter.timed(customer.waited, now - customer.admitted);
    }
    customers.release(customer);
    if (queue.isEmpty()) {
      servers.release(now);
      completions.closeHole();
    } else {
      meter.waiting(now, -1);
      start(queue.takeFirst(), now);
    }
    source.returned();
  }

  private void start(Customer customer, double now) {
    customer.waited = now - customer.admitted;
    completions.add(now + service.next(), customer.id);
  }
}
