package org.queuecheck.simulation.internal.meter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A saved state of an engine, as a row of numbers. Each part passes its fields through {@code sync}
 * and assigns what comes back, so that one method both saves and restores it.
 */
public final class Snapshot {
  private long[] words = new long[64];
  private @Nullable Object[] references = new Object[16];
  private int position;
  private int referencePosition;
  private int charged;
  private boolean restoring;

  /** Readies it to take a state. */
  public Snapshot saving() {
    return begin(false);
  }

  /** Readies it to give its state back. */
  public Snapshot restoring() {
    return begin(true);
  }

  /**
   * Adds to the cost of copying this state, which limits the effort of a run with splitting. Parts
   * state their own size, roughly in numbers copied, so that a new field changes no seeded result.
   */
  public void charge(int size) {
    charged += size;
  }

  /** The sum of the charges since it was readied. */
  public int charged() {
    return charged;
  }

  /** Keeps the reference only, so the object must be immutable or be saved separately. */
  @SuppressWarnings("unchecked") // values come back in the order in which they were saved
  public <T> @Nullable T syncReference(@Nullable T value) {
    if (!restoring) {
      if (referencePosition == references.length) {
        references = Arrays.copyOf(references, 2 * referencePosition);
      }
      references[referencePosition] = value;
    }
    return (T) references[referencePosition++];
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
    referencePosition = 0;
    charged = 0;
    restoring = restore;
    return this;
  }
}
