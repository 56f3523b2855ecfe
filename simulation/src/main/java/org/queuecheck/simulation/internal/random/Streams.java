package org.queuecheck.simulation.internal.random;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.queuecheck.simulation.Generator;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;

/**
 * A family of independent random streams. A stream depends only on the names that lead to it, never
 * on which thread asks or on what was asked before.
 */
public record Streams(Generator generator, long key) implements Serializable {
  private static final long MRG_MODULUS = 4_294_944_443L;

  /**
   * Constructing an MRG32k3a advances SSJ's package seed, which belongs to the user and has no
   * lock. So one is constructed, the seed is put back, and all others are clones.
   */
  private static final class Prototype {
    static final MRG32k3a STREAM = new MRG32k3a();

    static {
      MRG32k3a.setPackageSeed(STREAM.getState());
    }
  }

  /** The family with this number within this one. */
  public Streams child(long number) {
    return new Streams(
        generator, new SplitMix64(new SplitMix64(key).nextLong() + number).nextLong());
  }

  /** The family with this name within this one. */
  public Streams child(String name) {
    Streams family = child(name.length());
    for (int i = 0; i < name.length(); i++) {
      family = family.child(name.charAt(i));
    }
    return family;
  }

  /** This family's own stream, from its start. */
  public RandomStream stream() {
    var seeds = new SplitMix64(key);
    if (generator == Generator.XOSHIRO) {
      return new Xoshiro(seeds.longs(4).toArray());
    }
    MRG32k3a stream = Prototype.STREAM.clone();
    stream.setSeed(seeds.longs(6, 1, MRG_MODULUS).toArray());
    stream.increasedPrecision(true);
    return stream;
  }

  /** The same stream as a source of bits, for the samplers of Commons RNG. */
  public UniformRandomProvider bits() {
    RandomStream stream = stream();
    if (stream instanceof Xoshiro xoshiro) {
      return xoshiro.bits();
    }
    return () ->
        ((long) (stream.nextDouble() * 0x1p32) << 32) | (long) (stream.nextDouble() * 0x1p32);
  }
}
