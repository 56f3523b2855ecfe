package org.queuecheck.gpss.internal.run;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.queuecheck.gpss.internal.text.Mistake;

/** A few values by number, in plain arrays. */
final class SmallMap {
  private static final int MOST = 5000;
  private static final int[] NO_KEYS = {};
  private static final double[] NO_VALUES = {};

  private int[] keys = NO_KEYS;
  private double[] values = NO_VALUES;
  private int size;

  /** The place of a key, or -1. */
  int find(int key) {
    for (int place = 0; place < size; place++) {
      if (keys[place] == key) {
        return place;
      }
    }
    return -1;
  }

  double valueAt(int place) {
    return values[place];
  }

  double getOrZero(int key) {
    int place = find(key);
    return place < 0 ? 0 : values[place];
  }

  void put(int key, double value) {
    int place = find(key);
    if (place < 0) {
      if (size == keys.length) {
        grow();
      }
      place = size++;
      keys[place] = key;
    }
    values[place] = value;
  }

  void removeAt(int place) {
    size--;
    keys[place] = keys[size];
    values[place] = values[size];
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  void copyFrom(SmallMap other) {
    keys = Arrays.copyOf(other.keys, other.size);
    values = Arrays.copyOf(other.values, other.size);
    size = other.size;
  }

  SortedMap<Integer, Double> toMap() {
    var map = new TreeMap<Integer, Double>();
    IntStream.range(0, size).forEach(place -> map.put(keys[place], values[place]));
    return map;
  }

  private void grow() {
    if (size >= MOST) {
      throw Mistake.limit(
          "a transaction has more than 5,000 parameters or queues, which is the limit. Keep such"
              + " data in a matrix.");
    }
    keys = Arrays.copyOf(keys, 2 * size + 2);
    values = Arrays.copyOf(values, keys.length);
  }
}
