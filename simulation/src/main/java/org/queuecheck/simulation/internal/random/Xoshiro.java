package org.queuecheck.simulation.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import umontreal.ssj.rng.RandomStream;

/** xoshiro256++ as an SSJ stream, whose substreams lie 2^128 steps apart. */
final class Xoshiro implements RandomStream {
  private final long[] seed;
  private int substream;
  private XoShiRo256PlusPlus bits;

  Xoshiro(long[] seed) {
    this.seed = seed;
    bits = new XoShiRo256PlusPlus(seed);
  }

  UniformRandomProvider bits() {
    return bits;
  }

  /** A uniform number strictly between 0 and 1, as inversion needs. */
  static double open(UniformRandomProvider bits) {
    return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  @Override
  public double nextDouble() {
    return open(bits);
  }

  @Override
  public int nextInt(int low, int high) {
    return (int) bits.nextLong(low, high + 1L);
  }

  @Override
  public void nextArrayOfDouble(double[] values, int start, int count) {
    for (int i = start; i < start + count; i++) {
      values[i] = nextDouble();
    }
  }

  @Override
  public void nextArrayOfInt(int low, int high, int[] values, int start, int count) {
    for (int i = start; i < start + count; i++) {
      values[i] = nextInt(low, high);
    }
  }

  @Override
  public void resetStartStream() {
    substream = 0;
    resetStartSubstream();
  }

  @Override
  public void resetStartSubstream() {
    bits = new XoShiRo256PlusPlus(seed);
    for (int i = 0; i < substream; i++) {
      bits.jump();
    }
  }

  @Override
  public void resetNextSubstream() {
    substream++;
    resetStartSubstream();
  }

  @Override
  public String toString() {
    return "xoshiro256++, substream " + substream;
  }
}
