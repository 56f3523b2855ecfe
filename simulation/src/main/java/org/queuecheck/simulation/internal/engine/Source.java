package org.queuecheck.simulation.internal.engine;

import org.queuecheck.core.Flow;
import org.queuecheck.core.distribution.Exponential;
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

  private final Timeline time;
  private final Sampler gaps;
  private final boolean closed;
  private final boolean memoryless;
  private int thinking;

  Source(Flow described, int flow, Timeline time, Streams streams) {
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
        time.arrivals.add(next, flow);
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

  private void think() {
    int before = thinking++;
    if (!memoryless) {
      time.arrivals.add(time.now + gaps.next(), flow);
    } else {
      due =
          time.now + (before == 0 ? gaps.next() : (due - time.now) * ((double) before / thinking));
    }
  }
}
