package org.queuecheck.simulation.internal.meter;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Weights added up by key, in a hash table without boxing and with a limit on its keys. */
public final class Bins implements Recording {
  private static final long FREE = Long.MIN_VALUE;

  private final int limit;
  private long[] keys = {FREE, FREE};
  private double[] weights = new double[2];
  private int size;
  private double total;

  /** Past the limit, weights under new keys count in the total only. */
  public Bins(int limit) {
    this.limit = limit;
  }

  public void add(long key, double weight) {
    total += weight;
    int slot = slotOf(key);
    if (keys[slot] == key) {
      weights[slot] += weight;
    } else if (size < limit) {
      keys[slot] = key;
      weights[slot] = weight;
      if (2 * ++size > keys.length) {
        grow();
      }
    }
  }

  public double get(long key) {
    return weights[slotOf(key)];
  }

  public double total() {
    return total;
  }

  @Override
  public Bins plus(Recording recording) {
    var other = (Bins) recording;
    long[] known =
        LongStream.concat(keys(), other.keys())
            .distinct()
            .filter(key -> knows(key) && other.knows(key))
            .toArray();
    var sum = new Bins(size < limit && other.size < other.limit ? Integer.MAX_VALUE : known.length);
    Arrays.stream(known).forEach(key -> sum.add(key, get(key) + other.get(key)));
    sum.total = total + other.total;
    return sum;
  }

  private LongStream keys() {
    return Arrays.stream(keys).filter(key -> key != FREE);
  }

  /** Whether no weight under this key can have been left out. */
  boolean knows(long key) {
    return size < limit || keys[slotOf(key)] == key;
  }

  private int slotOf(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (keys.length - 1);
    while (keys[slot] != key && keys[slot] != FREE) {
      slot = (slot + 1) & (keys.length - 1);
    }
    return slot;
  }

  private void grow() {
    long[] oldKeys = keys;
    double[] oldWeights = weights;
    keys = new long[2 * oldKeys.length];
    weights = new double[keys.length];
    Arrays.fill(keys, FREE);
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldKeys[i] != FREE) {
        int slot = slotOf(oldKeys[i]);
        keys[slot] = oldKeys[i];
        weights[slot] = oldWeights[i];
      }
    }
  }
}
