package org.queuecheck.simulation.internal.rare;

import java.io.Serializable;
import org.queuecheck.simulation.internal.random.Streams;

/** A run that goes event by event, and can be taken back to an earlier state. */
public interface Trial {
  /** Starts a system, and runs it through its warm-up. */
  @FunctionalInterface
  interface Factory extends Serializable {
    Trial start(Streams streams, double warmUp);
  }

  /** The importance of the present state, on which the thresholds lie. */
  int level();

  /**
   * Handles the next event unless it is more than a limit away, and returns the time that passed.
   */
  double step(double limit);

  /** The number of sums that it keeps. */
  int sums();

  /** What the last step added to a sum. */
  double gain(int sum);

  /** Saves the state in a numbered place. Places are first used in order. */
  void save(int place);

  void restore(int place);

  /** Draws all pending times afresh, so that this copy of a state is independent of the others. */
  void redraw();

  /** Is called when no saved state is needed any more. */
  default void tidy() {}

  /** The work so far, in events. */
  long cost();
}
