package org.queuecheck.simulation.internal.engine;

import java.util.Arrays;
import org.queuecheck.simulation.internal.meter.Snapshot;

/**
 * Pending events, earliest first and at equal times in order of scheduling. The first is held in
 * fields, which is all that a single server needs, and the rest in a binary heap of primitives.
 *
 * <p>Times are not negative, so their bits order as they do. Taking the first event can leave a
 * hole, and an event added straight after drops into it, which halves the work.
 */
public final class Calendar {
  /** Gives an event a new time. */
  @FunctionalInterface
  interface Retimer {
    double timeOf(int id, double oldTime);
  }

  private static final int ID_BITS = 24;
  private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  private final boolean cancellable;

  // Entries are at 1 to size; every later time is NEVER, so a missing child needs no test.
  private long[] times = {NEVER, NEVER, NEVER, NEVER};
  private long[] tags = new long[4];
  private int[] positions = new int[0];
  private int size;
  private boolean hole;
  private double firstTime = Double.POSITIVE_INFINITY;
  private long firstTag;
  private long scheduled;

  /** Only a cancellable calendar tracks where each event is; its ids must be distinct. */
  public Calendar(boolean cancellable) {
    this.cancellable = cancellable;
  }

  public void add(double time, int id) {
    long tag = (scheduled++ << ID_BITS) | id;
    if (cancellable && id >= positions.length) {
      positions = Arrays.copyOf(positions, 2 * id + 1);
    }
    if (hole) {
      hole = false;
      long bits = Double.doubleToRawLongBits(time);
      if (size == 0 || bits < times[1]) {
        setFirst(time, tag);
      } else {
        promote();
        sink(1, bits, tag);
      }
    } else if (time < firstTime) {
      if (firstTime < Double.POSITIVE_INFINITY) {
        push(firstTime, firstTag);
      }
      setFirst(time, tag);
    } else {
      push(time, tag);
    }
  }

  /** The time of the first event, or infinity. */
  public double firstTime() {
    return firstTime;
  }

  int firstId() {
    return idOf(firstTag);
  }

  public int takeFirst() {
    int id = openFirst();
    closeHole();
    return id;
  }

  /**
   * Takes the first event but leaves a hole, which {@link #add} or {@link #closeHole} must fill
   * next.
   */
  public int openFirst() {
    hole = true;
    return firstId();
  }

  /** The time of a pending event in a cancellable calendar. */
  double timeOf(int id) {
    return id == firstId() ? firstTime : Double.longBitsToDouble(times[positions[id]]);
  }

  /** Removes a pending event and returns its time. */
  public double cancel(int id) {
    if (id == firstId()) {
      double time = firstTime;
      takeFirst();
      return time;
    }
    int position = positions[id];
    double time = Double.longBitsToDouble(times[position]);
    remove(position);
    return time;
  }

  /** Moves every event earlier, for a clock that is set back. */
  void shift(double by) {
    for (int i = 1; i <= size; i++) {
      times[i] = Double.doubleToRawLongBits(Math.max(0, Double.longBitsToDouble(times[i]) - by));
    }
    firstTime = Math.max(0, firstTime - by);
  }

  /** Gives every event a new time. */
  void retime(Retimer retimer) {
    if (firstTime == Double.POSITIVE_INFINITY) {
      return;
    }
    push(firstTime, firstTag);
    for (int i = size; i >= 1; i--) {
      sink(
          i,
          Double.doubleToRawLongBits(
              retimer.timeOf(idOf(tags[i]), Double.longBitsToDouble(times[i]))),
          tags[i]);
    }
    takeFirst();
  }

  void sync(Snapshot state) {
    int before = size;
    size = state.sync(size);
    state.charge(3 + 2 * size);
    setFirst(state.sync(firstTime), state.sync(firstTag));
    for (int i = 1; i <= size; i++) {
      put(i, state.sync(times[i]), state.sync(tags[i]));
    }
    Arrays.fill(times, size + 1, Math.max(size, before) + 1, NEVER);
  }

  public void closeHole() {
    if (hole) {
      hole = false;
      promote();
      if (size > 0) {
        remove(1);
      }
    }
  }

  private void setFirst(double time, long tag) {
    firstTime = time;
    firstTag = tag;
  }

  /** Copies the top of the heap to the front. */
  private void promote() {
    setFirst(Double.longBitsToDouble(times[1]), tags[1]);
  }

  private void push(double time, long tag) {
    if (++size + 1 == times.length) {
      grow();
    }
    rise(size, Double.doubleToRawLongBits(time), tag);
  }

  private void remove(int position) {
    long time = times[size];
    long tag = tags[size];
    times[size--] = NEVER;
    if (position <= size) {
      if (position > 1 && precedes(time, tag, position >> 1)) {
        rise(position, time, tag);
      } else {
        sink(position, time, tag);
      }
    }
  }

  private void rise(int from, long time, long tag) {
    int position = from;
    while (position > 1 && precedes(time, tag, position >> 1)) {
      put(position, times[position >> 1], tags[position >> 1]);
      position >>= 1;
    }
    put(position, time, tag);
  }

  private void sink(int from, long time, long tag) {
    int position = from;
    for (int child = 2 * position; child <= size; child = 2 * position) {
      long lead = times[child + 1] - times[child];
      if (lead == 0 && child < size) {
        lead = tags[child + 1] - tags[child];
      }
      child += (int) (lead >>> 63);
      if (precedes(time, tag, child)) {
        break;
      }
      put(position, times[child], tags[child]);
      position = child;
    }
    put(position, time, tag);
  }

  private boolean precedes(long time, long tag, int position) {
    return time <= times[position] && (time < times[position] || tag - tags[position] < 0);
  }

  private void put(int position, long time, long tag) {
    times[position] = time;
    tags[position] = tag;
    if (cancellable) {
      positions[idOf(tag)] = position;
    }
  }

  private void grow() {
    int length = times.length;
    times = Arrays.copyOf(times, 2 * length);
    tags = Arrays.copyOf(tags, 2 * length);
    Arrays.fill(times, length, 2 * length, NEVER);
  }

  private static int idOf(long tag) {
    return (int) tag & ((1 << ID_BITS) - 1);
  }
}
