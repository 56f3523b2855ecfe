package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Flow;
import org.queuecheck.core.distribution.Exponential;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * When a flow's customers arrive. Exponential times share one clock, which is stretched or shrunk
 * when the number of thinking sources changes; other times each get an event in the calendar.
 */
final class Source {
  /** The next arrival by the shared clock, or infinity. */
  double due = Double.POSITIVE_INFINITY;

  final int flow;

  final Sampler gaps;

  private final Timeline time;

  /** Where ages are kept, what a record's id is raised by in the calendar; otherwise NONE. */
  private final int timerIds;

  private final boolean closed;
  private final boolean memoryless;
  private int thinking;

  Source(Flow described, int flow, Timeline time, Streams streams, int timerIds) {
    this.timerIds = timerIds;
    this.flow = flow;
    this.time = time;
    gaps = Sampler.of(described.gaps(), streams.child("gaps"));
    closed = described.isClosed();
    memoryless = described.gaps() instanceof Exponential;
    for (int i = 0; i < Math.max(1, described.sources()); i++) {
      think();
    }
  }

  /** Notes that an arrival is happening now. */
  void fired() {
    if (!closed) {
      double next = time.now + gaps.next();
      if (memoryless) {
        due = next;
      } else {
        schedule(next);
      }
    } else if (--thinking == 0 || !memoryless) {
      due = Double.POSITIVE_INFINITY;
    } else {
      due = time.now + gaps.next() / thinking;
    }
  }

  /** Notes that all customers of one arrival have left. */
  void returned() {
    if (closed) {
      think();
    }
  }

  void sync(Snapshot state) {
    due = state.sync(due);
    thinking = state.sync(thinking);
  }

  /** Draws the shared clock afresh. */
  void redrawClock() {
    if (memoryless && thinking > 0) {
      due = time.now + gaps.next() / thinking;
    }
  }

  private void schedule(double when) {
    if (timerIds == Customer.NONE) {
      time.arrivals.add(when, flow);
    } else {
      Customer timer = time.customers.acquire();
      timer.lane = flow;
      timer.admitted = time.now;
      time.arrivals.add(when, timerIds + timer.id);
    }
  }

  private void think() {
    int before = thinking++;
    if (!memoryless) {
      schedule(time.now + gaps.next());
    } else {
      due =
          time.now + (before == 0 ? gaps.next() : (due - time.now) * ((double) before / thinking));
    }
  }
}
