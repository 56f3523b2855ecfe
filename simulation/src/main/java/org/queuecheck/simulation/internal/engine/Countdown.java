package org.queuecheck.simulation.internal.engine;

import java.util.function.DoubleConsumer;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Sampler;

/**
 * A time that belongs to a station's servers, such as a vacation or an uptime. It can be paused.
 */
final class Countdown implements Timers.Handler {
  private final Timeline time;
  private final Sampler lengths;
  private final DoubleConsumer action;

  /** Owns the timer. Its service time and remaining service are those of the countdown. */
  private final Customer record;

  private boolean running;

  /** At the end, the action gets {@link Timeline#unseenWait} for the length. */
  Countdown(Timeline time, Sampler lengths, DoubleConsumer action) {
    this.time = time;
    this.lengths = lengths;
    this.action = action;
    record = time.customers.acquire();
  }

  boolean isRunning() {
    return running;
  }

  /** Whether it ends at the present instant. */
  boolean isDue() {
    return running && time.serverTimers.dueOf(record) <= time.endOfInstant(time.now);
  }

  /** Draws a new length, which does not run yet. */
  void reset() {
    record.serviceTime = lengths.next();
    record.remainingService = record.serviceTime;
  }

  void start() {
    reset();
    run(true);
  }

  /** Lets it run on, or pauses it. */
  void run(boolean runs) {
    if (runs && !running) {
      time.serverTimers.start(record, time.now + record.remainingService, this);
    } else if (running && !runs) {
      record.remainingService = Math.max(0, time.serverTimers.cancel(record) - time.now);
    }
    running = runs;
  }

  @Override
  public void expired(Customer owner) {
    running = false;
    record.remainingService = 0;
    action.accept(time.unseenWait(lengths, record.serviceTime));
  }

  @Override
  public double redraw(Customer owner, double remaining) {
    double age = record.serviceTime - remaining;
    double fresh = time.redraw(lengths, age, remaining);
    record.serviceTime = age + fresh;
    return fresh;
  }

  void redrawIfPaused() {
    if (!running) {
      record.remainingService = redraw(record, record.remainingService);
    }
  }

  void sync(Snapshot state) {
    running = state.sync(running);
  }
}
