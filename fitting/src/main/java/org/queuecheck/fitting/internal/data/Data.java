package org.queuecheck.fitting.internal.data;

import java.util.List;

/** What was read from a file. */
public final class Data {
  private final double[] values;
  private final String origin;
  private final List<String> notes;
  private final double[] clock;

  Data(double[] values, String origin, List<String> notes, double[] clock) {
    this.values = values;
    this.origin = origin;
    this.notes = List.copyOf(notes);
    this.clock = clock;
  }

  /** The durations, in the order of measurement. The array is not copied. */
  public double[] values() {
    return values;
  }

  /** A sentence that names the columns that were used, and the unit. */
  public String origin() {
    return origin;
  }

  /** What was assumed in reading. */
  public List<String> notes() {
    return notes;
  }

  /** For gaps between instants on a clock: those instants in order, in seconds from a midnight. */
  public double[] clock() {
    return clock;
  }
}
