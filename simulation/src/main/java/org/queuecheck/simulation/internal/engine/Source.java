package org.queuecheck.simulation.internal.engine;

import org.jspecify.annotations.Nullable;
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

  private final Sampler gaps;

  /** Set for a Markovian arrival process, which then drives the shared clock. */
  private final @Nullable Phases phases;

  /** Set for arrivals on a schedule, which then drives the shared clock. */
  private final @Nullable ScheduledArrivals scheduled;

  private final Timeline time;

  private final int entryClass;

  /** Whether each think time gets a record of when it began, so that it can be redrawn. */
  private final boolean keepsAges;

  private final boolean closed;
  private final boolean memoryless;
  private int thinking;

  /** The customers of {@code placed} closed sources start at stations. */
  Source(CustomerClass entry, Timeline time, Streams streams, boolean keepsAges, int placed) {
    Flow described = entry.description;
    this.keepsAges = keepsAges;
    entryClass = entry.index;
    flow = entry.flow;
    this.time = time;
    gaps = Sampler.of(described.gaps(), streams.child("gaps"));
    closed = described.isClosed();
    memoryless = described.gaps() instanceof Exponential;
    phases = described.process().map(process -> new Phases(process, streams)).orElse(null);
    scheduled =
        described.schedule().map(rates -> new ScheduledArrivals(rates, streams)).orElse(null);
    if (phases != null || scheduled != null) {
      redrawClock();
      return;
    }
    for (int i = 0; i < (closed ? described.sources() - placed : 1); i++) {
      think();
    }
  }

  /** Whether an arrival is still to come, even if no customer returns. */
  boolean isThinking() {
    return !closed || thinking > 0;
  }

  /** Notes that its event is happening now, and says whether that is an arrival. */
  boolean advance() {
    if (phases != null) {
      boolean arrives = phases.move();
      due = time.now + phases.stay();
      return arrives;
    }
    if (!closed) {
      double next =
          time.now + (scheduled == null ? gaps.next() : scheduled.gapAfter(time.elapsed()));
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
    return true;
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
    state.charge(3);
    if (phases != null) {
      phases.sync(state);
    }
  }

  /** Draws the shared clock afresh. */
  void redrawClock() {
    if (phases != null) {
      if (time.isStarting) {
        phases.start();
      }
      due = time.now + phases.stay();
    } else if (scheduled != null) {
      due = time.now + scheduled.gapAfter(time.elapsed());
    } else if (memoryless && thinking > 0) {
      due = time.now + gaps.next() / thinking;
    }
  }

  /** A new end for the think time that a record stands for, given its age. */
  double redrawThinkTime(Customer record, double end) {
    return time.now + time.redraw(gaps, time.now - record.admitted, end - time.now);
  }

  private void schedule(double when) {
    if (!keepsAges) {
      time.arrivals.add(when, flow);
    } else {
      Customer record = time.customers.acquire();
      record.thinking = true;
      record.classIndex = entryClass;
      record.admitted = time.now;
      time.scheduleArrival(when, record);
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
