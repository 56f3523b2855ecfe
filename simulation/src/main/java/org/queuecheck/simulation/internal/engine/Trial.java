package org.queuecheck.simulation.internal.engine;

import java.util.List;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.internal.meter.Meter;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A run of a single station that goes event by event, and can be taken back to an earlier state.
 */
public final class Trial {
  /** Copying this many numbers costs about as much as one event. */
  private static final int WORDS_PER_EVENT = 15;

  private final Parts parts;
  private final Engine engine;
  private long copied;

  /** Starts a model and runs it through its warm-up. */
  public Trial(Model model, Streams streams, double warmUp) {
    parts = new Parts(model, streams, List.of(), true);
    engine = new Engine(model, parts);
    engine.run(warmUp);
  }

  public int number() {
    return parts.nodes[0].number();
  }

  /** A flow's meter, which counts on through every restore. */
  public Meter meter(int flow) {
    return parts.nodes[0].meter.flow(flow);
  }

  /**
   * Handles the next event unless it is more than a limit away, and returns the time that passed.
   */
  public double step(double limit) {
    return engine.step(limit);
  }

  /** Does the engine's housekeeping, which must not fall between a save and its restore. */
  public void tidy() {
    engine.rewindIfDue();
  }

  public void save(Snapshot state) {
    parts.sync(state.saving());
  }

  public void restore(Snapshot state) {
    parts.sync(state.restoring());
    copied += state.length();
  }

  /** Makes this copy of a state go its own way. */
  public void redraw() {
    parts.redraw();
  }

  /** The work so far, in events. */
  public long cost() {
    return engine.events() + copied / WORDS_PER_EVENT;
  }
}
