package org.queuecheck.simulation.internal.engine;

import java.util.List;
import org.queuecheck.core.Model;
import org.queuecheck.simulation.internal.meter.FlowMeter;
import org.queuecheck.simulation.internal.meter.Snapshot;
import org.queuecheck.simulation.internal.random.Streams;

/**
 * A run of a single station that goes event by event, and can be taken back to an earlier state.
 */
public final class Trial {
  /** A restore that is charged this much costs about as much as one event. */
  private static final int CHARGE_PER_EVENT = 15;

  /** The charge for the part of a state that has the same size in every model. */
  private static final int BASE_CHARGE = 9;

  private final SimulatedSystem system;
  private final Engine engine;
  private long copied;

  /** Starts a model and runs it through its warm-up. */
  public Trial(Model model, Streams streams, double warmUp) {
    system = new SimulatedSystem(model, streams, List.of(), true);
    engine = new Engine(model, system);
    engine.run(warmUp);
  }

  public int number() {
    return system.nodes[0].number();
  }

  /** A flow's meter, which counts on through every restore. */
  public FlowMeter meter(int flow) {
    return system.nodes[0].meter.flow(flow);
  }

  /**
   * Handles the next event unless it is more than a limit away, and returns the time that passed.
   */
  public double step(double limit) {
    return engine.step(limit);
  }

  /** Sets the clock back if it is time to. This must not happen between a save and its restore. */
  public void rewindIfDue() {
    engine.rewindIfDue();
  }

  public void save(Snapshot state) {
    system.sync(state.saving());
  }

  public void restore(Snapshot state) {
    system.sync(state.restoring());
    copied += BASE_CHARGE + state.charged();
  }

  /** Draws all pending times afresh, so that this copy of a state is independent of the others. */
  public void redraw() {
    system.redraw();
  }

  /** The work so far, in events. */
  public long cost() {
    return engine.events() + copied / CHARGE_PER_EVENT;
  }
}
