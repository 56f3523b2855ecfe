package org.queuecheck.simulation.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;
import org.queuecheck.core.Retrial;
import org.queuecheck.simulation.internal.meter.FlowMeter;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/** The refused customers of one flow who will try again. A retry is an event among the arrivals. */
final class Orbit {
  private final Timeline time;
  private final Retrial rules;
  private final FlowMeter meter;
  private final Sampler delays;
  private final UniformRandomProvider bits;

  /** If only the head tries: all the others. */
  private final CustomerQueue behindHead;

  private int size;

  Orbit(Retrial rules, Timeline time, FlowMeter meter, Streams streams) {
    this.rules = rules;
    this.time = time;
    this.meter = meter;
    delays = Sampler.of(rules.delay(), streams.child("retries"));
    bits = streams.child("persistence").bits();
    behindHead = new CustomerQueue(time.customers);
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Says whether a customer joins after its first refusal. */
  boolean takes(Customer customer) {
    if (bits.nextDouble() >= rules.firstPersistence()) {
      return false;
    }
    meter.orbiting(time.now, ++size);
    if (rules.isOneAtATime() && size > 1) {
      behindHead.addLast(customer);
    } else {
      delay(customer);
    }
    return true;
  }

  /** Says whether a customer stays after a later refusal. If not, {@link #left} must follow. */
  boolean keeps(Customer customer) {
    boolean stays = bits.nextDouble() < rules.laterPersistence();
    if (stays) {
      delay(customer);
    }
    return stays;
  }

  /** Notes that the customer who has just tried was admitted, or gave up. */
  void left() {
    meter.orbiting(time.now, --size);
    if (!behindHead.isEmpty()) {
      delay(behindHead.takeFirst());
    }
  }

  /** A new time for a retry, given how long its delay has lasted. */
  double redraw(Customer customer, double due) {
    return time.now + time.redraw(delays, time.now - customer.admitted, due - time.now);
  }

  void sync(Snapshot state) {
    size = state.sync(size);
    behindHead.sync(state);
  }

  private void delay(Customer customer) {
    customer.retrying = true;
    customer.admitted = time.now;
    time.scheduleArrival(time.now + delays.next(), customer);
  }
}
