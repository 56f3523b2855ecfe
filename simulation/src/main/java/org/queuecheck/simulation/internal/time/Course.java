package org.queuecheck.simulation.internal.time;

import java.util.List;
import org.queuecheck.core.Measure;
import org.queuecheck.simulation.internal.meter.Reading;

/** A system that can be run from its start again and again. */
public interface Course {
  /** The time until which a run goes on that has no end of its own. */
  double FOR_EVER = Double.MAX_VALUE / 4;

  /** Goes back to time 0, before any event of that instant. */
  void restart();

  double now();

  /**
   * Handles up to so many events, those at the end included, and says whether it reached the end.
   */
  boolean runUntil(double end, long mostEvents);

  /** The events so far, or their equivalent in other work. */
  long cost();

  /**
   * A measure's numerator and denominator, and for a deviation its square. None if it records the
   * measure by itself.
   */
  List<Reading> readings(Measure measure);

  /** Records what it needs to at a time that a measure names. */
  default void pause(double time) {}

  /** Runs on until the customers whom it records have left. */
  default void followUp() {}
}
