package org.queuecheck.analytic.internal.chain.space;

import java.util.Arrays;

/** Numbers distinct states in order of appearance, and keeps them at seven bits to the byte. */
final class StateTable {
  private static final int MOST_BYTES_PER_NUMBER = 5;

  private byte[] bytes = new byte[256];
  private int[] offsets = new int[64];

  /** Open addressing: a slot holds a state's index plus 1, or 0. */
  private int[] slots = new int[128];

  private int size;

  int size() {
    return size;
  }

  long bytesUsed() {
    return bytes.length + (long) Integer.BYTES * (offsets.length + slots.length);
  }

  /** The index of a state, which is added if it is new. */
  int indexOf(int[] state) {
    int start = offsets[size];
    int end = write(state, start);
    int slot = slotOf(start, end);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    slots[slot] = ++size;
    Budget.checkDescriptions(end);
    if (size == offsets.length) {
      offsets = Arrays.copyOf(offsets, size + size / 2);
    }
    offsets[size] = end;
    if (2 * size > slots.length) {
      slots = new int[2 * slots.length];
      for (int i = 0; i < size; i++) {
        slots[slotOf(offsets[i], offsets[i + 1])] = i + 1;
      }
    }
    return size - 1;
  }

  int[] get(int index) {
    int[] state = new int[offsets[index + 1] - offsets[index]];
    int count = 0;
    int shift = 0;
    for (int at = offsets[index]; at < offsets[index + 1]; at++) {
      state[count] |= (bytes[at] & 0x7f) << shift;
      if (bytes[at] < 0) {
        shift += 7;
      } else {
        shift = 0;
        count++;
      }
    }
    return Arrays.copyOf(state, count);
  }

  private int write(int[] state, int start) {
    int room = start + MOST_BYTES_PER_NUMBER * state.length;
    if (room > bytes.length) {
      bytes = Arrays.copyOf(bytes, room + room / 2);
    }
    int end = start;
    for (int number : state) {
      int rest = number;
      for (; rest >>> 7 != 0; rest >>>= 7) {
        bytes[end++] = (byte) (rest | 0x80);
      }
      bytes[end++] = (byte) rest;
    }
    return end;
  }

  /** The slot of the state with these bytes, or the free slot where it belongs. */
  private int slotOf(int start, int end) {
    long hash = 0;
    for (int at = start; at < end; at++) {
      hash = (hash + bytes[at] + 1) * 0x9e3779b97f4a7c15L;
    }
    int mask = slots.length - 1;
    int slot = (int) (hash >>> 40) & mask;
    while (slots[slot] != 0
        && !Arrays.equals(
            bytes, start, end, bytes, offsets[slots[slot] - 1], offsets[slots[slot]])) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
