package org.queuecheck.simulation.internal.meter;

import java.util.Arrays;

/**
 * A saved state of an engine, as a row of numbers. Each part passes its fields through {@code sync}
 * and assigns what comes back, so that one method both saves and restores it.
 */
public final class Snapshot {
  private long[] words = new long[64];
  private int position;
  private boolean restoring;

  /** Readies it to take a state. */
  public Snapshot saving() {
    return begin(false);
  }

  /** Readies it to give its state back. */
  public Snapshot restoring() {
    return begin(true);
  }

  /** The numbers passed through since it was readied. */
  public int length() {
    return position;
  }

  public long sync(long value) {
    if (!restoring) {
      if (position == words.length) {
        words = Arrays.copyOf(words, 2 * position);
      }
      words[position] = value;
    }
    return words[position++];
  }

  public int sync(int value) {
    return (int) sync((long) value);
  }

  public double sync(double value) {
    return Double.longBitsToDouble(sync(Double.doubleToRawLongBits(value)));
  }

  public boolean sync(boolean value) {
    return sync(value ? 1L : 0L) == 1;
  }

  private Snapshot begin(boolean restore) {
    position = 0;
    restoring = restore;
    return this;
  }
}
